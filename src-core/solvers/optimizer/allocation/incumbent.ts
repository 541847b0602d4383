import { allocationCost } from '../../../model/economics.ts';
import { mean, sum, TOLERANCE, zeros } from '../../../model/numbers.ts';
import { relativeGap, type Allocation, type Operation } from '../../../model/result.ts';
import type { AllocationProblem } from '../problem.ts';

/** An allocation with its best operation on each day, and the mean profit. */
export interface Candidate extends Allocation {
  operations: Operation[];
  /** By day, before the cost of spaces. */
  earnings: number[];
  profit: number;
}

/** The pinned spaces and cars, and nothing moving: always feasible. */
export function idleCandidate({ limits, economics, days }: AllocationProblem): Candidate {
  const allocation = { spaces: limits.minSpaces, cars: limits.minCars };
  return {
    ...allocation,
    operations: days.map((trips) => ({ served: zeros(trips.length), relocations: [] })),
    earnings: days.map(() => 0 - economics.carCost * sum(limits.minCars)),
    profit: 0 - allocationCost(economics, allocation),
  };
}

/** The best plan and the best bound so far. There is one of each from the start. */
export class Incumbent {
  best: Candidate;
  private provenBound: number;
  private readonly onChange: (incumbent: Incumbent) => void;

  constructor(problem: AllocationProblem, onChange: (incumbent: Incumbent) => void) {
    const everyMargin = problem.days.map((trips) =>
      sum(trips.map((trip) => trip.demand * Math.max(0, problem.economics.margin(trip)))),
    );
    this.best = idleCandidate(problem);
    this.provenBound = this.best.profit + mean(everyMargin);
    this.onChange = onChange;
  }

  /** Rounding can leave a tight bound a hair below the plan that meets it. */
  get bound(): number {
    return Math.max(this.provenBound, this.best.profit);
  }

  get gap(): number {
    return relativeGap(this.best.profit, this.bound);
  }

  isBeatenBy(profit: number): boolean {
    return profit > this.best.profit + TOLERANCE;
  }

  offer(candidate: Candidate): void {
    if (!this.isBeatenBy(candidate.profit)) return;
    this.best = candidate;
    this.onChange(this);
  }

  tighten(bound: number): void {
    if (!(bound < this.provenBound)) return;
    this.provenBound = bound;
    this.onChange(this);
  }
}
