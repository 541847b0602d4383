/**
 * A follower needs whole spaces and cars, so it stays out even where a fractional one would earn a
 * little. This search seeks the cheapest commitment at which every follower does.
 */
import { ACCEPTED_REGRET } from '../../regret.ts';
import { bestReplies } from './best-reply.ts';
import { CommitmentSearch, type Trial } from './commitments.ts';
import { regretOf, type Profile } from './equilibrium.ts';
import type { Position } from './game.ts';
import { LEADER } from './market.ts';
import type { Stage } from './stage.ts';

/** Where a follower only just enters, the leader reshapes its day against that very plan. */
async function standAlone(
  stage: Stage,
  start: Position,
  onProfile: (profile: Profile) => void,
): Promise<Profile | undefined> {
  const { mostTargetings, nearMissRegret, timeShares } = stage.solve.market.parameters;
  for (let [position, targetings] = [start, 0]; ; targetings++) {
    const whole = await stage.part(timeShares.deterring).run('makeWholeAlone', position, {});
    const plans = whole.value;
    const replies =
      plans && (await bestReplies(stage.part(timeShares.deterring), whole.position, plans));
    if (!plans || !replies) return undefined;
    const profile = { plans, commitment: position.commitment, replies };
    const regret = regretOf(profile);
    onProfile(profile);
    if (regret <= ACCEPTED_REGRET) return profile;
    if (targetings === mostTargetings || regret > nearMissRegret || stage.mustStop())
      return profile;
    const { operator, best } = replies.reduce((a, b) => (b.regret > a.regret ? b : a));
    ({ position } = await stage
      .part(timeShares.deterring)
      .run('targetEntrant', whole.position, { operator, entry: best }));
  }
}

/** Starts from the best commitment that lets followers in, and gives up once it earns less. */
export async function deterEntry(
  stage: Stage,
  accommodating: Trial,
  { usualSpaces, roundingLoss }: { usualSpaces: number[]; roundingLoss: number },
  onProfile: (profile: Profile) => void,
): Promise<void> {
  const { market, floor } = stage.solve;
  const { parameters } = market;
  const { timeShares } = parameters;
  let barrier =
    parameters.nearMissRegret * floor + parameters.barrierInRoundingLosses * roundingLoss;
  const bestEntry = ({ profits }: { profits: number[] }): number => Math.max(...profits.slice(1));
  // Opening costs make the fractional game keep followers out by itself.
  if (market.costsToOpen && bestEntry(accommodating) <= 0) return;
  if (bestEntry(accommodating) >= parameters.deterrableBarriers * barrier) return;

  let latest = accommodating;
  for (const aggression of parameters.deterringAggressions) {
    if (stage.mustStop()) return;
    const search = new CommitmentSearch(stage.part(timeShares.deterring), latest, usualSpaces);
    latest = await search.deter({ ...latest.position.commitment, aggression });
    if (!latest.position.commitment.deters) return;
    const rested = await stage.part(timeShares.deterring).run('rest', latest.position, {});
    if (rested.profits[LEADER] < accommodating.profits[LEADER]) return;
    if (bestEntry(rested) > barrier) continue;
    const profile = await standAlone(stage, rested.position, onProfile);
    if (!profile?.replies || regretOf(profile) <= ACCEPTED_REGRET) return;
    // Now the barrier has been measured: it is what whole numbers cost these entrants.
    barrier =
      parameters.nearMissRegret * floor +
      Math.max(...profile.replies.map((reply) => reply.roundingLoss));
  }
}
