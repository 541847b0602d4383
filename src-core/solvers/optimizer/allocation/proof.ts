import type { Deadline } from '../../engine.ts';
import { BranchAndCut } from '../exact/branch-and-cut.ts';
import { formulate, toColumns } from '../exact/formulation.ts';
import { hasWholeDemand, type AllocationProblem, type Arc } from '../problem.ts';
import type { DualBound } from '../relaxation/dual-bound.ts';
import type { Incumbent } from './incumbent.ts';

/** What fits with room to spare in the 2 GiB heap of HiGHS. */
const MOST_COLUMNS = 500_000;
const MOST_SLOTS = 60_000;

/**
 * Sets HiGHS to close what is left of the gap; undefined if the model is too large for it. In
 * whole flows a relocation moves at least one car, so one that loses more than the gap is in no
 * better plan. Leaving those out keeps the bound valid for the whole model.
 */
export function startProof(
  problem: AllocationProblem,
  incumbent: Incumbent,
  dual: DualBound,
  targetGap: number,
  deadline: Deadline,
): BranchAndCut | undefined {
  if (problem.days.length * problem.slots.count > MOST_SLOTS) return undefined;
  const slack = hasWholeDemand(problem) ? dual.bound - incumbent.best.profit : Infinity;
  const keepsRelocation = (day: number, arc: Arc): boolean =>
    dual.lossOn(day, arc) <= slack + 1e-6 * Math.abs(dual.bound);
  const reductions = { keepsRelocation, useHubs: true, maxColumns: MOST_COLUMNS };
  const model = formulate(problem, reductions, deadline.isOver);
  if (!model) return undefined;
  const task = { model, start: toColumns(incumbent.best), relativeGap: targetGap / 10 };
  return new BranchAndCut(task, deadline.isOver);
}
