import { describe, expect, it } from 'vitest';
import { assertNoViolations, checkResult } from '../../src-core/model/check/check.ts';
import { threeStations, threeStationsResult } from '../support/scenarios.ts';

const IDLE = {
  spaces: [0, 0, 0],
  cars: [0, 0, 0],
  served: [0, 0, 0, 0],
  relocations: [],
  profit: 0,
};
const [LEADER, FOLLOWER] = threeStations().operators;
const MOVE = { from: 'B', to: 'A', step: 1, count: 1 };

function violations({ plan = {}, scenario = {}, result = {}, follower } = {}) {
  const base = threeStationsResult();
  const plans = [{ ...base.plans[0], ...plan }, ...(follower ? [{ ...IDLE, ...follower }] : [])];
  const header = { status: 'converged', market: follower ? 'priority' : 'single' };
  return checkResult(threeStations(scenario), { ...base, ...header, plans, ...result });
}

const leaderWith = (changes) => ({ operators: [{ ...LEADER, ...changes }, FOLLOWER] });

describe('the checker', () => {
  it('passes a sound plan', () => {
    expect(checkResult(threeStations(), threeStationsResult())).toEqual([]);
  });

  it.each([
    ['shape', { plan: { served: [2, 1] } }, /served has 2 entries/],
    ['shape', { plan: { cars: [NaN, 0, 1] } }, /cars\[0\] is not a number/],
    ['shape', { result: { market: 'priority' } }, /calls for 2/],
    ['negative', { plan: { served: [2, 1, -1, 2] } }, /served\[2\] is negative/],
    ['whole', { plan: { served: [2, 1, 0.5, 2] } }, /served\[2\] must be a whole/],
    ['whole', { plan: { spaces: [2, 2.5, 1] }, result: { flows: 'expected' } }, /spaces\[1\]/],
    ['relocation', { plan: { relocations: [{ ...MOVE, to: 'Z' }] } }, /unknown station "Z"/],
    ['relocation', { plan: { relocations: [{ ...MOVE, to: 'B' }] } }, /starts and ends/],
    ['relocation', { plan: { relocations: [{ ...MOVE, step: 5 }] } }, /from 0 to 4/],
    ['capacity', { plan: { spaces: [3, 2, 1] } }, /3 spaces at station "A"/],
    ['capacity', { follower: { spaces: [1, 0, 0], profit: -12 } }, /capacity of 2/],
    ['share-limit', { follower: {}, scenario: { maxSpaceShare: 0.5 } }, /station "A"/],
    ['pin', { scenario: leaderWith({ pins: [{ station: 'C', cars: 0 }] }) }, /0 are pinned/],
    ['fleet', { scenario: leaderWith({ maxFleet: 2 }) }, /3 cars exceed/],
    ['budget', { scenario: leaderWith({ dailyBudget: 110 }) }, /cost 111/],
    ['departures', { plan: { relocations: [MOVE] } }, /station "A" at step 4/],
    ['spaces', { plan: { spaces: [2, 1, 1] } }, /station "B" at step 2/],
    ['restore', { scenario: { closing: 'restore' } }, /station "A" has 0 cars the next morning/],
    ['spaces', { scenario: { closing: 'restore' } }, /station "C" at step 5/],
    ['demand', { plan: { served: [2, 2, 1, 2] } }, /demand row 1/],
    ['demand', { follower: { served: [0, 1, 0, 0] } }, /2 trips served exceed the demand of 1/],
    ['choice', { follower: {}, result: { market: 'choice' } }, /more than its choice share/],
    ['profit', { plan: { profit: 185.9, bound: 190 } }, /earns 185.8/],
    ['bound', { plan: { bound: 180 } }, /lies below/],
    ['status', { plan: { bound: 186 }, result: { status: 'optimal' } }, /not within 0.01%/],
    ['status', { plan: { bound: undefined }, result: { status: 'optimal' } }, /not within/],
    ['profit', { result: { takeTurns: { plans: [{ ...IDLE, profit: 5 }] } } }, /^Taking turns/],
  ])('rejects a broken %s: %j', (rule, broken, message) => {
    expect(violations(broken)).toContainEqual({ rule, message: expect.stringMatching(message) });
  });

  it('holds a share of the choice market to its last digits', () => {
    // Fares are 92 and 132. The leader alone has cars at A, and alone has free spaces at B.
    const share = 1 / (1 + Math.exp(-(40 / 224 + 1 + 1)));
    const serving = (trips) => {
      const plan = {
        spaces: [2, 4, 0],
        cars: [2, 0, 0],
        served: [trips, 0, 0, 0],
        relocations: [],
      };
      const result = { market: 'choice', flows: 'expected' };
      return violations({ plan: { ...plan, profit: 73.6 * trips - 106 }, follower: {}, result });
    };
    expect(serving(2 * share)).toEqual([]);
    expect(serving(2 * share + 1e-5).map(({ rule }) => rule)).toEqual(['choice']);
  });

  it('checks each day of a plan for history', () => {
    const { served, relocations, profit } = threeStationsResult().plans[0];
    const { demand } = threeStations();
    const quiet = demand.map((row) => ({ ...row, trips: 1 }));
    const history = [
      { date: '2022-02-01', demand },
      { date: '2022-02-02', demand: quiet },
    ];
    const onDays = (...dates) => {
      const days = dates.map((date) => ({ date, served, relocations, profit }));
      return violations({ scenario: { history }, plan: { days } }).map(({ message }) => message);
    };
    expect(onDays('2022-02-01')).toEqual([]);
    expect(onDays('2022-02-01', '2022-02-02')[0]).toMatch(/^2022-02-02: demand row 0/);
    expect(onDays('2022-02-01', '2022-02-01')[0]).toMatch(/repeated or not in the history/);
  });

  it('stops a broken plan from being shown', () => {
    const broken = violations({ plan: { spaces: [2, 1, 1] } });
    expect(() => assertNoViolations(broken)).toThrow(/fails the check:\n {2}Leader: a stock of 2/);
  });
});
