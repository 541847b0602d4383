import { allocationCost } from '../../../model/economics.ts';
import { mean, sum, TOLERANCE, zeros } from '../../../model/numbers.ts';
import { relativeGap, type Allocation, type Operation } from '../../../model/result.ts';
import { requireLeastAllocation } from '../../../model/zones.ts';
import { budgetedCosts, fitsTotalLimits, type AllocationProblem } from '../problem.ts';

/** An allocation with its best operation on each day, and the mean profit. */
export interface Candidate extends Allocation {
  operations: Operation[];
  /** By day, before the cost of spaces. */
  earnings: number[];
  profit: number;
}

/** The least that pins and zone rules allow, and nothing moving: it meets all but a duty. */
export function idleCandidate(problem: AllocationProblem): Candidate {
  const { limits, economics, days } = problem;
  const allocation = requireLeastAllocation('The operator', limits, budgetedCosts(problem));
  return {
    ...allocation,
    operations: days.map((trips) => ({ served: zeros(trips.length), relocations: [] })),
    earnings: days.map(() => 0 - economics.carCost * sum(limits.minCars)),
    profit: 0 - allocationCost(economics, allocation),
  };
}

/** The best plan and the best bound so far. Without a duty, there is one of each from the start. */
export class Incumbent {
  best: Candidate;
  /** Until then `best` is idle, and breaks the duty. */
  hasPlan: boolean;
  private provenBound: number;
  private readonly problem: AllocationProblem;
  private readonly onChange: (incumbent: Incumbent) => void;

  constructor(problem: AllocationProblem, onChange: (incumbent: Incumbent) => void) {
    const everyMargin = problem.days.map((trips) =>
      sum(trips.map((trip) => trip.demand * Math.max(0, problem.economics.margin(trip)))),
    );
    this.best = idleCandidate(problem);
    this.hasPlan = !problem.duty;
    const pinned = { spaces: problem.limits.minSpaces, cars: problem.limits.minCars };
    this.provenBound = mean(everyMargin) - allocationCost(problem.economics, pinned);
    this.problem = problem;
    this.onChange = onChange;
  }

  /** Rounding can leave a tight bound a hair below the plan that meets it. */
  get bound(): number {
    return this.hasPlan ? Math.max(this.provenBound, this.best.profit) : this.provenBound;
  }

  get gap(): number {
    return this.hasPlan ? relativeGap(this.best.profit, this.bound) : Infinity;
  }

  isBeatenBy(profit: number): boolean {
    return !this.hasPlan || profit > this.best.profit + TOLERANCE;
  }

  offer(candidate: Candidate): void {
    if (!this.isBeatenBy(candidate.profit) || !fitsTotalLimits(this.problem, candidate)) return;
    this.hasPlan = true;
    this.best = candidate;
    this.onChange(this);
  }

  tighten(bound: number): void {
    if (!(bound < this.provenBound)) return;
    this.provenBound = bound;
    if (this.hasPlan) this.onChange(this);
  }
}
