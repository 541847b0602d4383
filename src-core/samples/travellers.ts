import { mergeRows } from '../model/demand-rows.ts';
import { distanceMatrix } from '../model/distance.ts';
import { mean } from '../model/numbers.ts';
import { randomInteger, type Random } from '../model/random.ts';
import { DEFAULT_DETOUR_FACTOR, type DayTime, type DemandRow } from '../model/scenario.ts';
import { rushByStep, speedsByStep } from './daily-rhythm.ts';
import type { District } from './districts.ts';

/** Commuters at the height of a rush, for each traveller on an errand. */
const COMMUTERS_PER_ERRAND = 1.9;
const ROUND_TRIP_SHARE = 0.08;
const MEAN_STOP_MINUTES = 12;

type Draw = (random: Random) => number;

/** Why people travel decides when they leave, and between which districts. */
interface Purpose {
  weightByStep: number[];
  drawStep: Draw;
  drawOrigin: Draw;
  drawDestination: Draw[];
}

/** Draws an index with a chance in proportion to its weight. */
function weightedDraw(weights: number[]): Draw {
  let total = 0;
  const limits = Float64Array.from(weights, (weight) => (total += weight));
  return (random) => {
    const target = random() * total;
    let [low, high] = [0, limits.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (limits[middle] > target) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

/** A gravity model: destinations attract by their weight, and less from afar. */
function createPurposes(districts: District[], km: number[][], time: DayTime): Purpose[] {
  const reachKm = 1.5 * mean(km.map(mean));
  const purpose = (weightByStep: number[], origins: number[], destinations: number[]): Purpose => ({
    weightByStep,
    drawStep: weightedDraw(weightByStep),
    drawOrigin: weightedDraw(origins),
    drawDestination: km.map((row, from) =>
      weightedDraw(
        destinations.map((weight, to) => (to === from ? 0 : weight * Math.exp(-row[to] / reachKm))),
      ),
    ),
  });
  const anywhere = districts.map(({ popularity }) => popularity);
  const homes = districts.map(({ popularity, business }) => popularity * (1 - business));
  const jobs = districts.map(({ popularity, business }) => popularity * business);
  const rushes = rushByStep(time);
  const errands = rushes.map(() => 1);
  const toWork = rushes.map((rush) => COMMUTERS_PER_ERRAND * rush.morning);
  const toHome = rushes.map((rush) => COMMUTERS_PER_ERRAND * rush.evening);
  return [
    purpose(errands, anywhere, anywhere),
    purpose(toWork, homes, jobs),
    purpose(toHome, jobs, homes),
  ];
}

/** The drive and a stop on the way, or now and then an outing that ends where it began. */
function withRentalTime(random: Random, row: DemandRow, km: number, speedKmh: number): DemandRow {
  const drivingMinutes = (60 * km) / speedKmh;
  if (random() < ROUND_TRIP_SHARE) {
    const minutes = Math.round(2 * drivingMinutes) + randomInteger(random, 20, 90);
    return { ...row, to: row.from, minutes, km: Number((2 * km).toFixed(1)) };
  }
  const stopMinutes = -MEAN_STOP_MINUTES * Math.log(1 - random());
  return { ...row, minutes: Math.ceil(drivingMinutes + stopMinutes) };
}

function mergedInOrder(rows: DemandRow[]): DemandRow[] {
  return mergeRows(rows).sort(
    (a, b) => a.step - b.step || a.from.localeCompare(b.from) || a.to.localeCompare(b.to),
  );
}

/** A function that draws one day of exactly so many trips in this city. */
export function createDayDrawer(
  districts: District[],
  time: DayTime,
  rentalTimes: boolean,
): (random: Random, trips: number) => DemandRow[] {
  const stations = districts.map((district) => district.station);
  const km = distanceMatrix({ stations, detourFactor: DEFAULT_DETOUR_FACTOR });
  const speeds = speedsByStep(time);
  const purposes = createPurposes(districts, km, time);
  const drawPurpose = weightedDraw(purposes.map((purpose) => mean(purpose.weightByStep)));

  const drawTrip = (random: Random): DemandRow => {
    const purpose = purposes[drawPurpose(random)];
    const step = purpose.drawStep(random);
    const from = purpose.drawOrigin(random);
    const to = purpose.drawDestination[from](random);
    const row = { from: stations[from].id, to: stations[to].id, step, trips: 1 };
    return rentalTimes ? withRentalTime(random, row, km[from][to], speeds[step]) : row;
  };
  return (random, trips) => mergedInOrder(Array.from({ length: trips }, () => drawTrip(random)));
}
