import { sum } from '../../../model/numbers.ts';
import { ACCEPTED_REGRET } from '../../regret.ts';
import { bestReplies, type BestReply } from './best-reply.ts';
import type { Commitment, Position } from './game.ts';
import { LEADER, type ChoiceMarket, type FeasiblePlan } from './market.ts';
import type { Stage } from './stage.ts';

/** Every operator's plan, feasible together. With little regret, it is an equilibrium. */
export interface Profile {
  plans: FeasiblePlan[];
  commitment: Commitment;
  /** By follower. Absent until they have been sought. */
  replies?: BestReply[];
}

/** The largest of the followers'; Infinity where it is not known. */
export function regretOf({ replies }: Profile): number {
  return replies ? Math.max(...replies.map((reply) => reply.regret)) : Infinity;
}

/** The one that earns the leader the most, of those with an accepted or else the least regret. */
export function bestForLeader(profiles: Profile[]): Profile {
  const excess = (profile: Profile): number => Math.max(regretOf(profile), ACCEPTED_REGRET);
  return profiles.reduce((best, profile) => {
    if (excess(profile) !== excess(best)) return excess(profile) < excess(best) ? profile : best;
    return profile.plans[LEADER].plan.profit >= best.plans[LEADER].plan.profit ? profile : best;
  });
}

/** The plans once these replies are taken up, the keenest first, as far as the stations have room. */
function withReplies(
  { scenario }: ChoiceMarket,
  plans: FeasiblePlan[],
  replies: BestReply[],
): FeasiblePlan[] {
  const fits = (all: FeasiblePlan[]): boolean =>
    scenario.stations.every(
      ({ capacity }, at) => sum(all.map(({ spaces }) => spaces[at])) <= capacity,
    );
  return replies.reduce((taken, { operator, best }) => {
    const next = taken.with(operator, best);
    return fits(next) ? next : taken;
  }, plans);
}

/**
 * From a game at rest to whole plans, and on by best replies until no follower has more than a
 * little regret. `onProfile` gets each profile that is the nearest to an equilibrium so far, even
 * if the leader earns less in it: it is the likelier. The last of them is returned.
 */
export async function reachEquilibrium(
  stage: Stage,
  start: Position,
  onProfile: (profile: Profile) => void,
): Promise<Profile | undefined> {
  const { market } = stage.solve;
  const { replyResolution, replyRounds, timeShares } = market.parameters;
  const adaptingRounds = replyRounds * market.followers.length;
  // A search for a best reply may fall short of it by the resolution.
  const aim = ACCEPTED_REGRET - replyResolution;
  const { commitment } = start;
  let nearest: Profile | undefined;
  let step = await stage.part(timeShares.round).run('makeWhole', start, {});
  for (let round = 1; step.value; round++) {
    const { value: plans, position } = step;
    if (round === 1) onProfile({ plans, commitment });
    const replies = await bestReplies(stage.part(timeShares.round), position, plans);
    if (!replies) break;
    const profile = { plans, commitment, replies };
    if (!nearest || regretOf(profile) <= regretOf(nearest)) {
      nearest = profile;
      onProfile(profile);
    }

    if (regretOf(nearest) <= aim || round > 2 * adaptingRounds || stage.mustStop()) break;
    // Followers that all move at once can chase each other, so later only the keenest does.
    const keen = replies.filter((reply) => reply.regret > aim).sort((a, b) => b.regret - a.regret);
    const next = withReplies(market, plans, round === 1 ? keen : keen.slice(0, 1));
    const part = stage.part(timeShares.round);
    step = await (round <= adaptingRounds
      ? part.run('adopt', position, { allocations: next })
      : part.run('adoptRigidly', position, { plans: next }));
  }
  return nearest;
}
