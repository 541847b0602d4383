import { clamp, mean, sum } from '../../../model/numbers.ts';
import { typicalMoney, type AllocationProblem } from '../problem.ts';

/** How much of the way the scale goes toward each epoch's estimate of it. */
const DAMPING = 0.2;
/** Unchecked, the estimate feeds on itself and drifts. */
const RANGE = 10;

/** Roughly the cars in a slot: thin demand needs prices that respond to small amounts. */
function typicalFlow({ days, slots }: AllocationProblem): number {
  const trips = mean(days.map((day) => sum(day.map((trip) => trip.demand))));
  return Math.max((2 * trips) / slots.count, 0.1);
}

/** Money per car: how far prices step for each step of the flows. */
export class PriceScale {
  value: number;
  private readonly initial: number;

  constructor(problem: AllocationProblem) {
    this.value = this.initial = typicalMoney(problem) / typicalFlow(problem);
  }

  /** Gives the larger steps to whichever has further to go, by an epoch's squared movements. */
  balance(flows: number, prices: number): void {
    if (flows === 0 || prices === 0) return;
    const estimate = Math.sqrt(prices / flows);
    const scale = this.value * (estimate / this.value) ** DAMPING;
    this.value = clamp(scale, this.initial / RANGE, this.initial * RANGE);
  }
}
