import { makeFeasible, type Method } from './feasible-plans.ts';
import type { Game } from './game.ts';
import type { FeasiblePlan } from './market.ts';
import type { Player } from './player.ts';

const MOST_REPLAYS = 2;
/** Of a share. Each costs the operators about twice as much of their profit. */
const SLACK = { least: 2e-5, some: 2e-4, ample: 2e-3 };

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
    const attempt = (method: Method, stop = shouldStop): FeasiblePlan[] | undefined =>
      makeFeasible(market, parts, method, stop);
    const plans = attempt({ slack: SLACK.least }, isLate) ?? attempt({ slack: SLACK.some }, isLate);
    if (plans || shouldStop()) return plans;
    if (isLate() || replays === MOST_REPLAYS) {
      return attempt({ slack: SLACK.ample }) ?? attempt('rigid', isLate) ?? attempt('cautious');
    }
    game.play(movers, { tolerance: 0, mostEpochs: market.parameters.mostEpochs }, isLate);
  }
}
