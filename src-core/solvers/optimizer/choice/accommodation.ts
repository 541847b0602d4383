import type { CommitmentSearch, Trial } from './commitments.ts';
import { reachEquilibrium, type Profile } from './equilibrium.ts';
import type { Commitment } from './game.ts';
import { LEADER } from './market.ts';
import type { Stage } from './stage.ts';
import type { Outcome } from './tasks.ts';

/** A commitment that was found elsewhere, played out from this game. */
export function commitTo(commitment: Commitment, stage: Stage, from: Outcome): Promise<Trial> {
  const { opening } = stage.solve.market.parameters.timeShares;
  return stage.part(opening).run('tryCommitment', from.position, { commitment, toBeat: -Infinity });
}

async function settle(
  stage: Stage,
  trial: Trial,
  onProfile: (profile: Profile) => void,
): Promise<Profile | undefined> {
  const { opening } = stage.solve.market.parameters.timeShares;
  const { position } = await stage.part(opening).run('rest', trial.position, {});
  return reachEquilibrium(stage, position, onProfile);
}

/** Whether a follower enters that the trial saw staying out, as where stations cost to open. */
function isDefied({ profits }: Trial, { plans }: Profile): boolean {
  return plans.some(
    ({ plan }, operator) => operator !== LEADER && profits[operator] <= 0 && plan.profit > 0,
  );
}

/**
 * Settles the followers' answer to the best commitment, and while they defy it, to ever sturdier
 * ones. `onProfile` is told which attempt a profile belongs to.
 */
export async function accommodate(
  stage: Stage,
  search: CommitmentSearch,
  found: Trial,
  takingTurns: Promise<Profile | undefined>,
  onProfile: (profile: Profile, attempt: number) => void,
): Promise<void> {
  let bestProfit = -Infinity;
  for (let [trial, attempt] = [found, 0]; ; attempt++) {
    const { commitment } = trial.position;
    const commitsToNothing = commitment.held.length === 0 && commitment.aggression === 0;
    const profile = await (commitsToNothing
      ? takingTurns
      : settle(stage, trial, (latest) => onProfile(latest, attempt)));
    if (!profile || !isDefied(trial, profile)) return;
    bestProfit = Math.max(bestProfit, profile.plans[LEADER].plan.profit);
    const sturdier = search.sturdier(commitment, bestProfit);
    if (!sturdier || stage.mustStop()) return;
    trial = await commitTo(sturdier, stage, trial);
  }
}
