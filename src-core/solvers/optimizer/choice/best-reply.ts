import { sum } from '../../../model/numbers.ts';
import type { Allocation } from '../../../model/result.ts';
import { shareOf, type Deadline } from '../../engine.ts';
import { AIMED_REGRET, type Contest } from './contest.ts';
import { Game } from './game.ts';
import { idleSettled } from './idle.ts';
import { followerProblem, overwhelming } from './market.ts';
import { settle, type Settled } from './settle.ts';
import type { Pair } from './travellers.ts';
import { makeFollowerWhole } from './whole-allocation.ts';

/** Of the stage's time that is left, for each start; the rest is for settling and for later starts. */
const START_TIME_SHARE = 0.35;

export interface Reply {
  settled: Settled;
  regret: number;
}

/** A new game, so that nothing carries over from the search that is being judged. */
function replyFrom(contest: Contest, leader: Settled, start: Allocation): Game {
  const { deadline } = contest;
  const game = new Game(contest.market);
  const { follower } = game;
  game.leader.standAt(leader);
  game.restartFollower(start, deadline.isOver);
  game.play([follower], contest.patience, deadline.isOver);
  return game;
}

/**
 * The follower's best whole plan against the leader's spaces and stock, from several starts:
 * its plan in the pair, nothing, and an overwhelming one. Staying out is a reply too. Undefined
 * if the run was stopped before it had tried them all; the end of the stage only cuts the local
 * searches short.
 */
export function bestReply(
  contest: Contest,
  [leader, follower]: Pair<Settled>,
  stage: Deadline,
): Reply | undefined {
  const { market, patience, deadline } = contest;
  const problem = followerProblem(market, leader.spaces);
  const stayOut = idleSettled(problem);
  const scale = contest.scaleOf(follower.plan.profit);
  const entered = sum(follower.spaces) > sum(stayOut.spaces) ? [follower] : [];
  const replies = [follower, stayOut];
  const fractionalOptima: number[] = [];

  for (const start of [...entered, stayOut, overwhelming(problem, leader)]) {
    const game = replyFrom(contest, leader, start);
    const optimum = game.follower.profit();
    const resolution = Math.max(AIMED_REGRET * scale, contest.roundingLoss / 2);
    const isKnown = fractionalOptima.some((known) => Math.abs(known - optimum) <= resolution);
    if (isKnown || deadline.isOver()) continue;
    fractionalOptima.push(optimum);

    const { isOver } = shareOf(stage, START_TIME_SHARE);
    const whole = makeFollowerWhole(contest, game, leader, isOver, entered);
    game.play([game.follower], patience, deadline.isOver);
    const sketch = game.follower.sketch(whole);
    replies.push(
      ...(settle(market, [leader, sketch], ['frozen', 'adapts'], deadline.isOver) ?? []),
    );
  }
  if (deadline.isOver()) return undefined;
  const best = replies.reduce((kept, reply) =>
    reply.plan.profit > kept.plan.profit ? reply : kept,
  );
  return { settled: best, regret: (best.plan.profit - follower.plan.profit) / scale };
}
