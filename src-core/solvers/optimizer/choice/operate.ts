import type { Allocation, Operation } from '../../../model/result.ts';
import type { Scenario } from '../../../model/scenario.ts';
import { shareOf, type Deadline } from '../../engine.ts';
import { plansOfGame } from './game-plans.ts';
import { Game } from './game.ts';
import { ChoiceMarket } from './market.ts';
import { CHOICE_PARAMETERS } from './parameters.ts';

/** Every operator's day on fixed spaces and cars, feasible together; undefined if stopped first. */
export function operateInChoiceMarket(
  scenario: Scenario,
  allocations: Allocation[],
  deadline: Deadline,
): Operation[] | undefined {
  const game = new Game(new ChoiceMarket(scenario, CHOICE_PARAMETERS));
  for (const player of game.players) game.fix(player, allocations[player.operator]);
  const { mostEpochs, timeShares } = CHOICE_PARAMETERS;
  const patience = { tolerance: 0, mostEpochs };
  game.play(game.players, patience, shareOf(deadline, timeShares.search).isOver);
  const stops = {
    isLate: shareOf(deadline, timeShares.search).isOver,
    shouldStop: deadline.isOver,
  };
  return plansOfGame(game, game.players, [], stops)?.map(({ plan }) => plan);
}
