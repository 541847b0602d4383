import type { Plan, SingleOptimum } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import { singleOptimumBoundsTotal } from '../../model/study/yardstick.ts';

/** The single optimum bounds the leader in every market, and at times what it leaves the follower. */
export function withBounds(scenario: Scenario, plans: Plan[], { bound }: SingleOptimum): Plan[] {
  const [leader, follower] = plans;
  const bounded = [{ ...leader, bound }];
  if (!follower) return bounded;
  if (!singleOptimumBoundsTotal(scenario)) return [...bounded, follower];
  return [...bounded, { ...follower, bound: bound - leader.profit }];
}
