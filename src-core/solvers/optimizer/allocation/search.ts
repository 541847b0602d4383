import type { Deadline } from '../../engine.ts';
import type { BranchAndCut } from '../exact/branch-and-cut.ts';
import { fromColumns } from '../exact/formulation.ts';
import type { AllocationProblem } from '../problem.ts';
import { FlowAppraiser } from './flow-appraiser.ts';
import { Incumbent } from './incumbent.ts';
import { LocalSearch } from './local-search.ts';
import { startProof } from './proof.ts';
import { RelaxedStage, type Accuracy } from './relaxed-stage.ts';

const FIRST_PLAN: Accuracy = { gap: 5e-3, maxEpochs: 30, timeShare: 0.3 };
const CLOSE: Accuracy = { gap: 3e-4, maxEpochs: 70, timeShare: 0.4 };
const TIGHT: Accuracy = { gap: 1e-5, maxEpochs: 160, timeShare: 0.4 };
const EXACT: Accuracy = { gap: 1e-7, maxEpochs: 100, timeShare: 0.3 };

/** Up to here everything is quick, so the search goes for the very optimum before it looks up. */
const SMALL_SLOTS = 1000;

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
  private phase = 'Bounding the profit';

  constructor(problem: AllocationProblem, settings: SearchSettings) {
    this.problem = problem;
    this.settings = settings;
    this.incumbent = new Incumbent(problem, (now) => settings.onProgress?.(this.phase, now));
    this.appraiser = new FlowAppraiser(problem, this.incumbent, settings.deadline.isOver);
  }

  private readonly isDone = (): boolean =>
    this.incumbent.gap <= this.settings.targetGap || this.settings.deadline.isOver();

  async run(): Promise<SearchOutcome> {
    const { problem, incumbent } = this;
    const { deadline, targetGap } = this.settings;
    const isSmall = problem.days.length * problem.slots.count <= SMALL_SLOTS;
    const relaxed = new RelaxedStage(problem, this.appraiser, incumbent);
    for (const accuracy of isSmall ? [EXACT] : [FIRST_PLAN, CLOSE, TIGHT]) {
      this.phase = 'Bounding the profit';
      relaxed.converge(accuracy, deadline, this.isDone);
      this.phase = 'Rounding to whole spaces and cars';
      relaxed.round(this.isDone);
    }

    this.phase = 'Improving the plan';
    if (isSmall) this.improve(deadline.isOver);
    if (this.isDone() || !relaxed.dual) return { incumbent, notes: [] };
    await using proof = startProof(problem, incumbent, relaxed.dual, targetGap, deadline);
    if (!isSmall) this.improve(this.isDone);
    if (!proof) return { incumbent, notes: [] };

    this.phase = 'Proving the optimum';
    await this.follow(proof);
    const notes = proof.failure
      ? [`HiGHS stopped before the gap was closed: ${proof.failure}`]
      : [];
    return { incumbent, notes };
  }

  private improve(shouldStop: () => boolean): void {
    const start = shouldStop() ? undefined : this.appraiser.appraise(this.incumbent.best);
    if (start) new LocalSearch(this.problem, this.appraiser, start, shouldStop).descend();
  }

  private async follow(proof: BranchAndCut): Promise<void> {
    const { incumbent, appraiser } = this;
    do {
      const news = await proof.collect();
      const before = incumbent.best;
      const solution = news.findLast((item) => item.solution)?.solution;
      if (solution) appraiser.appraise(fromColumns(solution));
      for (const { bound = Infinity } of news) incumbent.tighten(bound);
      if (incumbent.best !== before) this.improve(this.isDone);
    } while (proof.hasMore && !this.isDone());
  }
}

export function searchAllocation(
  problem: AllocationProblem,
  settings: SearchSettings,
): Promise<SearchOutcome> {
  return new AllocationSearch(problem, settings).run();
}
