import { expect, it } from 'vitest';
import {
  addFollower,
  moveOperator,
  removeOperator,
} from '../../../renderer/editor/edits/operators.ts';
import {
  addTravellerKind,
  removeTravellerKind,
} from '../../../renderer/editor/edits/travellers.ts';
import { validateScenario } from '../../../src-core/model/scenario-schema.ts';
import { MAX_TRAVELLER_KINDS } from '../../../src-core/model/scenario.ts';
import { TWO_KINDS } from '../../support/rivals.ts';
import { threeStations } from '../../support/scenarios.ts';

const names = ({ operators }) => operators.map(({ name }) => name);

it('adds followers under names that are free, and moves an operator with its pins', () => {
  const four = addFollower(addFollower(threeStations()));
  expect(names(addFollower(removeOperator(four, 2)))).toEqual([
    'Leader',
    'Follower',
    'Follower 3',
    'Follower 4',
  ]);
  four.operators[2].pins = [{ station: 'A', spaces: 1 }];
  const moved = moveOperator(four, 2, 0);
  expect(names(moved)).toEqual(['Follower 2', 'Leader', 'Follower', 'Follower 3']);
  expect(moved.operators[0].pins).toHaveLength(1);
});

it('keeps the shares of travellers at 100% as kinds come and go', () => {
  let scenario = threeStations();
  for (let count = 2; count <= MAX_TRAVELLER_KINDS; count++) {
    scenario = addTravellerKind(scenario);
    expect(scenario.travellers).toHaveLength(count);
    expect(validateScenario(scenario).problems).toEqual([]);
    expect(validateScenario(removeTravellerKind(scenario, 0)).problems).toEqual([]);
  }
});

it('gives all travellers the weights of the last kind that is left', () => {
  const scenario = removeTravellerKind(threeStations({ travellers: TWO_KINDS }), 0);
  expect(scenario).not.toHaveProperty('travellers');
  expect(scenario.choiceWeights).toEqual(TWO_KINDS[1].choiceWeights);
});
