import { createDeadline, type Deadline } from '../../engine.ts';
import type { BranchAndCut } from '../exact/branch-and-cut.ts';
import { fromColumns } from '../exact/formulation.ts';
import type { MipSolution } from '../exact/highs.ts';
import type { AllocationProblem } from '../problem.ts';
import { FlowAppraiser } from './flow-appraiser.ts';
import { Incumbent, type Candidate } from './incumbent.ts';
import { LocalSearch } from './local-search.ts';
import { startProof } from './proof.ts';
import { RelaxedStage, type Accuracy } from './relaxed-stage.ts';

const FIRST_PLAN: Accuracy = { gap: 5e-3, maxEpochs: 30, timeShare: 0.3 };
const CLOSE: Accuracy = { gap: 3e-4, maxEpochs: 70, timeShare: 0.4 };
const TIGHT: Accuracy = { gap: 1e-5, maxEpochs: 160, timeShare: 0.4 };
const EXACT: Accuracy = { gap: 1e-7, maxEpochs: 100, timeShare: 0.3 };

/** Up to here everything is quick, so the search goes for the very optimum, not the target gap. */
const SMALL_SLOTS = 1000;

/** A cancel before the first plan waits this long, to keep more than the idle one. */
const FIRST_PLAN_GRACE_SECONDS = 1;

export interface SearchSettings {
  deadline: Deadline;
  targetGap: number;
  onProgress?: (phase: string, incumbent: Incumbent) => void;
}

export interface SearchOutcome {
  incumbent: Incumbent;
  notes: string[];
}

/**
 * The best allocation with a proven bound. The relaxation gives bounds and plans at any size, a
 * local search mends the rounding, and HiGHS closes whatever gap whole numbers leave.
 */
class AllocationSearch {
  private readonly problem: AllocationProblem;
  private readonly settings: SearchSettings;
  private readonly incumbent: Incumbent;
  private readonly appraiser: FlowAppraiser;
  private readonly idle: Candidate;
  private grace?: Deadline;
  private phase = '';

  constructor(problem: AllocationProblem, settings: SearchSettings) {
    this.problem = problem;
    this.settings = settings;
    this.incumbent = new Incumbent(problem, (now) => settings.onProgress?.(this.phase, now));
    this.idle = this.incumbent.best;
    this.appraiser = new FlowAppraiser(problem, this.incumbent, this.isOver);
  }

  private readonly isOver = (): boolean => {
    const reason = this.settings.deadline.reason();
    if (reason !== 'cancelled' || this.incumbent.best !== this.idle) return reason !== undefined;
    this.grace ??= createDeadline(FIRST_PLAN_GRACE_SECONDS);
    return this.grace.isOver();
  };

  private readonly isCloseEnough = (): boolean => this.incumbent.gap <= this.settings.targetGap;

  private readonly isDone = (): boolean => this.isCloseEnough() || this.settings.deadline.isOver();

  async run(): Promise<SearchOutcome> {
    const { problem, incumbent } = this;
    const { deadline, targetGap } = this.settings;
    const isSmall = problem.days.length * problem.slots.count <= SMALL_SLOTS;
    const relaxed = new RelaxedStage(problem, this.appraiser, incumbent);
    for (const accuracy of isSmall ? [EXACT] : [FIRST_PLAN, CLOSE, TIGHT]) {
      this.phase = 'Bounding the profit';
      relaxed.converge(accuracy, deadline, isSmall ? deadline.isOver : this.isDone);
      this.phase = 'Rounding to whole spaces and cars';
      relaxed.round(() => this.isCloseEnough() || this.isOver());
      if (relaxed.isRoundingTheLoss()) break;
    }
    if (!this.isDone()) relaxed.dive(deadline);

    this.phase = 'Improving the plan';
    if (isSmall) this.improve(deadline.isOver);
    if (this.isDone() || !relaxed.dual) return { incumbent, notes: [] };
    await using proof = startProof(problem, incumbent, relaxed.dual, targetGap, deadline);
    if (proof) await this.improveBeside(proof, isSmall);
    else this.improve(this.isDone);
    const notes = proof?.failure ? [`HiGHS gave up closing the gap: ${proof.failure}`] : [];
    return { incumbent, notes };
  }

  private improve(shouldStop: () => boolean): void {
    const start = shouldStop() ? undefined : this.appraiser.appraise(this.incumbent.best);
    if (start) new LocalSearch(this.problem, this.appraiser, start, shouldStop).descend();
  }

  /** Goes on improving the best plan, its own or that of HiGHS, while HiGHS lowers the bound. */
  private async improveBeside(proof: BranchAndCut, isImproved: boolean): Promise<void> {
    const { incumbent, appraiser } = this;
    let latest: MipSolution | undefined;
    const listen = (): MipSolution | undefined => {
      for (const { solution, bound = Infinity } of proof.news()) {
        latest = solution ?? latest;
        incumbent.tighten(bound);
      }
      return latest && incumbent.isBeatenBy(latest.profit) ? latest : undefined;
    };

    this.phase = 'Proving the optimum';
    while (!this.isDone()) {
      const wasRunning = proof.isRunning;
      const better = listen();
      if (better) {
        latest = undefined;
        appraiser.appraise(fromColumns(better.columns));
      }
      if (better || !isImproved) this.improve(() => listen() !== undefined || this.isDone());
      else if (wasRunning) await proof.wait();
      else return;
      isImproved = true;
    }
  }
}

export function searchAllocation(
  problem: AllocationProblem,
  settings: SearchSettings,
): Promise<SearchOutcome> {
  return new AllocationSearch(problem, settings).run();
}
