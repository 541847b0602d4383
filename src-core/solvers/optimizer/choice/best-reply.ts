import { sum } from '../../../model/numbers.ts';
import type { Position } from './game.ts';
import type { FeasiblePlan } from './market.ts';
import type { Stage } from './stage.ts';
import type { ReplyStart } from './tasks.ts';

export interface BestReply {
  operator: number;
  best: FeasiblePlan;
  /** Its gain, over the follower's profit or the floor. */
  regret: number;
  /** What whole spaces and cars cost it. */
  roundingLoss: number;
}

/**
 * A follower's best whole plan against the others' spaces and stock, sought from its own plan, from
 * nothing and from an overwhelming one. Staying out is a reply too. Undefined if the run was
 * stopped first; the end of the stage only cuts the searches short.
 */
async function bestReply(
  stage: Stage,
  position: Position,
  plans: FeasiblePlan[],
  operator: number,
): Promise<BestReply | undefined> {
  const { market, floor, deadline } = stage.solve;
  const [own, out] = [plans[operator], market.stayingOut(operator)];
  const scale = Math.max(own.plan.profit, floor);
  const resolution = market.parameters.replyResolution * scale;
  const starts: ReplyStart[] = ['its plan', 'nothing', 'overwhelming'];
  const relaxed = await Promise.all(
    starts.map((start) => stage.run('relaxReply', position, { plans, operator, start })),
  );
  const distinct = relaxed.filter(
    ({ value }, index) =>
      (market.isSmall && index === 0) ||
      (value > own.plan.profit &&
        relaxed
          .slice(0, index)
          .every(
            (earlier) =>
              earlier.value <= own.plan.profit || Math.abs(earlier.value - value) > resolution,
          )),
  );
  const hasEntered = sum(own.spaces) > sum(out.spaces);
  const replies = await Promise.all(
    distinct.map((start, index) => {
      const known =
        (hasEntered || market.isSmall) && index === 0
          ? [{ spaces: own.spaces, cars: own.cars }]
          : [];
      return stage.run('makeReplyWhole', start.position, { plans, operator, known });
    }),
  );
  if (deadline.isOver()) return undefined;
  const best = [out, ...replies.map(({ value }) => value ?? own)].reduce(
    (kept, reply) => (reply.plan.profit > kept.plan.profit ? reply : kept),
    own,
  );
  const roundingLoss = Math.max(0, ...relaxed.map(({ value }) => value - best.plan.profit));
  return { operator, best, regret: (best.plan.profit - own.plan.profit) / scale, roundingLoss };
}

/** Every follower's best reply, in their order; undefined if the run was stopped first. */
export async function bestReplies(
  stage: Stage,
  position: Position,
  plans: FeasiblePlan[],
): Promise<BestReply[] | undefined> {
  const replies = await Promise.all(
    stage.solve.market.followers.map((operator) => bestReply(stage, position, plans, operator)),
  );
  return replies.every((reply) => reply !== undefined) ? replies : undefined;
}
