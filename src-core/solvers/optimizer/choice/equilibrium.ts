import type { Allocation } from '../../../model/result.ts';
import { shareOf, type Deadline } from '../../engine.ts';
import { bestReply } from './best-reply.ts';
import { AIMED_REGRET, type Contest } from './contest.ts';
import type { Game } from './game.ts';
import { settle, type Settled } from './settle.ts';
import type { Pair } from './travellers.ts';
import { makeFollowerWhole, makeLeaderWhole } from './whole-allocation.ts';

/** Rounds in which the leader adapts its day to the reply, and all rounds. */
const ADAPTING_ROUNDS = 2;
const MOST_ROUNDS = 5;
const ADAPTING_SPITE = 1;
/** What rounding may cost the leader before a local search is worth its time. */
const LEADER_ROUNDING_LOSS = 0.005;
/** Of the time that is left, for each step toward a pair. */
const STEP_TIME_SHARE = 0.12;

/**
 * From a game at rest to whole plans that are feasible together, and on until the follower has
 * next to no regret. If adapting to its replies does not get there, the leader keeps its stock as
 * it is, so that the reply stays the best one. Every pair is offered to the contest. A round that
 * has begun is finished even past the stage's deadline.
 */
export function reachEquilibrium(contest: Contest, game: Game, deadline: Deadline): void {
  const { market, patience } = contest;
  const { leader, follower, both, strategy } = game;
  const step = (): (() => boolean) => shareOf(deadline, STEP_TIME_SHARE).isOver;
  const leaderWhole = makeLeaderWhole(contest, game, LEADER_ROUNDING_LOSS, step());
  const adaptTo = (reply: Allocation): Settled[] | undefined => {
    follower.fix(reply);
    // Spite cannot shrink a follower whose spaces and cars are fixed, so much of it only wastes.
    game.strategy = { ...strategy, spite: Math.min(strategy.spite, ADAPTING_SPITE) };
    game.play(both, patience, step());
    const [ownSketch, replySketch] = [leader.sketch(leaderWhole), follower.sketch(reply)];
    return settle(market, [ownSketch, replySketch], ['adapts', 'adapts'], contest.deadline.isOver);
  };

  game.releaseFollower();
  game.play(both, patience, step());
  let plans = adaptTo(makeFollowerWhole(contest, game, leaderWhole, step()));
  for (let round = 1; plans; round++) {
    const pair = plans as Pair<Settled>;
    contest.offer({ pair, strategy });
    const reply = bestReply(contest, pair, deadline);
    if (!reply) return;
    contest.offer({ pair, strategy, regret: reply.regret });
    // Each further round costs more than it gains, so the aim eases toward the accepted regret.
    if (reply.regret <= round * AIMED_REGRET || round === MOST_ROUNDS) return;
    if (deadline.isOver()) return;
    plans =
      round <= ADAPTING_ROUNDS
        ? adaptTo(reply.settled)
        : settle(market, [pair[0], reply.settled], ['rigid', 'rigid'], contest.deadline.isOver);
  }
}
