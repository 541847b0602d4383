import { makeFeasible } from './feasible-plans.ts';
import type { Game } from './game.ts';
import type { FeasiblePlan } from './market.ts';
import type { Player } from './player.ts';

const MOST_REPLAYS = 2;

/**
 * Feasible plans from a game whose allocations are fixed: the movers' days, beside the `others`.
 * A day that is too far from rest to be repaired is played on, until `isLate`. Undefined if stopped.
 */
export function plansOfGame(
  game: Game,
  movers: Player[],
  others: FeasiblePlan[],
  { isLate, shouldStop }: { isLate: () => boolean; shouldStop: () => boolean },
): FeasiblePlan[] | undefined {
  const { market } = game;
  for (let replays = 0; ; replays++) {
    const parts = game.players.map((player) =>
      movers.includes(player) ? player.relaxedPlan() : others[player.operator],
    );
    const plans = makeFeasible(market, parts, 'repair', shouldStop);
    if (plans || shouldStop()) return plans;
    if (isLate()) return makeFeasible(market, parts, 'cautious', shouldStop);
    if (replays === MOST_REPLAYS) {
      return (
        makeFeasible(market, parts, 'rigid', isLate) ??
        makeFeasible(market, parts, 'cautious', shouldStop)
      );
    }
    game.play(movers, { tolerance: 0, mostEpochs: market.parameters.mostEpochs }, isLate);
  }
}
