import { isProven, type SingleOptimum } from '../result.ts';
import type { Scenario } from '../scenario.ts';

const PRICES = [
  'pricePerKm',
  'pricePerHour',
  'fuelPerHour',
  'relocationPerHour',
  'carPerDay',
  'spacePerDay',
] as const;

/**
 * Whether the leader alone could copy the sum of any two plans, so that no two-operator market can
 * earn more in total than the single optimum. It takes equal prices, and a leader free of limits.
 */
export function singleOptimumBoundsTotal({ operators }: Scenario): boolean {
  const [leader, follower] = operators;
  const isFree =
    !leader.pins?.length && leader.maxFleet === undefined && leader.dailyBudget === undefined;
  return isFree && PRICES.every((price) => leader[price] === follower?.[price]);
}

/** The optimum where it is proven. Otherwise its bound, which never flatters a plan. */
export function yardstickProfit(optimum?: SingleOptimum): number | null {
  if (!optimum) return null;
  return isProven(optimum) ? optimum.profit : optimum.bound;
}
