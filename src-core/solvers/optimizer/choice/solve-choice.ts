import type { Plan, Status } from '../../../model/result.ts';
import { limitDeadline, shareOf, type Job, type Outcome } from '../../engine.ts';
import { nothingWorthwhile, searchAllocation, type SearchOutcome } from '../allocation/search.ts';
import { singleProblem, type AllocationProblem } from '../problem.ts';
import { ACCEPTED_REGRET, Contest, type Deal } from './contest.ts';
import { Deterrence } from './deterrence.ts';
import { reachEquilibrium } from './equilibrium.ts';
import { Game } from './game.ts';
import { idleSettled } from './idle.ts';
import { LeaderSearch } from './leader-search.ts';
import { buildMarket } from './market.ts';

/** Each of the time that is left when its stage begins. */
const TIME_SHARES = { single: 0.1, turns: 0.35, search: 0.45, deterrence: 0.5, play: 0.15 };
/** The single optimum is only a yardstick here. */
const SINGLE_SECONDS = 10;
const SINGLE_GAP = 5e-3;
/** A follower that earns more than this many entry barriers cannot be kept out at a profit. */
const DETERRABLE_BARRIERS = 3;
const HEARTBEAT_SECONDS = 1;

function plansOf({ pair }: Deal): Plan[] {
  return pair.map(({ plan }) => plan);
}

/** The leader takes turns, then searches for a commitment that beats doing so. */
class ChoiceSolve {
  private readonly job: Job;
  private readonly contest: Contest;
  private readonly game: Game;
  private phase = '';
  private lastReport = 0;
  private wasCutShort = false;

  constructor(job: Job, singleProfit: number) {
    const market = buildMarket(job.scenario);
    this.job = job;
    this.game = new Game(market);
    const idle: Deal = {
      pair: [idleSettled(market.problems[0]), idleSettled(market.problems[1])],
      strategy: this.game.strategy,
    };
    this.contest = new Contest(market, job.deadline, singleProfit, idle, () => this.report());
  }

  run(): Outcome {
    const { contest, job } = this;
    const idle = contest.best;
    this.enter('Taking turns');
    this.settleGame(TIME_SHARES.turns);
    const turns = contest.best;
    if (!job.deadline.isOver()) this.lead();

    const { best } = contest;
    const held = best.strategy.held.filter(
      (at) => best.pair[0].spaces[at] > turns.pair[0].spaces[at],
    );
    return {
      status: this.status(),
      plans: plansOf(best),
      regret: best.regret,
      takeTurns: turns === idle ? undefined : { plans: plansOf(turns), regret: turns.regret },
      heldStations: held.sort((a, b) => a - b).map((at) => job.scenario.stations[at].id),
    };
  }

  private lead(): void {
    const { contest, game } = this;
    const { deadline } = this.job;
    this.enter('Searching for stations to hold');
    const searchTime = shareOf(deadline, TIME_SHARES.search);
    const search = new LeaderSearch(contest, game, () => {
      if (deadline.elapsedSeconds() > this.lastReport + HEARTBEAT_SECONDS) this.report();
      return searchTime.isOver();
    });
    const strategy = search.explore();
    this.wasCutShort = searchTime.isOver();
    game.commitTo(strategy);
    game.play(game.both, contest.patience, shareOf(deadline, TIME_SHARES.play).isOver);

    if (game.follower.profit() < DETERRABLE_BARRIERS * contest.entryBarrier()) {
      this.enter('Trying to keep the follower out');
      const time = shareOf(deadline, TIME_SHARES.deterrence);
      new Deterrence(contest, time).search(strategy, game.leader.profit());
    }
    if (!contest.isWorthPursuing(game.leader.profit())) return;
    this.enter("Settling the follower's answer");
    this.settleGame(1);
  }

  private settleGame(timeShare: number): void {
    const { contest, game } = this;
    const time = shareOf(this.job.deadline, timeShare);
    game.play(game.both, contest.patience, shareOf(time, TIME_SHARES.play).isOver);
    reachEquilibrium(contest, game, time);
  }

  private status(): Status {
    const stop = this.job.deadline.reason() ?? (this.wasCutShort ? 'time-limit' : undefined);
    const { regret = Infinity } = this.contest.best;
    return stop ?? (regret <= ACCEPTED_REGRET ? 'converged' : 'heuristic');
  }

  private enter(phase: string): void {
    this.phase = phase;
    this.report();
  }

  private report(): void {
    const { best } = this.contest;
    const profits = plansOf(best).map((plan) => plan.profit);
    const seconds = (this.lastReport = this.job.deadline.elapsedSeconds());
    this.job.progress({
      kind: 'search',
      seconds,
      phase: this.phase,
      profits,
      bounds: [],
      regret: best.regret,
    });
  }
}

/** The choice market in expected flows. */
export async function solveChoice(job: Job): Promise<Outcome> {
  const { scenario } = job;
  const solveAlone = (problem: AllocationProblem): Promise<SearchOutcome> => {
    const deadline = limitDeadline(shareOf(job.deadline, TIME_SHARES.single), SINGLE_SECONDS);
    return searchAllocation(problem, { deadline, targetGap: SINGLE_GAP, givesUp: true });
  };
  const leader = await solveAlone(singleProblem(scenario));
  const singleOptimum = { profit: leader.incumbent.best.profit, bound: leader.incumbent.bound };
  if (leader.gaveUp) {
    const { problems } = buildMarket(scenario);
    const follower = await solveAlone(problems[1]);
    if (follower.gaveUp) {
      const notes = [leader, follower].map(({ incumbent }, index) =>
        nothingWorthwhile(scenario.operators[index].name, incumbent.bound, scenario.currency),
      );
      const plans = problems.map((problem) => idleSettled(problem).plan);
      return { status: 'heuristic', plans, singleOptimum, notes };
    }
  }
  return { ...new ChoiceSolve(job, singleOptimum.profit).run(), singleOptimum };
}
