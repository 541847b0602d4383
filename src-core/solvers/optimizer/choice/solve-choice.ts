import { workerUrl } from '../../../files/worker-url.ts';
import type { Plan, SingleOptimum, Status } from '../../../model/result.ts';
import { marketOperators } from '../../../presentation/names.ts';
import { Crew } from '../../crew.ts';
import { shareOf, type Job, type Outcome } from '../../engine.ts';
import { mostGameThreads } from '../../memory.ts';
import { ACCEPTED_REGRET, regretFloor } from '../../regret.ts';
import { nothingWorthwhile, type SearchOutcome } from '../allocation/search.ts';
import { singleProblem, type AllocationProblem } from '../problem.ts';
import { accommodate, commitTo } from './accommodation.ts';
import { stepsAsOne } from './coarse-steps.ts';
import { CommitmentSearch } from './commitments.ts';
import { deterEntry } from './deterrence.ts';
import { bestForLeader, reachEquilibrium, regretOf, type Profile } from './equilibrium.ts';
import { NO_COMMITMENT } from './game.ts';
import { ChoiceMarket, LEADER } from './market.ts';
import { CHOICE_PARAMETERS, type TimeShares } from './parameters.ts';
import { refineAllocation } from './small-markets.ts';
import { Stage, type Manner, type Solve } from './stage.ts';
import { choiceCraft, type Outcome as TaskOutcome } from './tasks.ts';
import { Yardstick } from './yardstick.ts';

const HEARTBEAT_SECONDS = 1;
/** In slots and rows, times operators: a smaller market is solved before a thread could start. */
const SMALLEST_FOR_THREADS = 1500;

function plansOf({ plans, replies }: Profile): Plan[] {
  return plans.map(({ plan }, operator) => {
    const reply = replies?.find((one) => one.operator === operator);
    return reply ? { ...plan, regret: reply.regret } : plan;
  });
}

function optimumOf({ incumbent }: SearchOutcome): SingleOptimum {
  return { profit: incumbent.best.profit, bound: incumbent.bound };
}

function knownRegret(profile: Profile): number | undefined {
  return profile.replies && regretOf(profile);
}

/** The operators take turns, and meanwhile the leader searches for a commitment that beats that. */
class ChoiceSolve implements Solve {
  readonly market: ChoiceMarket;
  readonly crew: Solve['crew'];
  readonly deadline: Job['deadline'];
  floor = regretFloor(0);
  wasCutShort = false;
  private readonly job: Job;
  private readonly timeShares: TimeShares;
  private readonly idle: Profile;
  /** The latest of each line of search. Their order, not their timing, decides a tie. */
  private turns?: Profile;
  private readonly committed: Profile[] = [];
  private refined?: Profile;
  private readonly deterring: Profile[] = [];
  private phase = 'Taking turns';
  private lastReport = 0;

  constructor(job: Job, market: ChoiceMarket, crew: Solve['crew']) {
    this.job = job;
    this.market = market;
    this.timeShares = market.parameters.timeShares;
    this.crew = crew;
    this.deadline = job.deadline;
    this.idle = {
      plans: market.problems.map((_, operator) => market.stayingOut(operator)),
      commitment: NO_COMMITMENT,
    };
  }

  async run(): Promise<Outcome> {
    const { scenario } = this.job;
    this.report();
    const opened = this.stage(this.timeShares.opening).run('open', undefined, {});
    await using single = this.yardstick(singleProblem(scenario));
    const [opening, singleProfit] = await Promise.all([opened, single.firstProfit]);
    const hopeless = singleProfit > 0 ? undefined : await this.hopelessOutcome(await single.wait());
    if (hopeless) return hopeless;
    this.floor = regretFloor(singleProfit);
    if (single.wasCutShort) this.wasCutShort = true;

    const resting = this.stage(this.timeShares.opening).run('rest', opening.position, {});
    const takingTurns = this.takeTurns(resting);
    await Promise.all([takingTurns, this.lead(resting, takingTurns)]);
    if (this.market.isSmall) {
      const { position } = await resting;
      const starts = [...new Set([this.best, ...this.profiles.reverse()])];
      await refineAllocation(this.stage(this.timeShares.answer), position, starts, (profile) => {
        this.refined = profile;
      });
    }
    this.report();
    return { ...this.outcome(), singleOptimum: optimumOf(await single.finish()) };
  }

  onTask(): void {
    if (this.deadline.elapsedSeconds() > this.lastReport + HEARTBEAT_SECONDS) this.report();
  }

  private async takeTurns(resting: Promise<TaskOutcome>): Promise<Profile | undefined> {
    const { position } = await resting;
    return reachEquilibrium(
      this.stage(this.timeShares.turns, { isUrgent: true }),
      position,
      (profile) => {
        this.turns = profile;
        this.report();
      },
    );
  }

  private async lead(
    resting: Promise<TaskOutcome>,
    takingTurns: Promise<Profile | undefined>,
  ): Promise<void> {
    const isCoarse = stepsAsOne(this.market.scenario, this.market.parameters) > 1;
    const searching = this.stage(this.timeShares.commitments, { isCoarse });
    const origin = await (isCoarse ? searching.run('rest', undefined, {}) : resting);
    this.report('Searching for stations to hold');
    const search = new CommitmentSearch(searching, origin, origin.spaces);
    const explored = await search.explore();
    const start = await resting;
    if (this.deadline.isOver()) return;

    this.report("Settling the followers' answer");
    const stage = this.stage(this.timeShares.answer);
    const found = isCoarse ? await commitTo(explored.position.commitment, stage, start) : explored;
    const deter = async (): Promise<void> => {
      const turns = await takingTurns;
      const roundingLoss = Math.max(
        0,
        ...(turns?.replies ?? []).map((reply) => reply.roundingLoss),
      );
      await deterEntry(stage, found, { usualSpaces: start.spaces, roundingLoss }, (profile) => {
        this.deterring.push(profile);
        this.report('Trying to keep the followers out');
      });
    };
    const accommodating = accommodate(stage, search, found, takingTurns, (profile, attempt) => {
      this.committed[attempt] = profile;
      this.report();
    });
    await Promise.all([accommodating, deter()]);
  }

  private yardstick(problem: AllocationProblem): Yardstick {
    return new Yardstick(
      problem,
      shareOf(this.deadline, this.timeShares.single),
      this.market.isSmall,
    );
  }

  /** Where no operator could earn anything worthwhile even alone, all stay out. */
  private async hopelessOutcome(leader: SearchOutcome): Promise<Outcome | undefined> {
    if (!leader.gaveUp) return undefined;
    const { scenario, problems, followers } = this.market;
    const alone = [leader];
    for (const operator of followers) {
      alone.push(await this.yardstick(problems[operator]).wait());
      if (!alone[operator].gaveUp) return undefined;
    }
    const names = marketOperators(scenario, alone.length);
    const notes = alone.map(({ incumbent }, at) =>
      nothingWorthwhile(names[at], incumbent.bound, scenario.currency),
    );
    return {
      status: 'heuristic',
      plans: plansOf(this.idle),
      singleOptimum: optimumOf(leader),
      notes,
    };
  }

  private get profiles(): Profile[] {
    const found = [this.idle, this.turns, ...this.committed, ...this.deterring, this.refined];
    return found.filter((profile) => profile !== undefined);
  }

  private get best(): Profile {
    return bestForLeader(this.profiles);
  }

  private outcome(): Outcome {
    const { best, turns } = this;
    const usual = (turns ?? this.idle).plans[LEADER].spaces;
    const { spaces } = best.plans[LEADER];
    const { maxSpaces } = this.market.problems[LEADER].limits;
    const full = [...spaces.keys()].filter((at) => spaces[at] === maxSpaces[at]);
    const held = (best === this.refined ? full : best.commitment.held).filter(
      (at) => spaces[at] > usual[at],
    );
    return {
      status: this.status(),
      plans: plansOf(best),
      regret: knownRegret(best),
      takeTurns: turns && { plans: plansOf(turns), regret: knownRegret(turns) },
      heldStations: held.sort((a, b) => a - b).map((at) => this.market.scenario.stations[at].id),
    };
  }

  private status(): Status {
    const stop = this.deadline.reason() ?? (this.wasCutShort ? 'time-limit' : undefined);
    return stop ?? (regretOf(this.best) <= ACCEPTED_REGRET ? 'converged' : 'heuristic');
  }

  private stage(timeShare: number, manner?: Manner): Stage {
    return new Stage(this, shareOf(this.deadline, timeShare), manner);
  }

  private report(phase = this.phase): void {
    const { best } = this;
    const seconds = (this.lastReport = this.deadline.elapsedSeconds());
    const profits = best.plans.map(({ plan }) => plan.profit);
    this.phase = phase;
    this.job.progress({
      kind: 'search',
      seconds,
      phase,
      profits,
      bounds: [],
      regret: knownRegret(best),
    });
  }
}

function threadsFor(market: ChoiceMarket): number {
  const isQuick = market.problems.length * market.size < SMALLEST_FOR_THREADS;
  return isQuick ? 1 : mostGameThreads(market.scenario);
}

/** The choice market in expected flows. The plan does not depend on `threads`. */
export async function solveChoice(
  job: Job,
  parameters = CHOICE_PARAMETERS,
  threads?: number,
): Promise<Outcome> {
  // The threads need neither the observed days nor the map.
  const scenario = { ...job.scenario, history: undefined, map: undefined };
  const market = new ChoiceMarket(scenario, parameters);
  const script = workerUrl('choice', import.meta.url);
  await using crew = new Crew(
    script,
    { scenario, parameters },
    threads ?? threadsFor(market),
    choiceCraft,
  );
  crew.start();
  return await new ChoiceSolve(job, market, crew).run();
}
