import { operatorFields } from '../fields.ts';
import { isProven, type SingleOptimum } from '../result.ts';
import type { Scenario } from '../scenario.ts';

/**
 * Whether the leader alone could copy the sum of all the plans, so that no market with rivals can
 * earn more in total than the single optimum. It takes equal prices, and a leader free of limits.
 * The sum keeps zone rules and a duty, opens no station twice, and at equal fares serves no more
 * than will pay, so none of those stands in the way.
 */
export function singleOptimumBoundsTotal({ operators }: Scenario): boolean {
  const [leader, ...followers] = operators;
  const limits = operatorFields('limit').filter((name) => name !== 'minServedShare');
  const isLimited = limits.some((name) => leader[name] !== undefined);
  if (followers.length === 0 || isLimited || leader.pins?.length) return false;
  return operatorFields('price', 'cost').every((name) =>
    followers.every((follower) => leader[name] === follower[name]),
  );
}

/** The optimum where it is proven. Otherwise its bound, which never flatters a plan. */
export function yardstickProfit(optimum?: SingleOptimum): number | null {
  if (!optimum) return null;
  return isProven(optimum) ? optimum.profit : optimum.bound;
}
