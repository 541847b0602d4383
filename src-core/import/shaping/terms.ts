import { clockMinutes } from '../../model/clock.ts';
import type { ExampleName } from '../../model/import/options.ts';
import { formatCount } from '../../presentation/format.ts';
import type { DayTime, Operator, Scenario, Station, ZoneRule } from '../../model/scenario.ts';
import { blankScenario } from '../../samples/blank.ts';
import { DEFAULT_EXAMPLE, EXAMPLE_PRICES, OWN_NAME } from '../../samples/example-prices.ts';
import { quoted, someOf, type ImportContext } from '../context.ts';

/** What no order export says, and another scenario can lend. */
export type Terms = Pick<
  Scenario,
  | 'operators'
  | 'currency'
  | 'speedKmh'
  | 'closing'
  | 'pricesUnconfirmed'
  | 'priceResponse'
  | 'zoneRules'
  | 'travellers'
  | 'choiceSet'
>;
export type Lender = Terms & Pick<Scenario, 'time'> & Partial<Pick<Scenario, 'stations'>>;

/** Only what a scenario lends, so that its demand need not cross to a worker. */
export function asLender(scenario: Scenario): Lender {
  const { operators, currency, speedKmh, closing, time, stations } = scenario;
  const { pricesUnconfirmed, priceResponse, zoneRules, travellers, choiceSet } = scenario;
  return {
    operators,
    currency,
    speedKmh,
    closing,
    time,
    stations,
    pricesUnconfirmed,
    priceResponse,
    zoneRules,
    travellers,
    choiceSet,
  };
}

/** Example prices. The rival is there so that every market can be solved. */
export function exampleLender(example: ExampleName = DEFAULT_EXAMPLE): Lender {
  const { currency, prices } = EXAMPLE_PRICES[example];
  const { time, speedKmh, closing } = blankScenario();
  const operators = [OWN_NAME, 'Rival'].map((name) => ({ name, ...prices }));
  return { time, speedKmh, closing, currency, operators, pricesUnconfirmed: true };
}

export function termsFor(
  time: DayTime,
  imported: Station[],
  lender: Lender,
  context: ImportContext,
): Terms & Pick<Scenario, 'stations'> {
  const { operators, currency, closing, pricesUnconfirmed, priceResponse, travellers, choiceSet } =
    lender;
  const stations = withLentCosts(imported, lender.stations ?? []);
  const zoneRules = fittingRules(lender.zoneRules ?? [], stations, context);
  return {
    currency,
    closing,
    speedKmh: speedsAt(time, lender),
    operators: operators.map((operator) => withFittingPins(operator, stations, context)),
    stations,
    ...(pricesUnconfirmed && { pricesUnconfirmed }),
    ...(priceResponse && { priceResponse }),
    ...(travellers && { travellers }),
    ...(choiceSet && { choiceSet }),
    ...(zoneRules.length > 0 && { zoneRules }),
  };
}

/** Ids alone would match another city's stations, so the name must be the same too. */
function withLentCosts(stations: Station[], lent: Station[]): Station[] {
  const byId = new Map(lent.map((station) => [station.id, station]));
  return stations.map((station) => {
    const twin = byId.get(station.id);
    if (twin?.name !== station.name) return station;
    const gaps = (['rentPerDay', 'openPerDay', 'zone'] as const).filter(
      (field) => station[field] === undefined && twin[field] !== undefined,
    );
    return { ...station, ...Object.fromEntries(gaps.map((field) => [field, twin[field]])) };
  });
}

function fittingRules(rules: ZoneRule[], stations: Station[], { warn }: ImportContext): ZoneRule[] {
  const zones = new Set(stations.map(({ zone }) => zone));
  const lost = rules.filter(({ zone }) => !zones.has(zone)).map(({ zone }) => quoted(zone));
  if (lost.length > 0)
    warn(`No imported station lies in ${someOf(lost)}, so the city's rule for that zone went.`);
  return rules.filter(({ zone }) => zones.has(zone));
}

/** Speeds by step go by the time of day. Outside the lender's hours, its nearest end counts. */
export function speedAt(clock: number, { speedKmh: speeds, time }: Lender): number {
  if (!Array.isArray(speeds)) return speeds;
  const length = speeds.length * time.stepMinutes;
  const elapsed = (clock - clockMinutes(time.start) + 1440) % 1440;
  if (elapsed < length) return speeds[Math.floor(elapsed / time.stepMinutes)];
  return elapsed - length < 1440 - elapsed ? speeds[speeds.length - 1] : speeds[0];
}

function speedsAt(time: DayTime, lender: Lender): Scenario['speedKmh'] {
  if (!Array.isArray(lender.speedKmh)) return lender.speedKmh;
  return Array.from({ length: time.steps }, (_, step) =>
    speedAt(clockMinutes(time.start) + step * time.stepMinutes, lender),
  );
}

function withFittingPins(
  operator: Operator,
  stations: Station[],
  { warn }: ImportContext,
): Operator {
  if (!operator.pins) return operator;
  const capacities = new Map(stations.map(({ id, capacity }) => [id, capacity]));
  const pins = operator.pins.filter(
    ({ station, spaces = 0, cars = 0 }) =>
      Math.max(spaces, cars) <= (capacities.get(station) ?? -1),
  );
  const dropped = operator.pins.length - pins.length;
  if (dropped > 0)
    warn(
      `${formatCount(dropped, 'pin')} of ${operator.name} did not fit the imported stations, and went.`,
    );
  return { ...operator, pins };
}
