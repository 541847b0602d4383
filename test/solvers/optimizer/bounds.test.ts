import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generateCity } from '../../../src-core/samples/city.ts';
import { runHighs } from '../../../src-core/solvers/optimizer/exact/highs.ts';
import { singleProblem } from '../../../src-core/solvers/optimizer/problem.ts';
import { dualBound } from '../../../src-core/solvers/optimizer/relaxation/dual-bound.ts';
import { Relaxation } from '../../../src-core/solvers/optimizer/relaxation/relaxation.ts';
import { giveHeadStart } from '../../../src-core/solvers/optimizer/vectorised/head-start.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { randomScenarios } from '../../support/scenarios.ts';
import { wholeModelTask } from '../../support/whole-model.ts';

const never = () => false;

async function optimumByHighs(problem, reductions) {
  let optimum;
  await runHighs(wholeModelTask(problem, reductions), ({ bound }) => (optimum = bound ?? optimum));
  return optimum;
}

describe('against HiGHS on the whole model', () => {
  it('has a valid bound after any number of iterations', async () => {
    const isValid = async (scenario, iterations, maxFleet) => {
      scenario.operators[0].maxFleet = maxFleet;
      const problem = singleProblem(scenario);
      const optimum = await optimumByHighs(problem);
      const relaxation = new Relaxation(problem);
      for (let epoch = 0; epoch < 8; epoch++) {
        relaxation.runEpoch(iterations, never);
        const { bound } = dualBound(relaxation, relaxation.renewRoutes(never));
        expect(bound).toBeGreaterThanOrEqual(optimum - 1e-6);
      }
    };
    const inputs = [
      randomScenarios({ fractional: true }),
      fc.integer({ min: 1, max: 200 }),
      fc.constantFrom(undefined, 2),
    ];
    await fc.assert(fc.asyncProperty(...inputs, isValid), { seed: 7, numRuns: 30 });
  });

  it.each(['open', 'restore'])('loses nothing by hubs with the %s closing', async (closing) => {
    const problem = singleProblem(
      generateCity({ stations: 8, steps: 6, trips: 120, closing, radiusKm: 12 }),
    );
    const columns = (reductions) => wholeModelTask(problem, reductions).model.gain.length;
    expect(columns({ useHubs: true })).toBeLessThan(columns({}));
    const optimum = await optimumByHighs(problem);
    expect(optimum).toBeGreaterThan(0);
    expect(await optimumByHighs(problem, { useHubs: true })).toBeCloseTo(optimum, 4);
  });

  it.each(['demand', 'history'])('reaches the same optimum for %s', async (planFor) => {
    const city = generateCity({
      stations: 8,
      steps: 10,
      trips: 90,
      historyDays: 3,
      closing: 'restore',
    });
    const optimum = await optimumByHighs(
      singleProblem(city, planFor === 'history' ? city.history : [city]),
    );
    const { plans, status } = await solve(city, { planFor });
    expect(status).toBe('optimal');
    expect(plans[0].profit / optimum).toBeCloseTo(1, 4);
    expect(plans[0].bound).toBeGreaterThanOrEqual(optimum - 1e-4);
  });
});

it.each([
  ['open', undefined],
  ['restore', 20],
])('has a close bound after a head start alone (%s, a fleet of %s)', async (closing, maxFleet) => {
  const city = generateCity({ stations: 7, steps: 10, trips: 400, closing });
  const scenario = { ...city, operators: [{ ...city.operators[0], maxFleet }] };
  const [{ profit }] = (await solve(scenario)).plans;
  const relaxation = new Relaxation(singleProblem(scenario));
  giveHeadStart(relaxation, never);
  // The epoch would undo a head start that was handed over wrongly.
  relaxation.runEpoch(20, never);
  const { bound } = dualBound(relaxation, relaxation.renewRoutes(never));
  expect(bound).toBeGreaterThanOrEqual(profit - 1e-6);
  expect(bound).toBeLessThan(1.02 * profit);
});
