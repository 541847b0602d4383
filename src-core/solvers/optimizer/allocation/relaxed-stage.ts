import { limitDeadline, type Deadline } from '../../engine.ts';
import type { AllocationProblem } from '../problem.ts';
import { dualBound, type DualBound } from '../relaxation/dual-bound.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import type { Evaluator } from './evaluator.ts';
import type { Incumbent } from './incumbent.ts';
import { roundAllocation } from './rounding.ts';

/** Short epochs price relocations in quickly; long ones converge further. */
const FIRST_EPOCH = 40;
const EPOCH_GROWTH = 10;
const LONGEST_EPOCH = 500;
/** The profit estimate can cross the bound by chance, so it must agree this often in a row. */
const AGREEING_EPOCHS = 2;
/** Thin demand wants a fraction of a space at stations that are worth a whole one. */
const ROUNDING_THRESHOLDS = [0.5, 0.2];

export interface Accuracy {
  /** Between the relaxation's bound and its estimate of its own profit. */
  gap: number;
  maxEpochs: number;
  /** Of the time that is left, so that there is some for rounding. */
  timeShare: number;
}

/** Draws bounds and rounded plans from the relaxation, a little more accurate each time. */
export class RelaxedStage {
  /** The best bound that the relaxation has proven. */
  dual?: DualBound;
  private readonly relaxation: Relaxation;
  private readonly evaluator: Evaluator;
  private readonly incumbent: Incumbent;
  private readonly roundings = new Set<string>();
  private epochs = 0;

  constructor(problem: AllocationProblem, evaluator: Evaluator, incumbent: Incumbent) {
    this.relaxation = new Relaxation(problem);
    this.evaluator = evaluator;
    this.incumbent = incumbent;
  }

  converge(accuracy: Accuracy, deadline: Deadline, isGoodEnough: () => boolean): void {
    const { relaxation } = this;
    const share = limitDeadline(deadline, accuracy.timeShare * deadline.remainingSeconds());
    let agreeing = 0;
    while (this.epochs < accuracy.maxEpochs && agreeing < AGREEING_EPOCHS) {
      if (share.isOver() || isGoodEnough()) return;
      const length = Math.min(FIRST_EPOCH + EPOCH_GROWTH * this.epochs++, LONGEST_EPOCH);
      relaxation.runEpoch(length, share.isOver);
      const offers = relaxation.renewRoutes(deadline.isOver);
      if (!offers) return;
      const dual = dualBound(relaxation, offers);
      if (!this.dual || dual.bound < this.dual.bound) this.dual = dual;
      this.incumbent.tighten(dual.bound);

      const { bound } = this.dual;
      const distance = Math.abs(bound - relaxation.profit()) / Math.max(Math.abs(bound), 1);
      agreeing = distance <= accuracy.gap ? agreeing + 1 : 0;
    }
  }

  round(shouldStop: () => boolean): void {
    const { relaxation, evaluator, incumbent } = this;
    relaxation.days.forEach((day, index) => evaluator.addRoutes(index, day.routes));
    for (const threshold of ROUNDING_THRESHOLDS) {
      const whole = roundAllocation(relaxation.problem, relaxation.allocation(), threshold);
      const key = JSON.stringify(whole);
      if (shouldStop() || this.roundings.has(key)) continue;
      this.roundings.add(key);
      if (evaluator.evaluate(whole) > -Infinity) incumbent.offer(evaluator.candidate());
    }
  }
}
