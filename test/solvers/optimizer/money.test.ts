import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkResult } from '../../../src-core/model/check/check.ts';
import { fareOf, willingToPay } from '../../../src-core/model/check/money.ts';
import { buildNetwork, buildTrips } from '../../../src-core/model/network.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { resolveOptions } from '../../../src-core/model/resolve-options.ts';
import { singleOptimumBoundsTotal } from '../../../src-core/model/study/yardstick.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { singleProblem } from '../../../src-core/solvers/optimizer/problem.ts';
import { dualBound } from '../../../src-core/solvers/optimizer/relaxation/dual-bound.ts';
import { Relaxation } from '../../../src-core/solvers/optimizer/relaxation/relaxation.ts';
import { replay } from '../../../src-core/solvers/replay/replay.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { withAdditions } from '../../support/money.ts';
import { plainOptimum } from '../../support/plain-model.ts';
import { randomScenarios, threeStations } from '../../support/scenarios.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 6);
const never = () => false;
const forAll = (scenarios, holds, numRuns = RUNS) =>
  fc.assert(fc.asyncProperty(scenarios, holds), { seed: 13, numRuns, endOnFailure: true });

const EVERY_COST = ['tariff', 'costPerKm', 'rent', 'opening'];
const SMALL_CAGA = {
  upperGenerations: 4,
  lowerGenerations: 3,
  upperPopulation: 6,
  lowerPopulation: 6,
};

async function expectOptimum(scenario, request = {}) {
  const days = request.planFor === 'history' ? scenario.history : undefined;
  const solving = solve(scenario, { ...request, targetGap: 0 });
  const outcome = await solving.catch((error) => error);
  const whole = resolveOptions({ ...scenario, zoneRules: [] }, request).flows === 'whole';
  const optimum = plainOptimum(scenario, { days, whole });
  if (optimum === null) {
    expect(outcome).toMatchObject({
      code: 'bad-input',
      message: expect.stringMatching(/the most/),
    });
    const most = plainOptimum(scenario, { days, whole, mostServed: true });
    if (most === null) return;
    const stated = Number(/is ([\d.]+)%/.exec(outcome.message)[1]);
    expect(Math.abs(stated - 100 * most)).toBeLessThan(0.011);
    return;
  }
  const { plans, status } = await solving;
  expect(plans[0].profit).toBeCloseTo(optimum, 3);
  expect(plans[0].bound).toBeGreaterThanOrEqual(optimum - 1e-4);
  expect(status).toBe('optimal');
}

describe('the single optimum, against HiGHS on the plain model', () => {
  it.each([
    [['tariff']],
    [['costPerKm']],
    [['rent']],
    [['opening']],
    [['zones']],
    [['duty']],
    [['priceResponse']],
    [['rent', 'opening', 'budget']],
    [['zones', 'pin', 'opening']],
    [['duty', 'budget', 'opening']],
    [[...EVERY_COST, 'zones', 'duty', 'priceResponse']],
  ])('with %j', (names) => forAll(withAdditions(randomScenarios(), ...names), expectOptimum));

  it('meets a duty exactly in expected flows', () =>
    forAll(withAdditions(randomScenarios(), 'duty', 'zones'), (scenario) =>
      expectOptimum(scenario, { flows: 'expected' }),
    ));

  it('meets a duty on the sum of several days', () =>
    forAll(withAdditions(randomScenarios(), 'duty', 'opening'), (scenario) => {
      const history = [
        { date: '2024-05-01', demand: scenario.demand },
        { date: '2024-05-02', demand: scenario.demand.slice(2) },
      ];
      return expectOptimum({ ...scenario, history }, { planFor: 'history' });
    }));

  it('uses no hub where relocations cost by the km', () => {
    const city = generateCity({
      stations: 6,
      steps: 5,
      trips: 50,
      closing: 'restore',
      radiusKm: 12,
    });
    const demand = city.demand.map((row) => ({ ...row, trips: 0.7 * row.trips }));
    const operators = [{ ...city.operators[0], pricePerKm: 6, costPerKm: 0.8 }];
    return expectOptimum({ ...city, demand, operators });
  });

  it('has a valid bound after any number of iterations', () =>
    forAll(
      withAdditions(
        randomScenarios({ fractional: true }),
        ...EVERY_COST,
        'zones',
        'budget',
        'duty',
      ),
      async (scenario) => {
        const optimum = plainOptimum(scenario) ?? -Infinity;
        const relaxation = new Relaxation(singleProblem(scenario));
        for (const iterations of [1, 3, 10, 40, 200, 400]) {
          relaxation.runEpoch(iterations, never);
          const { bound } = dualBound(relaxation, relaxation.renewRoutes(never));
          expect(bound).toBeGreaterThanOrEqual(optimum - 1e-6);
        }
      },
      4 * RUNS,
    ));
});

describe('two operators', () => {
  it('gives the follower the best of the travellers who are left and will pay', () =>
    forAll(withAdditions(randomScenarios(), 'tariff', 'priceResponse'), async (scenario) => {
      const { plans } = await solve(scenario, { market: 'priority', targetGap: 0 });
      const trips = buildTrips(buildNetwork(scenario), scenario.demand);
      const demand = scenario.demand.map((row, index) => {
        const trip = trips[index];
        const [first, second] = scenario.operators.map((one) =>
          willingToPay(scenario, trip, fareOf(one, trip.km, trip.hours)),
        );
        return {
          ...row,
          trips: Math.max(0, Math.min(second, Math.max(first, second) - plans[0].served[index])),
        };
      });
      const stations = scenario.stations.map((station, at) => ({
        ...station,
        capacity: station.capacity - plans[0].spaces[at],
      }));
      const left = {
        ...scenario,
        demand,
        stations,
        operators: [scenario.operators[1]],
        priceResponse: undefined,
      };
      expect(plans[1].profit).toBeCloseTo(plainOptimum(left), 3);
    }));

  it.each([
    { market: 'choice' },
    { market: 'single', engine: 'caga', caga: SMALL_CAGA },
    { market: 'priority', engine: 'caga', caga: SMALL_CAGA },
    { market: 'choice', engine: 'caga', caga: SMALL_CAGA },
  ])('keeps every rule and stays under the optimum: $engine $market', (request) =>
    forAll(
      withAdditions(randomScenarios(), ...EVERY_COST, 'zones', 'budget', 'priceResponse'),
      async (scenario) => {
        const result = await solve(scenario, request);
        expect(checkResult(scenario, result)).toEqual([]);
        expect(result.plans[0].profit).toBeLessThanOrEqual(plainOptimum(scenario) + 1e-4);
        const { meanProfit } = await replay(scenario, result, { randomDays: 2 });
        expect(meanProfit.firstCome).toHaveLength(result.plans.length);
      },
      RUNS / 2,
    ),
  );

  it('earns no more than one operator when they are equal, whatever the rules', () =>
    forAll(
      withAdditions(
        randomScenarios({ equalOperators: true }),
        'rent',
        'opening',
        'zones',
        'priceResponse',
      ),
      async (scenario) => {
        expect(singleOptimumBoundsTotal(scenario)).toBe(true);
        const { plans } = await solve(scenario, { market: 'choice' });
        expect(sum(plans.map((plan) => plan.profit))).toBeLessThanOrEqual(
          plainOptimum(scenario) + 1e-4,
        );
      },
      RUNS / 2,
    ));
});

describe('what is refused by name', () => {
  const [leader] = threeStations().operators;
  const bound = threeStations({ operators: [{ ...leader, minServedShare: 0.5 }, leader] });

  it.each([
    [{ engine: 'caga' }, /CAGA cannot keep .* duty to serve/],
    [{ market: 'choice' }, /duty to serve .* choice market/],
  ])('a duty under %j', (request, message) =>
    expect(solve(bound, request)).rejects.toThrow(message),
  );

  it('a zone rule that the pins rule out', async () => {
    const stations = threeStations().stations.map((station, at) => ({
      ...station,
      capacity: 3,
      zone: at === 2 ? 'East' : 'West',
    }));
    const operators = [{ ...leader, pins: [{ station: 'A', spaces: 2 }] }];
    const scenario = threeStations({
      stations,
      operators,
      zoneRules: [{ zone: 'East', minSpaceShare: 0.7 }],
    });
    await expect(solve(scenario)).rejects.toThrow(
      /70% of its spaces in zone "East".*the most is 60%/,
    );
  });
});
