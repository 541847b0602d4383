import type { Deadline } from '../../engine.ts';
import { BranchAndCut } from '../exact/branch-and-cut.ts';
import { formulate, toColumns, type Reductions } from '../exact/formulation.ts';
import {
  costsToOpen,
  hasRules,
  hasWholeFlows,
  stationsUsed,
  type AllocationProblem,
} from '../problem.ts';
import type { DualBound } from '../relaxation/dual-bound.ts';
import type { Incumbent } from './incumbent.ts';

/** What fits with room to spare in the 2 GiB heap of HiGHS. */
const MOST_COLUMNS = 500_000;
const MOST_SLOTS = 60_000;
const NEARLY_BEST_GAP = 1e-3;

/** The most that a better plan can lie below the bound. */
function slackOf({ best }: Incumbent, { bound }: DualBound): number {
  return bound - best.profit + 1e-6 * Math.abs(bound);
}

/** In whole flows, an arc takes no more cars, and a trip is refused no more often, than `slack` pays for. */
function flowRanges(
  problem: AllocationProblem,
  dual: DualBound,
  slack: number,
): Reductions['rangeOf'] {
  const costs = costsToOpen(problem);
  const isSurelyOpen = (at: number): boolean => !costs[at] || problem.limits.minSpaces[at] > 0;
  return (day, arc, trip) => {
    const loss = dual.lossOn(day, { ...arc, gain: arc.gain + (trip ? dual.tripBonus : 0) });
    const affordable = Math.floor(slack / Math.abs(loss));
    if (loss > 0) return [0, Math.min(arc.capacity, affordable)];
    const isWanted = loss < 0 && trip && stationsUsed(problem.slots, trip).every(isSurelyOpen);
    return [isWanted ? Math.max(0, arc.capacity - affordable) : 0, arc.capacity];
  };
}

/** The problem with those stations held open that no better plan can do without. */
export function withNeededStations(
  problem: AllocationProblem,
  incumbent: Incumbent,
  dual: DualBound,
): AllocationProblem {
  const { best } = incumbent;
  const slack = slackOf(incumbent, dual);
  const costs = costsToOpen(problem);
  const minSpaces = problem.limits.minSpaces.map((least, at) =>
    costs[at] && best.spaces[at] > 0 && dual.lossIfClosed[at] > slack ? Math.max(least, 1) : least,
  );
  return { ...problem, limits: { ...problem.limits, minSpaces } };
}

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
  const slack = hasWholeFlows(problem) ? slackOf(incumbent, dual) : Infinity;
  const reductions: Reductions = {
    keepsRelocation: (day, arc) => dual.lossOn(day, arc) <= slack,
    // A rule ties the whole network together, which makes each step of HiGHS slow.
    rangeOf: hasRules(problem) ? flowRanges(problem, dual, slack) : undefined,
    useHubs: true,
    maxColumns: MOST_COLUMNS,
  };
  const model = formulate(problem, reductions, deadline.isOver);
  if (!model) return undefined;
  const branchesAtOnce = hasRules(problem) && incumbent.gap < NEARLY_BEST_GAP;
  const task = {
    model,
    start: toColumns(problem, incumbent.best),
    relativeGap: targetGap / 10,
    branchesAtOnce,
  };
  return new BranchAndCut(task, deadline.isOver);
}
