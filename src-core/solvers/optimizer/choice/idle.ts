import { idleCandidate } from '../allocation/incumbent.ts';
import type { AllocationProblem } from '../problem.ts';
import type { Settled } from './settle.ts';

/** Staying out: only what is pinned, and nothing served. It is feasible against any rival. */
export function idleSettled(problem: AllocationProblem): Settled {
  const { slots } = problem;
  const { spaces, cars, operations, profit } = idleCandidate(problem);
  const reward = new Float64Array(slots.count);
  const stock = reward.map((_, slot) => cars[slots.stationOf(slot)]);
  return {
    spaces,
    cars,
    stock,
    reward,
    routes: [],
    plan: { spaces, cars, ...operations[0], profit },
  };
}
