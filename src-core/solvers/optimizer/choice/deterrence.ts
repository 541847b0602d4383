import { shareOf, type Deadline } from '../../engine.ts';
import { bestReply } from './best-reply.ts';
import { ACCEPTED_REGRET, type Contest } from './contest.ts';
import { DeterrenceGame } from './deterrence-game.ts';
import type { Strategy } from './game.ts';
import { idleSettled } from './idle.ts';
import { LeaderSearch } from './leader-search.ts';
import { settle, type Settled } from './settle.ts';
import type { Pair } from './travellers.ts';
import { makeLeaderWhole } from './whole-allocation.ts';

/** Each is tried only if the follower still enters at the one before. */
const RISING_SPITES = [1.5, 4, 10, 30];
/** Of the time that is left. */
const SEARCH_TIME_SHARE = 0.3;
const STEP_TIME_SHARE = 0.1;

/** Looks for the cheapest commitment at which the follower's best reply is to stay out. */
export function deter(
  contest: Contest,
  start: Strategy,
  closeCalls: number[],
  profitToBeat: number,
  deadline: Deadline,
): void {
  const { market, patience } = contest;
  const game = new DeterrenceGame(market);
  const stayingOut = idleSettled(market.problems[1]);
  const step = (): (() => boolean) => shareOf(deadline, STEP_TIME_SHARE).isOver;
  let strategy = start;
  for (const spite of RISING_SPITES) {
    const search = new LeaderSearch(contest, game, shareOf(deadline, SEARCH_TIME_SHARE).isOver);
    strategy = search.refine({ ...strategy, spite }, closeCalls);
    game.commitTo(strategy);
    game.play(game.both, patience, step());
    if (process.env.DBG)
      console.log(
        'deter',
        strategy.held.length,
        spite,
        game.leader.profit(),
        game.follower.profit(),
        process.cpuUsage().user / 1e6,
      );
    const profit = game.leader.profit();
    if (profit < profitToBeat || !contest.isWorthPursuing(profit)) return;

    const whole = makeLeaderWhole(contest, game, step());
    game.play(game.both, patience, step());
    const sketch = game.leader.sketch(whole);
    const settled = settle(market, [sketch, stayingOut], ['adapts', 'frozen'], deadline.isOver);
    if (!settled) return;
    const pair: Pair<Settled> = [settled[0], stayingOut];
    const reply = bestReply(contest, pair, deadline);
    if (!reply) return;
    contest.offer({ pair, strategy, regret: reply.regret });
    if (reply.regret <= ACCEPTED_REGRET) return;
  }
}
