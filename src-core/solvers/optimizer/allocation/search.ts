import { createDeadline, type Deadline } from '../../engine.ts';
import type { BranchAndCut } from '../exact/branch-and-cut.ts';
import { fromColumns } from '../exact/formulation.ts';
import type { MipSolution } from '../exact/highs.ts';
import { hasRules, type AllocationProblem } from '../problem.ts';
import { meetsDuty, mostServedProblem, servedIn } from './duty.ts';
import { FlowAppraiser } from './flow-appraiser.ts';
import { Incumbent, type Candidate } from './incumbent.ts';
import { LocalSearch } from './local-search.ts';
import { startProof, withNeededStations } from './proof.ts';
import { RelaxedStage, type Accuracy } from './relaxed-stage.ts';

const FIRST_PLAN: Accuracy = { gap: 5e-3, maxEpochs: 30, timeShare: 0.3 };
const CLOSE: Accuracy = { gap: 3e-4, maxEpochs: 70, timeShare: 0.4 };
const TIGHT: Accuracy = { gap: 1e-5, maxEpochs: 160, timeShare: 0.4 };
const EXACT: Accuracy = { gap: 1e-7, maxEpochs: 100, timeShare: 0.3 };

/** Up to here everything is quick, so the search goes for the very optimum, not the target gap. */
const SMALL_SLOTS = 1000;

/** A search with nothing worthwhile to find goes on this long, in case a proof is near. */
const HOPELESS_GRACE_SECONDS = { small: 6, large: 2 };

const MOST_SERVED_GAP = 1e-6;

/** A cancel before the first plan waits this long, to keep more than the idle one. */
const FIRST_PLAN_GRACE_SECONDS = 1;

export interface SearchSettings {
  deadline: Deadline;
  targetGap: number;
  /** Whether to stop, short of a proof, once the bound leaves nothing worth having. */
  givesUp?: boolean;
  /** Stops at the target gap even on a small problem, where the very optimum takes only seconds. */
  isRough?: boolean;
  /** Leaves the caller's thread free after the rounding: only HiGHS goes on. */
  skipsLocalSearch?: boolean;
  /** Called before the local search and HiGHS, whose race no two runs repeat. */
  onRounded?: (profit: number, wasCutShort: boolean) => void;
  /** Ends the search early, for a caller that needs only so much. */
  isEnough?: (best: Candidate) => boolean;
  onProgress?: (phase: string, incumbent: Incumbent) => void;
}

/** The most trips that a plan served, and that any can, on the sum of the days. */
export interface Shortfall {
  served: number;
  bound: number;
}

export interface SearchOutcome {
  incumbent: Incumbent;
  notes: string[];
  /** Whether it gave up, as `givesUp` allows. */
  gaveUp?: boolean;
  /** Whether a stage ended for lack of time, even if the search then ended by itself. */
  wasCutShort?: boolean;
  /** Where no plan met the duty. */
  shortfall?: Shortfall;
}

/**
 * The best allocation with a proven bound. The relaxation gives bounds and plans at any size, a
 * local search mends the rounding, and HiGHS closes whatever gap whole numbers leave.
 */
class AllocationSearch {
  private problem: AllocationProblem;
  private readonly settings: SearchSettings;
  private readonly incumbent: Incumbent;
  private readonly appraiser: FlowAppraiser;
  private readonly idle: Candidate;
  private readonly isSmall: boolean;
  private grace?: Deadline;
  private hopelessGrace?: Deadline;
  private phase = '';

  constructor(problem: AllocationProblem, settings: SearchSettings) {
    this.problem = problem;
    this.settings = settings;
    this.incumbent = new Incumbent(problem, (now) => settings.onProgress?.(this.phase, now));
    this.isSmall = problem.days.length * problem.slots.count <= SMALL_SLOTS && !settings.isRough;
    this.idle = this.incumbent.best;
    this.appraiser = new FlowAppraiser(problem, this.incumbent, this.isOver);
  }

  private readonly isOver = (): boolean => {
    const reason = this.settings.deadline.reason();
    if (reason !== 'cancelled' || this.incumbent.best !== this.idle) return reason !== undefined;
    this.grace ??= createDeadline(FIRST_PLAN_GRACE_SECONDS);
    return this.grace.isOver();
  };

  private readonly isCloseEnough = (): boolean =>
    this.incumbent.gap <= this.settings.targetGap ||
    (this.settings.isEnough?.(this.incumbent.best) ?? false);

  /** No plan can gain what one car and its space cost in a day. */
  private readonly isHopeless = (): boolean => {
    const { economics, duty } = this.problem;
    const worthwhile = economics.carCost + Math.min(...economics.spaceCost);
    if (!this.settings.givesUp || duty || this.incumbent.bound - this.idle.profit >= worthwhile)
      return false;
    this.hopelessGrace ??= createDeadline(HOPELESS_GRACE_SECONDS[this.isSmall ? 'small' : 'large']);
    return this.hopelessGrace.isOver();
  };

  private readonly isDone = (): boolean =>
    this.isCloseEnough() || this.settings.deadline.isOver() || this.isHopeless();

  async run(): Promise<SearchOutcome> {
    const relaxed = new RelaxedStage(this.problem, this.appraiser, this.incumbent);
    const outcome = await this.search(relaxed);
    const isShort = !this.isCloseEnough();
    const wasCutShort = isShort && (relaxed.wasCutShort || this.settings.deadline.isOver());
    return { ...outcome, gaveUp: isShort && this.isHopeless(), wasCutShort };
  }

  private async search(relaxed: RelaxedStage): Promise<SearchOutcome> {
    const { problem, incumbent, isSmall } = this;
    const { deadline, targetGap } = this.settings;
    if (!isSmall) relaxed.headStart(deadline);
    for (const accuracy of isSmall ? [EXACT] : [FIRST_PLAN, CLOSE, TIGHT]) {
      this.phase = 'Bounding the profit';
      relaxed.converge(accuracy, deadline, isSmall ? deadline.isOver : this.isDone);
      this.phase = 'Rounding to whole spaces and cars';
      relaxed.round(() => this.isCloseEnough() || this.isOver());
      const shortfall = incumbent.hasPlan ? undefined : await this.meetDuty();
      if (shortfall) return { incumbent, notes: [], shortfall };
      if (relaxed.isRoundingTheLoss()) break;
    }
    if (!this.isDone()) relaxed.dive(deadline);
    if (relaxed.dual) this.problem = withNeededStations(problem, incumbent, relaxed.dual);

    this.settings.onRounded?.(incumbent.best.profit, relaxed.wasCutShort || deadline.isOver());

    this.phase = 'Improving the plan';
    // Steps of one space seldom keep a zone rule, and are slow under a duty: HiGHS does not wait.
    const improvesFirst = isSmall && !hasRules(problem);
    if (improvesFirst) this.improve(deadline.isOver);
    if (this.isDone() || !relaxed.dual) return { incumbent, notes: [] };
    await using proof = startProof(this.problem, incumbent, relaxed.dual, targetGap, deadline);
    if (proof) await this.improveBeside(proof, improvesFirst);
    else this.improve(this.isDone);
    const notes = proof?.failure ? [`HiGHS gave up closing the gap: ${proof.failure}`] : [];
    return { incumbent, notes };
  }

  /** Where no rounding meets the duty, the plan that serves the most shows whether any does. */
  private async meetDuty(): Promise<Shortfall | undefined> {
    const { problem, incumbent } = this;
    const isEnough = (best: Candidate): boolean =>
      !problem.duty || meetsDuty(problem.duty, servedIn(best));
    const settings = {
      deadline: this.settings.deadline,
      targetGap: MOST_SERVED_GAP,
      isRough: true,
      isEnough,
    };
    const { best, bound } = (await searchAllocation(mostServedProblem(problem), settings))
      .incumbent;
    // Such a plan is all that there is, so it is finished even past the deadline.
    if (isEnough(best)) new FlowAppraiser(problem, incumbent, () => false).appraise(best);
    return incumbent.hasPlan
      ? undefined
      : { served: servedIn(best), bound: bound * problem.days.length };
  }

  private improve(shouldStop: () => boolean): void {
    if (this.settings.skipsLocalSearch) return;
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
        const { served, ...allocation } = fromColumns(this.problem, better.columns);
        if (served) appraiser.appraiseServing(allocation, served);
        else appraiser.appraise(allocation);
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

/** Why a search gave up. */
export function nothingWorthwhile(name: string, bound: number, currency: string): string {
  const most = `${Math.ceil(bound * 100) / 100} ${currency}`.trim();
  return (
    `Nothing worthwhile can be earned, so the search stopped: no plan earns ${name} more than ` +
    `${most} a day, and a car with its space costs more than could be gained. Check the prices and costs.`
  );
}
