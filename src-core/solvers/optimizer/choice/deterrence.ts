import { shareOf, type Deadline } from '../../engine.ts';
import { bestReply, type Reply } from './best-reply.ts';
import { ACCEPTED_REGRET, type Contest } from './contest.ts';
import { DeterrenceGame } from './deterrence-game.ts';
import type { Strategy } from './game.ts';
import { idleSettled } from './idle.ts';
import { LeaderSearch } from './leader-search.ts';
import { settle, type Settled } from './settle.ts';
import type { Pair } from './travellers.ts';
import { makeLeaderWhole } from './whole-allocation.ts';

/** Each is tried only if the follower still enters at the one before. */
const RISING_SPITES = [1.5, 4, 10];
/** Against one known way to enter, spite is cheap, so it is this much stronger. */
const AIMED_SPITE_FACTOR = 2.5;
/** A reply that gains more than this is not worth aiming at. */
const NEAR_MISS_REGRET = 0.05;
const MOST_AIMS = 2;
/** With no rival to upset it, a finely tuned allocation keeps what it gains. */
const LEADER_ROUNDING_LOSS = 0.0003;
/** Of the time that is left. */
const SEARCH_TIME_SHARE = 0.3;
const STEP_TIME_SHARE = 0.1;

/** Looks for the cheapest commitment at which the follower's best reply is to stay out. */
export class Deterrence {
  private readonly contest: Contest;
  private readonly game: DeterrenceGame;
  private readonly deadline: Deadline;

  constructor(contest: Contest, deadline: Deadline) {
    this.contest = contest;
    this.game = new DeterrenceGame(contest.market);
    this.deadline = deadline;
  }

  /** Gives up once the leader would earn less than `profitToBeat`. */
  search(start: Strategy, profitToBeat: number): void {
    const { contest, game, deadline } = this;
    let strategy = start;
    for (const spite of RISING_SPITES) {
      const search = new LeaderSearch(contest, game, shareOf(deadline, SEARCH_TIME_SHARE).isOver);
      strategy = search.refine({ ...strategy, spite });
      game.commitTo(strategy);
      this.playOn();
      const profit = game.leader.profit();
      if (deadline.isOver() || profit < profitToBeat || !contest.isWorthPursuing(profit)) return;
      if (game.follower.profit() <= contest.entryBarrier() && this.keepsOut(strategy)) return;
    }
  }

  /** Where the follower only just enters, the leader reshapes its day against that very plan. */
  private keepsOut(strategy: Strategy): boolean {
    const { game } = this;
    let reply = this.offerAlone();
    for (let aims = 0; reply && reply.regret > ACCEPTED_REGRET; aims++) {
      if (aims === MOST_AIMS || reply.regret > NEAR_MISS_REGRET) return false;
      game.commitTo({ ...strategy, spite: AIMED_SPITE_FACTOR * game.strategy.spite });
      game.follower.fix(reply.settled);
      this.playOn();
      reply = this.offerAlone();
    }
    return reply !== undefined;
  }

  private offerAlone(): Reply | undefined {
    const { contest, game, deadline } = this;
    const stayingOut = idleSettled(contest.market.problems[1]);
    const whole = makeLeaderWhole(contest, game, LEADER_ROUNDING_LOSS, this.step());
    this.playOn();
    const sketch = game.leader.sketch(whole);
    const plans = settle(
      contest.market,
      [sketch, stayingOut],
      ['adapts', 'frozen'],
      deadline.isOver,
    );
    if (!plans) return undefined;
    const pair: Pair<Settled> = [plans[0], stayingOut];
    const reply = bestReply(contest, pair, deadline);
    if (reply) contest.offer({ pair, strategy: game.strategy, regret: reply.regret });
    return reply;
  }

  private playOn(): void {
    this.game.play(this.game.both, this.contest.patience, this.step());
  }

  private step(): () => boolean {
    return shareOf(this.deadline, STEP_TIME_SHARE).isOver;
  }
}
