import { mergeRows } from '../../../src-core/model/demand-rows.ts';
import { clockMinutes } from '../../../src-core/model/clock.ts';
import { clamp, mean, sum, TOLERANCE } from '../../../src-core/model/numbers.ts';
import {
  isWholeDemand,
  type DayTime,
  type DemandRow,
  type Scenario,
} from '../../../src-core/model/scenario.ts';
import { tidyNumber } from '../../ui/typed-number.ts';
import { mapAllDemand } from './demand.ts';

export const MINUTES_PER_DAY = 1440;

interface Overlap {
  step: number;
  share: number;
}

export function dayMinutes(time: DayTime): number {
  return time.steps * time.stepMinutes;
}

/** Within one day, the hours after midnight are the same hours as those before dawn. */
function dayShifts(source: DayTime, target: DayTime): number[] {
  const wraps = Math.max(dayMinutes(source), dayMinutes(target)) <= MINUTES_PER_DAY;
  return wraps ? [-MINUTES_PER_DAY, 0, MINUTES_PER_DAY] : [0];
}

/** The steps of `target` that one step of `source` covers on the clock, and its share in each. */
function overlaps(source: DayTime, step: number, target: DayTime): Overlap[] {
  const begin = clockMinutes(source.start) + step * source.stepMinutes - clockMinutes(target.start);
  const found: Overlap[] = [];
  for (const shift of dayShifts(source, target)) {
    const from = (begin + shift) / target.stepMinutes;
    const to = from + source.stepMinutes / target.stepMinutes;
    for (let at = Math.max(0, Math.floor(from)); at < Math.min(to, target.steps); at++) {
      const share = (Math.min(to, at + 1) - Math.max(from, at)) / (to - from);
      if (share > TOLERANCE) found.push({ step: at, share });
    }
  }
  return found;
}

function shareOutside(parts: Overlap[]): number {
  return 1 - sum(parts.map(({ share }) => share));
}

/**
 * Deals whole trips out one at a time, each to the step that is owed most. The debts carry over
 * from row to row, so that single trips spread evenly over the steps.
 */
function createDealer(parts: Overlap[]): (trips: number) => number[] {
  const shares = [...parts.map(({ share }) => share), shareOutside(parts)];
  const owed = shares.map(() => 0);
  return (trips) => {
    const dealt = shares.map((share) => Math.floor(trips * share + TOLERANCE));
    shares.forEach((share, part) => (owed[part] += trips * share - dealt[part]));
    for (let left = trips - sum(dealt); left > 0; left--) {
      const part = owed.indexOf(Math.max(...owed));
      dealt[part]++;
      owed[part]--;
    }
    return dealt;
  };
}

/** A row with a time of its own keeps it on the clock, and takes the step in which it then lies. */
function retimeOrder(row: DemandRow, at: number, before: DayTime, after: DayTime): DemandRow[] {
  const moved = at + clockMinutes(before.start) - clockMinutes(after.start);
  return dayShifts(before, after)
    .map((shift) => tidyNumber(moved + shift))
    .filter((minute) => minute >= 0 && minute < dayMinutes(after))
    .map((minute) => ({ ...row, step: Math.floor(minute / after.stepMinutes), at: minute }));
}

/** Trips keep their time of day, and whole trips stay whole. Those outside the new day go. */
function retimeRows(rows: DemandRow[], before: DayTime, after: DayTime): DemandRow[] {
  const parts = Array.from({ length: before.steps }, (_, step) => overlaps(before, step, after));
  const dealers = isWholeDemand(rows) ? parts.map(createDealer) : undefined;
  const moved = rows.flatMap((row) => {
    if (row.at !== undefined) return retimeOrder(row, row.at, before, after);
    const dealt = dealers?.[row.step]?.(row.trips);
    return (parts[row.step] ?? []).flatMap(({ step, share }, part) => {
      const trips = dealt ? dealt[part] : tidyNumber(row.trips * share);
      return trips > 0 ? { ...row, step, trips } : [];
    });
  });
  if (before.stepMinutes === after.stepMinutes) return moved;
  return mergeRows(moved).map((row) => ({ ...row, trips: tidyNumber(row.trips) }));
}

/** The mean speed over each new step. Hours that are new take the nearest known speed. */
function retimeSpeeds(speeds: number[], before: DayTime, after: DayTime): number[] {
  const offset = clockMinutes(after.start) - clockMinutes(before.start);
  return Array.from({ length: after.steps }, (_, step) => {
    const parts = overlaps(after, step, before);
    if (parts.length === 0) {
      const nearest = Math.floor((offset + step * after.stepMinutes) / before.stepMinutes);
      return speeds[clamp(nearest, 0, speeds.length - 1)];
    }
    const weighted = sum(parts.map((part) => speeds[part.step] * part.share));
    return tidyNumber(weighted / sum(parts.map((part) => part.share)));
  });
}

/** The trips a day that a change to `time` would remove. It splits no rows, so it is quick. */
export function tripsOutside({ demand, time: before }: Scenario, time: DayTime): number {
  const lostShares = Array.from({ length: before.steps }, (_, step) =>
    shareOutside(overlaps(before, step, time)),
  );
  return sum(demand.map((row) => row.trips * lostShares[row.step]));
}

export function changeDay(scenario: Scenario, time: DayTime): Scenario {
  const { speedKmh, time: before } = scenario;
  return {
    ...mapAllDemand(scenario, (rows) => retimeRows(rows, before, time)),
    time: { ...before, ...time },
    speedKmh: Array.isArray(speedKmh) ? retimeSpeeds(speedKmh, before, time) : speedKmh,
  };
}

/** One speed a step, or their mean for the whole day. */
export function varySpeed(scenario: Scenario, byStep: boolean): Scenario {
  const { speedKmh, time } = scenario;
  const speed = Array.isArray(speedKmh) ? Number(mean(speedKmh).toPrecision(4)) : speedKmh;
  return { ...scenario, speedKmh: byStep ? new Array<number>(time.steps).fill(speed) : speed };
}
