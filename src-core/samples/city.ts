import { badInput } from '../model/errors.ts';
import { createRandom } from '../model/random.ts';
import { meanDemand } from '../model/replay/mean-day.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import {
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  type Closing,
  type Scenario,
} from '../model/scenario.ts';
import { speedsByStep } from './daily-rhythm.ts';
import { layOutDistricts, randomNormal } from './districts.ts';
import { equalRivals, PAPER_CURRENCY, PAPER_PRICES } from './paper-prices.ts';
import { createDayDrawer } from './travellers.ts';

const FIRST_MONDAY = { year: 2024, month: 2, day: 4 };

export interface CityOptions {
  seed?: number;
  stations?: number;
  /** The day starts at 06:00. */
  steps?: number;
  stepMinutes?: number;
  /** Exactly so many a day; with history, about so many. */
  trips?: number;
  capacity?: number;
  closing?: Closing;
  /** Weekdays of whole trips, whose mean is the demand. */
  historyDays?: number;
  /** How much busier or quieter whole days are, as with the weather. */
  daySpread?: number;
  /** The default makes trips long enough to pay at the paper's prices. */
  radiusKm?: number;
  /** Gives rows their minutes, and adds round trips. */
  rentalTimes?: boolean;
}

function weekday(index: number): string {
  const { year, month, day } = FIRST_MONDAY;
  const date = new Date(Date.UTC(year, month, day + 7 * Math.floor(index / 5) + (index % 5)));
  return date.toISOString().slice(0, 10);
}

/**
 * A synthetic city with two equal operators at the paper's prices, and by default of the paper's
 * size. People commute inward in the morning and outward in the evening, and traffic slows for both.
 */
export function generateCity({
  seed = 1,
  stations = 22,
  steps = 18,
  stepMinutes = 60,
  trips = 1863,
  capacity = 100,
  closing = 'open',
  historyDays = 0,
  daySpread = 0.15,
  radiusKm = 30,
  rentalTimes = false,
}: CityOptions = {}): Scenario {
  if (stations < 2) throw badInput(`A city needs at least 2 stations, but has ${stations}.`);
  const random = createRandom(seed);
  const time = { start: '06:00', stepMinutes, steps };
  const districts = layOutDistricts(random, { stations, capacity, radiusKm });
  const drawDay = createDayDrawer(districts, time, rentalTimes);
  const history = Array.from({ length: historyDays }, (_, index) => {
    const level = Math.exp(daySpread * randomNormal(random));
    return { date: weekday(index), demand: drawDay(random, Math.round(trips * level)) };
  });
  return parseScenario({
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name: `City of ${stations} stations (synthetic)`,
    currency: PAPER_CURRENCY,
    time,
    speedKmh: speedsByStep(time),
    stations: districts.map((district) => district.station),
    operators: equalRivals(PAPER_PRICES),
    closing,
    ...(historyDays > 0
      ? { demand: meanDemand(history, stepMinutes), history }
      : { demand: drawDay(random, trips) }),
  });
}
