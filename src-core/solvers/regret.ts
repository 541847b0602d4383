/** What counts as an equilibrium, in every engine. These define a result, and are not for tuning. */

export const ACCEPTED_REGRET = 0.01;
const FLOOR_SHARE = 0.05;
const SMALLEST_FLOOR = 1e-3;

/** Regret is measured against a follower's profit, or this floor where that is less. */
export function regretFloor(leadersProfitAlone: number): number {
  return Math.max(FLOOR_SHARE * leadersProfitAlone, SMALLEST_FLOOR);
}
