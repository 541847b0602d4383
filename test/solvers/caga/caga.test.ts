import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../src-core/model/numbers.ts';
import { MARKETS } from '../../../src-core/model/options.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { randomScenarios, threeStations } from '../../support/scenarios.ts';
import { QUICK } from './scenarios.ts';

const town = generateCity({ seed: 3, stations: 6, steps: 10, trips: 300 });

async function run(scenario, request, signal) {
  const trace = [];
  const whole = { engine: 'caga', caga: QUICK, ...request };
  const result = await solve(scenario, whole, (point) => trace.push(point), signal?.(trace));
  return { ...result, trace };
}

describe('a CAGA run', () => {
  it('finds the relocation that three stations need, and shows the optimum beside it', async () => {
    const { status, plans, singleOptimum } = await run(threeStations(), { caga: {} });
    expect(status).toBe('heuristic');
    expect(plans[0].relocations).toEqual([{ from: 'B', to: 'A', step: 2, count: 2 }]);
    expect(plans[0].profit).toBeGreaterThan(0.9 * 185.8);
    expect(singleOptimum.profit).toBeCloseTo(185.8);
    expect(plans[0].bound).toBeCloseTo(185.8, 1);
  });

  it.each([
    ['whole', [938.3172, 94.8936]],
    ['expected', [3250.3237, 2475.1377]],
  ])('earns what release 0.1.0 did with the same seed, in %s flows', async (flows, profits) => {
    const city = generateCity({ stations: 6, steps: 8, trips: 900, closing: 'restore' });
    const caga = { upperGenerations: 5, lowerGenerations: 5 };
    const { plans } = await run({ ...city, choiceSet: 'all' }, { market: 'choice', flows, caga });
    expect(plans.map((plan) => plan.profit)).toEqual(
      profits.map((profit) => expect.closeTo(profit, 3)),
    );
  });

  it.each(MARKETS)('gives the same plans for the same seed in the %s market', async (market) => {
    const [first, again, other] = await Promise.all(
      [7, 7, 8].map((seed) => run(town, { market, seed })),
    );
    expect(again.plans).toEqual(first.plans);
    expect(other.plans).not.toEqual(first.plans);
  });

  it('traces a whole run of the lower level inside each upper generation', async () => {
    const caga = { ...QUICK, upperGenerations: 2, lowerGenerations: 3, stopAfter: 1 };
    const { trace } = await run(town, { market: 'priority', caga });
    const places = trace.map(
      (point) => `${point.upperGeneration} ${point.level} ${point.generation}`,
    );
    expect(places).toEqual(
      [1, 2].flatMap((k) => [`${k} upper ${k}`, `${k} lower 1`, `${k} lower 2`, `${k} lower 3`]),
    );
    expect(trace.slice(0, 4).map((point) => point.stage)).toEqual([2, 1, 2, 3]);
  });

  it('never loses its best, reports it, and stops once it stalls late in the run', async () => {
    const { trace, plans } = await run(town, { caga: { upperPopulation: 10 } });
    const bests = trace.map((point) => point.best);
    expect(bests).toEqual(bests.toSorted((a, b) => a - b));
    expect(bests.at(-1)).toBeGreaterThan(bests[0]);
    expect(plans[0].profit).toBe(bests.at(-1));
    const firstStall = bests.findIndex((best, index) => index >= 80 && best === bests[index - 1]);
    expect(trace).toHaveLength(firstStall + 1);
  });

  it('lets both operators earn in the choice market', async () => {
    const { plans } = await run(town, { market: 'choice', flows: 'expected' });
    expect(plans.map((plan) => plan.profit > 0)).toEqual([true, true]);
  });

  it('stays out where no plan pays', async () => {
    const operators = town.operators.map((operator) => ({ ...operator, carPerDay: 10_000 }));
    const { plans, notes } = await run({ ...town, operators }, { market: 'priority' });
    expect(plans.map((plan) => sum(plan.spaces))).toEqual([0, 0]);
    expect(notes).toHaveLength(2);
  });
});

describe('stopping early', () => {
  const cancelAfter = (points) => (trace) => ({
    get aborted() {
      return trace.length >= points;
    },
  });

  it.each(MARKETS)('keeps checked plans on a cancel in the %s market', async (market) => {
    for (const points of [0, 1, 3, 9]) {
      const caga = { ...QUICK, upperGenerations: 50 };
      const { status, trace, plans } = await run(
        town,
        { market, flows: 'expected', caga },
        cancelAfter(points),
      );
      expect(status).toBe('cancelled');
      expect(trace.length).toBeLessThanOrEqual(points + 1);
      if (points > 0) expect(plans[0].profit).toBeGreaterThan(0);
    }
  });

  it('ends an endless run at its time limit', async () => {
    const caga = { upperGenerations: 100_000, lowerGenerations: 100_000 };
    const { status } = await run(town, { market: 'choice', caga, timeLimitSeconds: 0.2 });
    expect(status).toBe('time-limit');
  });
});

describe('bounds', () => {
  it('hold every market of equal operators to the single optimum', async () => {
    const scenarios = randomScenarios({ equalOperators: true });
    const flows = fc.constantFrom('whole', 'expected');
    const property = fc.asyncProperty(scenarios, flows, async (scenario, flows) => {
      const optimum = (await solve(scenario, { flows })).plans[0].bound;
      for (const market of MARKETS) {
        const { plans } = await run(scenario, { market, flows });
        expect(sum(plans.map((plan) => plan.profit))).toBeLessThanOrEqual(optimum + 1e-6);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 25 });
  });

  it('give an equal follower what the leader leaves of the bound', async () => {
    const { plans, singleOptimum } = await run(town, { market: 'priority' });
    expect(plans[1].bound).toBeCloseTo(singleOptimum.bound - plans[0].profit);
  });

  it.each([{ carPerDay: 40 }, { maxFleet: 2 }])(
    'give the follower none where the leader has %o, and so could not copy it',
    async (change) => {
      const operators = [{ ...town.operators[0], ...change }, town.operators[1]];
      const { plans } = await run({ ...town, operators }, { market: 'priority' });
      expect(plans[1].bound).toBeUndefined();
    },
  );
});
