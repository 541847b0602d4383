import type { Allocation, Operation } from '../../../model/result.ts';
import type { Scenario } from '../../../model/scenario.ts';
import { shareOf, type Deadline } from '../../engine.ts';
import { Game } from './game.ts';
import { buildMarket } from './market.ts';
import { settle } from './settle.ts';

const PATIENCE = { tolerance: 0, maxEpochs: 12 };

/** Both operators' days on fixed spaces and cars, feasible together; undefined if stopped first. */
export function operateInChoiceMarket(
  scenario: Scenario,
  [leader, follower]: Allocation[],
  deadline: Deadline,
): Operation[] | undefined {
  const market = buildMarket(scenario);
  const game = new Game(market);
  game.leader.fix(leader);
  game.follower.fix(follower);
  game.play(game.both, PATIENCE, shareOf(deadline, 0.3).isOver);
  const sketches = [game.leader.sketch(leader), game.follower.sketch(follower)] as const;
  return settle(market, [...sketches], ['adapts', 'adapts'], deadline.isOver)?.map(
    ({ plan }) => plan,
  );
}
