import type { Allocation } from '../../../model/result.ts';
import { shareOf, type Deadline } from '../../engine.ts';
import type { AllocationProblem } from '../problem.ts';
import { epochLength } from '../relaxation/blend.ts';
import { dualBound, type DualBound } from '../relaxation/dual-bound.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import { giveHeadStart } from '../vectorised/head-start.ts';
import { dive } from './dive.ts';
import type { FlowAppraiser } from './flow-appraiser.ts';
import type { Incumbent } from './incumbent.ts';
import { roundings } from './rounding.ts';

/** The profit estimate can cross the bound by chance, so it must agree this often in a row. */
const AGREEING_EPOCHS = 2;
/** Of the gap: while the relaxation's own error is more than this, it is worth converging. */
const RELAXATION_SHARE = 0.15;
/** Stations pay together, so a group that is half open is tried both ways. */
const OPENING_THRESHOLDS = [0.5, 0.15, 0.85];
const DIVE_EPOCH = 200;
const DIVE_TIME_SHARE = 0.5;
const HEAD_START_TIME_SHARE = 0.4;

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
  wasCutShort = false;
  private readonly relaxation: Relaxation;
  private readonly appraiser: FlowAppraiser;
  private readonly incumbent: Incumbent;
  private readonly tried = new Set<string>();
  private epochs = 0;

  constructor(problem: AllocationProblem, appraiser: FlowAppraiser, incumbent: Incumbent) {
    this.relaxation = new Relaxation(problem);
    this.appraiser = appraiser;
    this.incumbent = incumbent;
  }

  /** To be called first, where the problem is large enough to repay it. */
  headStart(deadline: Deadline): void {
    const { isOver } = shareOf(deadline, HEAD_START_TIME_SHARE);
    giveHeadStart(this.relaxation, isOver);
    this.wasCutShort ||= isOver();
  }

  converge(accuracy: Accuracy, deadline: Deadline, isGoodEnough: () => boolean): void {
    const { relaxation } = this;
    const share = shareOf(deadline, accuracy.timeShare);
    let agreeing = 0;
    while (this.epochs < accuracy.maxEpochs && agreeing < AGREEING_EPOCHS) {
      this.wasCutShort ||= share.isOver();
      if (share.isOver() || isGoodEnough()) return;
      relaxation.runEpoch(epochLength(this.epochs++), share.isOver);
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

  /** Whether the gap is nearly all the cost of whole numbers, which no more iterations close. */
  isRoundingTheLoss(): boolean {
    const { best, bound } = this.incumbent;
    return Math.abs(bound - this.relaxation.profit()) < RELAXATION_SHARE * (bound - best.profit);
  }

  /** The last use of the relaxation: see `dive`. */
  dive(deadline: Deadline): void {
    const { relaxation } = this;
    const { isOver } = shareOf(deadline, DIVE_TIME_SHARE);
    const dived = dive(relaxation, !this.appraiser.choosesCars, () => {
      for (let epoch = 0; epoch < 2 && !isOver(); epoch++) relaxation.runEpoch(DIVE_EPOCH, isOver);
      relaxation.renewRoutes(isOver);
    });
    this.wasCutShort ||= isOver();
    this.round(deadline.isOver, [dived]);
  }

  round(shouldStop: () => boolean, wanted = this.wantedAllocations()): void {
    const { relaxation, appraiser } = this;
    if (this.epochs === 0) return;
    relaxation.days.forEach((day, index) => appraiser.expect(index, day.guess()));
    appraiser.expectBonus(relaxation.tripBonus());
    for (const whole of wanted.flatMap((one) => roundings(relaxation.problem, one))) {
      const key = JSON.stringify(whole);
      if (shouldStop() || this.tried.has(key)) continue;
      this.tried.add(key);
      appraiser.appraise(whole);
    }
  }

  private wantedAllocations(): Allocation[] {
    const { relaxation } = this;
    if (!relaxation.openings) return [relaxation.allocation()];
    return OPENING_THRESHOLDS.map((threshold) => relaxation.allocationIfOpenAbove(threshold));
  }
}
