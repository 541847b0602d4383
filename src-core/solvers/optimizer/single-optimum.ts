import { OPTIMAL_GAP } from '../../model/options.ts';
import type { SingleOptimum } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Deadline } from '../engine.ts';
import { searchAllocation } from './allocation/search.ts';
import { singleProblem } from './problem.ts';

/**
 * The first operator alone, as far as the deadline allows. The bound is always valid, and holds
 * for whole and expected flows alike.
 */
export async function singleOptimum(
  scenario: Scenario,
  deadline: Deadline,
  targetGap = OPTIMAL_GAP,
): Promise<SingleOptimum> {
  const { incumbent } = await searchAllocation(singleProblem(scenario), { deadline, targetGap });
  return { profit: incumbent.best.profit, bound: incumbent.bound };
}
