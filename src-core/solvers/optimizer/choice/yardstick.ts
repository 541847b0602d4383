import { createDeadline, type Deadline } from '../../engine.ts';
import { searchAllocation, type SearchOutcome } from '../allocation/search.ts';
import type { AllocationProblem } from '../problem.ts';

const TARGET_GAP = 5e-3;
const PROOF_SECONDS = 10;
/** On more, HiGHS would take a core and much memory, and tighten nothing in that time. */
const MOST_SLOTS_TO_PROVE = 2000;

/**
 * One operator's optimum alone, which regret is measured against. The search needs only a first
 * figure, which every run repeats, while HiGHS tightens the bound in a thread of its own.
 */
export class Yardstick implements AsyncDisposable {
  readonly firstProfit: Promise<number>;
  /** Whether time cut the first figure short. */
  wasCutShort = false;
  private readonly outcome: Promise<SearchOutcome>;
  private proofTime?: Deadline;

  /** With `isExact`, the first figure is the last: that suits a market of a few cars. */
  constructor(problem: AllocationProblem, deadline: Deadline, isExact: boolean) {
    const rounded = Promise.withResolvers<number>();
    const onRounded = (profit: number, wasCutShort: boolean): void => {
      this.wasCutShort = wasCutShort;
      this.proofTime = createDeadline(
        problem.slots.count <= MOST_SLOTS_TO_PROVE ? PROOF_SECONDS : 0,
      );
      if (!isExact && profit > 0) rounded.resolve(profit);
    };
    const isOver = (): boolean => deadline.isOver() || (this.proofTime?.isOver() ?? false);
    this.outcome = searchAllocation(problem, {
      deadline: { ...deadline, isOver },
      targetGap: TARGET_GAP,
      givesUp: true,
      skipsLocalSearch: !isExact,
      onRounded,
    });
    const last = this.outcome.then(({ incumbent }) => incumbent.best.profit);
    this.firstProfit = Promise.race([rounded.promise, last]);
  }

  /** Ends the proof, and gives what is known by then. */
  finish(): Promise<SearchOutcome> {
    this.proofTime = createDeadline(0);
    return this.outcome;
  }

  /** The outcome of a search that is left to end by itself. */
  wait(): Promise<SearchOutcome> {
    return this.outcome;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.finish();
  }
}
