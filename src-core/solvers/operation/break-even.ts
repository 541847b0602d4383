import { sum } from '../../model/numbers.ts';
import type { BreakEven } from '../../model/result.ts';
import { totalTrips } from '../../model/scenario.ts';
import { shareOf, type Deadline } from '../engine.ts';
import { leastOf, limitsOf } from './fitting.ts';
import type { Level } from './levels.ts';
import type { Planning } from './planning.ts';
import type { Setup } from './rehearsal.ts';

const MOST_FACTOR = 32;
/** More demand is tried only up to this many trips a day. */
const MOST_TRIPS = 5000;
/** Each halves the range of a factor's logarithm, which leaves it known to about a tenth. */
const BISECTIONS = 5;
const SWEEPS = 3;

/** The least multiples of an operator's fares, and of the demand, at which a new search finds a profit. */
export async function findBreakEven(
  planning: Planning,
  setups: Setup[],
  operator: number,
  deadline: Deadline,
): Promise<BreakEven> {
  const { town, entry } = planning;
  const start = setups.with(operator, leastOf(limitsOf(town, operator, setups)));
  const mostDemand = Math.min(
    MOST_FACTOR,
    Math.max(2, MOST_TRIPS / totalTrips(town.scenario.demand)),
  );
  const ranges: { of: Level['of']; loses: number; pays: number }[] = [
    { of: 'fareFactor', loses: 1, pays: MOST_FACTOR },
    { of: 'demandFactor', loses: 1, pays: mostDemand },
  ];
  // On the days that it was fitted to, a plan would seem to pay too soon.
  const heldOut = (town.scenario.history ?? [])
    .map(({ date }) => date)
    .filter((_, index) => index % 3 === 1);
  const breakEven: BreakEven = {};
  for (let left = BISECTIONS; left > 0 && !deadline.isOver(); left--) {
    const levels = ranges.map(({ of, loses, pays }) => ({
      of,
      operator,
      factor: Math.sqrt(loses * pays),
    }));
    const orders = levels.map((level) => ({
      start,
      level,
      heldOut,
      turns: [{ operator, sweeps: SWEEPS, entry }],
    }));
    const outputs = await planning.fit(
      'Searching for what would pay',
      shareOf(deadline, 1 / left),
      orders,
    );
    for (const [index, { of, factor }] of levels.entries()) {
      const { profits, heldOut: judged } = outputs[index];
      const unseen = judged[operator]?.map((day) => day.profit);
      const pays = profits[operator] > 0 && (!unseen || sum(unseen) > 0);
      ranges[index][pays ? 'pays' : 'loses'] = factor;
      if (pays) breakEven[of] = factor;
    }
  }
  return breakEven;
}
