import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlans } from '../../src-core/model/check/check.ts';
import { choiceShares } from '../../src-core/model/choice.ts';
import { sum } from '../../src-core/model/numbers.ts';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { resolveStudy, studyRuns } from '../../src-core/model/study/spec.ts';
import { replay } from '../../src-core/solvers/replay/replay.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { randomScenarios, threeStations } from '../support/scenarios.ts';

const [prices] = threeStations().operators;
const operators = (count, changes = () => ({})) =>
  Array.from({ length: count }, (_, at) => ({ ...prices, name: `No. ${at + 1}`, ...changes(at) }));
const kind = (share, cost, cars, spaces) => ({
  name: 'Kind',
  share,
  choiceWeights: { cost, cars, spaces },
});
const offer = (fare, cars, free, isOffered = true) => ({ fare, cars, free, isOffered });

describe('a scenario with rivals', () => {
  it('takes six operators, and no more', () => {
    expect(threeStations({ operators: operators(6) }).operators).toHaveLength(6);
    expect(() => threeStations({ operators: operators(7) })).toThrow(
      /operators may have at most 6/,
    );
  });

  it.each([
    [{ operators: operators(3) }, 2],
    [{ travellers: [kind(1, 1, 1, 1)] }, 2],
    [{ choiceSet: 'present' }, 2],
    [{ choiceSet: 'all' }, 1],
  ])('is written in the oldest version that solves it rightly: %#', (changes, version) => {
    expect(threeStations(changes).version).toBe(version);
  });

  it("refuses kinds whose shares are not everyone's", () => {
    expect(() => threeStations({ travellers: [kind(0.6, 1, 1, 1), kind(0.3, 1, 1, 1)] })).toThrow(
      'travellers have shares that sum to 90%',
    );
  });

  it('leaves CAGA and the study at two operators', () => {
    const scenario = threeStations({ operators: operators(3) });
    expect(() => resolveOptions(scenario, { market: 'priority', engine: 'caga' })).toThrow(
      /two operators, and this scenario has 3/,
    );
    expect(() => studyRuns(scenario, resolveStudy({}))).toThrow(/this scenario has 3/);
    expect(resolveOptions(scenario, { engine: 'caga' }).market).toBe('single');
  });
});

describe('choice shares', () => {
  it("are the paper's for two operators", () => {
    const edge = (-2 * (30 - 10)) / 40 + (3 - 1) / 4 + (0.5 * (0.25 - 0.5)) / 1;
    const [leader] = choiceShares([kind(1, 2, 1, 0.5)], [offer(30, 3, 0.25), offer(10, 1, 0.5)]);
    expect(leader).toBeCloseTo(1 / (1 + Math.exp(-edge)), 12);
  });

  it('are the mean over kinds, among the operators on offer', () => {
    const kinds = [kind(0.75, 0, 0, 0), kind(0.25, 0, 4 * Math.log(3), 0)];
    // Cars are counted over all three, so the first has odds of 3² and the second of 3.
    const shares = choiceShares(kinds, [offer(9, 2, 0), offer(9, 1, 0), offer(9, 1, 0, false)]);
    expect(shares).toEqual([expect.closeTo(0.5625, 12), expect.closeTo(0.4375, 12), 0]);
    expect(choiceShares(kinds, [offer(9, 2, 0, false)])).toEqual([0]);
  });

  it.each([
    ['all', 2],
    ['present', 3],
  ])('are what the checker allows, with the choice set %s', (choiceSet, share) => {
    const scenario = threeStations({
      operators: operators(3),
      travellers: [kind(0.5, 1, 0, 0), kind(0.5, 3, 0, 0)],
      choiceSet,
      stations: threeStations().stations.map((station) => ({ ...station, capacity: 20 })),
      demand: [{ from: 'A', to: 'B', step: 0, trips: 6 }],
    });
    const plan = (spaces, served) => ({
      spaces,
      cars: [spaces[0], 0, 0],
      served: [served],
      relocations: [],
      profit: 0,
    });
    const excesses = (served) =>
      checkPlans(scenario, {
        market: 'choice',
        flows: 'expected',
        plans: [plan([4, 4, 0], served), plan([1, 1, 0], 0), plan([1, 0, 0], 0)],
      }).filter(({ rule }) => rule === 'choice');
    expect(excesses(share)).toEqual([]);
    expect(excesses(share + 0.001)).toHaveLength(1);
  });
});

describe('the priority market of six', () => {
  it('gives each in turn what is left, and keeps the pins of the last', async () => {
    const pins = [{ station: 'C', spaces: 2 }];
    const scenario = threeStations({
      operators: operators(6, (at) => ({ maxFleet: 1, ...(at === 5 && { pins }) })),
      stations: threeStations().stations.map((station) => ({ ...station, capacity: 6 })),
      demand: [{ from: 'A', to: 'B', step: 0, trips: 4 }],
    });
    const result = await solve(scenario, { market: 'priority' });
    expect(result).toMatchObject({ version: 2, status: 'optimal' });
    expect(result.plans.map(({ served }) => served[0])).toEqual([1, 1, 1, 1, 0, 0]);
    expect(result.plans[5].spaces).toEqual([0, 0, 2]);
    for (const market of ['priority', 'choice']) {
      const { meanProfit } = await replay(scenario, result, { market, randomDays: 3 });
      expect(meanProfit.firstCome).toHaveLength(6);
    }
  });

  it('passes the check at different fares that demand answers', async () => {
    const fares = fc.array(fc.constantFrom(1, 1.5, 2, 3), { minLength: 4, maxLength: 4 });
    let servedByLater = 0;
    const solves = async (base, perKm) => {
      const scenario = threeStations({
        ...base,
        operators: operators(4, (at) => ({ pricePerKm: perKm[at], maxFleet: 1 })),
        priceResponse: { elasticity: 0.7, today: { pricePerKm: 2, pricePerHour: 6 } },
      });
      const { plans } = await solve(scenario, { market: 'priority' });
      expect(plans).toHaveLength(4);
      servedByLater += sum(plans.slice(2).flatMap((plan) => plan.served));
    };
    const scenarios = randomScenarios({ maxCapacity: 8 });
    await fc.assert(fc.asyncProperty(scenarios, fares, solves), { seed: 3, numRuns: 6 });
    expect(servedByLater).toBeGreaterThan(0);
  });
});
