import { makeFeasible, type Method } from './feasible-plans.ts';
import type { Game } from './game.ts';
import type { FeasiblePlan } from './market.ts';
import type { Player } from './player.ts';

const MOST_REPLAYS = 2;
/** Of a share. Each costs the operators about twice as much of their profit. */
const SLACK = { least: 2e-5, some: 2e-4, ample: 2e-3 };

/**
 * Feasible plans from a game whose allocations are fixed: the movers' days, beside the `others`.
 * A day that is too far from rest to be repaired is played on. Undefined if stopped.
 */
export function plansOfGame(
  game: Game,
  movers: Player[],
  others: FeasiblePlan[],
  { isLate, shouldStop }: { isLate: () => boolean; shouldStop: () => boolean },
): FeasiblePlan[] | undefined {
  const { market } = game;
  const { mostEpochs, trialEpochs } = market.parameters;
  const attempt = (method: Method, stop: () => boolean): FeasiblePlan[] | undefined => {
    if (stop()) return undefined;
    const parts = game.players.map((player) =>
      movers.includes(player) ? player.relaxedPlan() : others[player.operator],
    );
    return makeFeasible(market, parts, method, stop);
  };

  for (let replays = 0; replays <= MOST_REPLAYS; replays++) {
    if (replays > 0) game.play(movers, { tolerance: 0, mostEpochs }, isLate);
    const plans = attempt({ slack: SLACK.least }, isLate) ?? attempt({ slack: SLACK.some }, isLate);
    if (plans) return plans;
  }
  // Even where time is short: a few epochs cost far less than a repair that is far from rest.
  for (let replays = 0; replays <= MOST_REPLAYS; replays++) {
    game.play(movers, { tolerance: 0, mostEpochs: trialEpochs }, shouldStop);
    const plans = attempt({ slack: SLACK.ample }, shouldStop);
    if (plans) return plans;
  }
  return attempt('rigid', isLate) ?? attempt('cautious', shouldStop);
}
