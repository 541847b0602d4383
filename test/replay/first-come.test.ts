import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlans } from '../../src-core/model/check/check.ts';
import { compileEconomics } from '../../src-core/model/economics.ts';
import { traceStock } from '../../src-core/model/ledger.ts';
import { deriveIndicators, dayFigures } from '../../src-core/model/indicators.ts';
import { buildNetwork, buildTrips, drivingSteps } from '../../src-core/model/network.ts';
import { sum } from '../../src-core/model/numbers.ts';
import { createRandom } from '../../src-core/model/random.ts';
import { totalTrips } from '../../src-core/model/scenario.ts';
import { runFirstCome } from '../../src-core/solvers/replay/first-come.ts';
import { restoreOvernight } from '../../src-core/solvers/overnight.ts';
import { createSetting } from '../../src-core/solvers/replay/setting.ts';
import { threeStations } from '../support/scenarios.ts';
import { allocatedScenarios } from './allocations.ts';

function firstCome(scenario, market, allocations, seed = 1) {
  const setting = createSetting(scenario, market, allocations);
  const trips = buildTrips(setting.network, scenario.demand);
  return { ...setting, trips, ...runFirstCome(setting, trips, createRandom(seed)) };
}

const served = (day) => day.operations.map((operation) => operation.served);
const row = (from, to, step, trips, more = {}) => ({ from, to, step, trips, ...more });

describe('first come', () => {
  it('loses trips for want of a car at the origin, or a space at the destination', () => {
    // All three B→C find a car, but C has one space. A has no car left for A→C.
    const day = firstCome(threeStations(), 'single', [{ spaces: [2, 3, 1], cars: [2, 0, 1] }]);
    expect(served(day)).toEqual([[2, 1, 1, 0]]);
    expect(day.lostByStation).toEqual({ noCar: [2, 0, 0], noSpace: [0, 0, 2] });
    expect(day.operations[0].relocations).toEqual([]);
  });

  it('does not count on a departure that is not yet booked', () => {
    // B's only space is free by the arrival at step 2, but nobody knows that at step 0.
    const scenario = threeStations({ demand: [row('A', 'B', 0, 1), row('B', 'C', 1, 1)] });
    const day = firstCome(scenario, 'single', [{ spaces: [1, 1, 1], cars: [1, 1, 0] }]);
    expect(served(day)).toEqual([[0, 1]]);
  });

  it('keeps a round trip’s space for its return', () => {
    const demand = [row('B', 'B', 0, 1, { minutes: 180, km: 20 }), row('C', 'B', 1, 1)];
    const allocation = { spaces: [0, 1, 1], cars: [0, 1, 1] };
    expect(served(firstCome(threeStations({ demand }), 'single', [allocation]))).toEqual([[1, 0]]);
  });

  it.each([
    ['open', 1],
    ['restore', 0],
  ])('under the %s closing, serves %i late trips to a full station', (closing, trips) => {
    const scenario = threeStations({ closing, demand: [row('A', 'C', 4, 1)] });
    const day = firstCome(scenario, 'single', [{ spaces: [1, 0, 0], cars: [1, 0, 0] }]);
    expect(served(day)).toEqual([[trips]]);
  });

  it('favours no demand row within a step', () => {
    const scenario = threeStations({ demand: [row('A', 'B', 0, 1), row('A', 'C', 0, 1)] });
    const allocation = { spaces: [1, 1, 1], cars: [1, 0, 0] };
    const firstRowWins = Array.from(
      { length: 400 },
      (_, seed) => served(firstCome(scenario, 'single', [allocation], seed))[0][0],
    );
    expect(sum(firstRowWins) / 400).toBeCloseTo(0.5, 1);
  });

  it('gives a fraction of a traveller that fraction of a car', () => {
    const scenario = threeStations({ demand: [row('A', 'B', 0, 0.25), row('A', 'C', 1, 1)] });
    const day = firstCome(scenario, 'single', [{ spaces: [1, 1, 1], cars: [1, 0, 0] }]);
    expect(served(day)).toEqual([[0.25, 0.75]]);
  });

  it('sends travellers to the follower only when the leader is full, under priority', () => {
    const scenario = threeStations({ demand: [row('B', 'C', 0, 3)] });
    const allocation = { spaces: [0, 2, 2], cars: [0, 2, 0] };
    expect(served(firstCome(scenario, 'priority', [allocation, allocation]))).toEqual([[2], [1]]);
  });

  describe('in the choice market', () => {
    const stations = threeStations().stations.map((station) => ({ ...station, capacity: 1e6 }));
    const crowd = (choiceWeights) =>
      threeStations({ stations, choiceWeights, demand: [row('B', 'C', 0, 5000)] });
    const fleet = (cars, spacesAtC) => ({ spaces: [0, cars, spacesAtC], cars: [0, cars, 0] });

    // Fares are 36 and 51. Fleets are so large that the day's bookings hardly change the leads.
    it.each([
      ['fares', { cost: 5, cars: 0, spaces: 0 }, (5 * 15) / 87],
      ['cars', { cost: 0, cars: 2, spaces: 0 }, (2 * (3 - 1)) / 4],
      ['free spaces', { cost: 0, cars: 0, spaces: 1 }, (1 - 4) / 5],
    ])('splits travellers by the logit of %s', (_, weights, edge) => {
      const day = firstCome(crowd(weights), 'choice', [fleet(3e5, 1e5), fleet(1e5, 4e5)]);
      const [[leader], [follower]] = served(day);
      expect(leader + follower).toBe(5000);
      expect(Math.abs(leader / 5000 - 1 / (1 + Math.exp(-edge)))).toBeLessThan(0.02);
    });

    it('lets a traveller fall back on the operator that has a car', () => {
      const day = firstCome(crowd({}), 'choice', [fleet(0, 0), fleet(5000, 5000)]);
      expect(served(day)).toEqual([[0], [5000]]);
    });
  });

  it.each([
    ['single', false],
    ['single', true],
    ['priority', false],
    ['choice', true],
  ])('passes the checker and conserves cars (%s, fractional: %s)', async (market, fractional) => {
    const property = fc.property(allocatedScenarios({ fractional }), ({ scenario, plans }) => {
      const day = firstCome(scenario, market, plans);
      const { network, trips, allocations, operations, lostByStation } = day;
      const dayPlans = operations.map((operation, index) => {
        const operator = scenario.operators[index];
        const figures = dayFigures(
          network,
          compileEconomics(scenario, operator),
          allocations[index],
          { ...operation, trips },
        );
        return { ...allocations[index], ...operation, profit: deriveIndicators(figures).profit };
      });
      const violations = checkPlans(scenario, {
        market: market === 'single' ? 'single' : 'priority',
        flows: fractional ? 'expected' : 'whole',
        plans: dayPlans,
      });
      expect(violations).toEqual([]);

      for (const plan of dayPlans) {
        const { stock, nextMorning } = traceStock(network, plan.cars, { ...plan, trips });
        for (let step = 0; step < network.steps; step++) {
          const isAway = (trip) => trip.step < step && step < trip.arrival;
          const away = sum(trips.map((trip, index) => (isAway(trip) ? plan.served[index] : 0)));
          expect(sum(stock.map((levels) => levels[step])) + away).toBeCloseTo(sum(plan.cars), 6);
        }
        if (scenario.closing === 'restore') expect(sum(nextMorning)).toBeCloseTo(sum(plan.cars), 6);
        expect(plan.relocations.filter(({ step }) => step < network.steps)).toEqual([]);
      }
      const lost = sum(lostByStation.noCar) + sum(lostByStation.noSpace);
      expect(sum(served(day).flat()) + lost).toBeCloseTo(totalTrips(scenario.demand), 6);
    });
    await fc.assert(property, { seed: 8, numRuns: 150 });
  });
});

describe('restoring overnight', () => {
  it('prefers two short moves to one long one, and one move to two at equal cost', () => {
    // A→B takes 2 steps and B→C 1. Directly, 200 km take 5 steps and 100 km take 3.
    const over = (km) => {
      const distanceKm = threeStations().distanceKm.with(0, [0, 80, km]);
      const moves = restoreOvernight(
        buildNetwork(threeStations({ distanceKm })),
        compileEconomics(threeStations(), threeStations().operators[0]),
        [1, 1, 0],
        [0, 1, 1],
      );
      return moves.map(({ from, to }) => from + to);
    };
    expect(over(200)).toEqual(['AB', 'BC']);
    expect(over(100)).toEqual(['AC']);
  });

  it('costs what the best pairing of cars with places costs', async () => {
    const cheapest = (cost, [car, ...others], places) =>
      car === undefined
        ? 0
        : Math.min(
            ...places.map(
              (to, i) => cost(car, to) + cheapest(cost, others, places.toSpliced(i, 1)),
            ),
          );
    const cars = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 5 });
    const property = fc.property(allocatedScenarios(), cars, ({ scenario }, pairs) => {
      const network = buildNetwork(scenario);
      const [evening, morning] = [0, 1].map((end) =>
        pairs.map((p) => p[end] % network.stationCount),
      );
      const counts = (list) =>
        scenario.stations.map((_, i) => list.filter((at) => at === i).length);
      const cost = (from, to) => (from === to ? 0 : drivingSteps(network, from, to, network.steps));
      const steps = restoreOvernight(
        network,
        compileEconomics(scenario, scenario.operators[0]),
        counts(evening),
        counts(morning),
      ).map(
        ({ from, to, count }) =>
          count * cost(network.stationIndex.get(from), network.stationIndex.get(to)),
      );
      expect(sum(steps)).toBe(cheapest(cost, evening, morning));
    });
    await fc.assert(property, { seed: 8, numRuns: 150 });
  });
});
