import { expect, it } from 'vitest';
import { collectAxis } from '../../src-core/hosts/cli/sweep-axis.ts';
import { PARAMETERS } from '../../src-core/model/sweep/parameters.ts';
import { resolveSweep, varyScenario } from '../../src-core/model/sweep/plan.ts';
import { createSweep, parseSweep } from '../../src-core/model/sweep/sweep.ts';
import { sixOperators, TWO_KINDS } from '../support/rivals.ts';
import { threeStations } from '../support/scenarios.ts';

const specOf = (scenario, vary, market = 'priority') =>
  resolveSweep(scenario, { axes: collectAxis(vary), request: { market } });

it.each([
  ['', [0, 1, 2, 3, 4, 5]],
  ['both.', [0, 1, 2, 3, 4, 5]],
  ['all.', [0, 1, 2, 3, 4, 5]],
  ['leader.', [0]],
  ['follower.', [1]],
  ['followers.', [1, 2, 3, 4, 5]],
  ['follower3.', [3]],
  ['6.', [5]],
])('sets "%scarPerDay" for operators %j', (owner, expected) => {
  const { operators } = varyScenario(sixOperators(), collectAxis(`${owner}carPerDay=99`), [99]);
  expect([...operators.keys()].filter((index) => operators[index].carPerDay === 99)).toEqual(
    expected,
  );
});

it('refuses an operator that takes no part', () => {
  expect(() => specOf(threeStations(), '3.carPerDay=1')).toThrow(
    /operator 3, and the scenario has only 2/,
  );
  expect(() => specOf(sixOperators(), 'follower2.carPerDay=1', 'single')).toThrow(
    /has no follower/,
  );
  expect(() => collectAxis('7.carPerDay=1')).toThrow(/must be one of/);
});

it('sets a weight for every kind of traveller, and leaves their others', () => {
  const scenario = threeStations({ travellers: TWO_KINDS });
  const { travellers } = varyScenario(scenario, collectAxis('costWeight=9'), [9]);
  expect(travellers.map((kind) => kind.choiceWeights)).toEqual([
    { cost: 9, cars: 1, spaces: 0 },
    { cost: 9, cars: 1, spaces: 2 },
  ]);
  expect(['costWeight', 'carsWeight'].map((name) => PARAMETERS[name].read(scenario))).toEqual([
    undefined,
    1,
  ]);
});

it('is of version 2 only where the first release would not understand it', () => {
  const versionOf = (scenario, vary) => createSweep(scenario, specOf(scenario, vary), []).version;
  expect(versionOf(threeStations(), 'follower.carPerDay=1')).toBe(1);
  expect(versionOf(threeStations(), 'followers.carPerDay=1')).toBe(2);
  expect(versionOf(threeStations(), 'unlockFee=1')).toBe(2);
  expect(versionOf(sixOperators(), 'carPerDay=1')).toBe(2);
});

it('wants figures for every operator in a file', () => {
  const scenario = sixOperators();
  const fileWith = (count) => {
    const each = new Array(count).fill(0);
    const figures = {
      status: 'optimal',
      seconds: 1,
      profits: each,
      served: each,
      cars: each,
      spaces: each,
    };
    return createSweep(scenario, specOf(scenario, 'carPerDay=1'), [{ values: [1], figures }]);
  };
  expect(parseSweep(fileWith(6))).toEqual(fileWith(6));
  expect(() => parseSweep(fileWith(2))).toThrow(/do not match/);
});
