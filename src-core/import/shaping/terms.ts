import { clockMinutes } from '../../model/clock.ts';
import { formatCount } from '../../presentation/format.ts';
import type { DayTime, Operator, Scenario, Station } from '../../model/scenario.ts';
import { blankScenario } from '../../samples/blank.ts';
import type { ImportContext } from '../context.ts';

/** What no order export says, and another scenario can lend. */
export type Terms = Pick<Scenario, 'operators' | 'currency' | 'speedKmh' | 'closing'>;
export type Lender = Terms & Pick<Scenario, 'time'>;

export function termsFor(
  time: DayTime,
  stations: Station[],
  lender: Lender | undefined,
  context: ImportContext,
): Terms {
  const { operators, currency, closing, ...pace } = lender ?? blankScenario();
  return {
    currency,
    closing,
    speedKmh: speedsAt(time, pace),
    operators: operators.map((operator) => withFittingPins(operator, stations, context)),
  };
}

/** Speeds by step go by the time of day. Outside the lender's hours, its nearest end counts. */
function speedsAt(time: DayTime, lender: Pick<Lender, 'time' | 'speedKmh'>): Scenario['speedKmh'] {
  const speeds = lender.speedKmh;
  if (!Array.isArray(speeds)) return speeds;
  const length = speeds.length * lender.time.stepMinutes;
  return Array.from({ length: time.steps }, (_, step) => {
    const clock = clockMinutes(time.start) + step * time.stepMinutes;
    const elapsed = (clock - clockMinutes(lender.time.start) + 1440) % 1440;
    if (elapsed < length) return speeds[Math.floor(elapsed / lender.time.stepMinutes)];
    return elapsed - length < 1440 - elapsed ? speeds[speeds.length - 1] : speeds[0];
  });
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
