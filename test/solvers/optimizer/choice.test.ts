import * as fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkPlans, checkResult } from '../../../src-core/model/check/check.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { resolveOptions } from '../../../src-core/model/resolve-options.ts';
import { parseScenario } from '../../../src-core/model/scenario-schema.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { createDeadline } from '../../../src-core/solvers/engine.ts';
import { stepsAsOne } from '../../../src-core/solvers/optimizer/choice/coarse-steps.ts';
import { bestForLeader } from '../../../src-core/solvers/optimizer/choice/equilibrium.ts';
import { operateInChoiceMarket } from '../../../src-core/solvers/optimizer/choice/operate.ts';
import { CHOICE_PARAMETERS } from '../../../src-core/solvers/optimizer/choice/parameters.ts';
import { solveChoice } from '../../../src-core/solvers/optimizer/choice/solve-choice.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import {
  enumeratedLeaderProfit,
  enumeratedReply,
  oneStepMarket,
  profitOf,
} from '../../support/enumeration.ts';
import { randomScenarios } from '../../support/scenarios.ts';
import { limitedScenarios } from '../caga/scenarios.ts';

const CHOICE = { market: 'choice' };
const city = () => generateCity({ stations: 7, steps: 10, trips: 400, capacity: 45 });
const REAL_TRAVELLERS = {
  choiceSet: 'present',
  travellers: [
    { name: 'Thrifty', share: 0.7, choiceWeights: { cost: 3, cars: 0.5, spaces: 0.3 } },
    { name: 'Hurried', share: 0.3, choiceWeights: { cost: 0.5, cars: 1.5, spaces: 1 } },
  ],
};

function withOperators(scenario, count, changes) {
  const operators = Array.from({ length: count }, (_, at) => ({
    ...scenario.operators[0],
    name: `No. ${at + 1}`,
    carPerDay: 17 - at,
  }));
  return parseScenario({ ...scenario, operators, ...changes });
}

const jobOf = (scenario, deadline = createDeadline()) => ({
  scenario,
  options: resolveOptions(scenario, CHOICE),
  deadline,
  progress() {},
});

describe('the choice market', () => {
  let result;
  const trace = [];
  beforeAll(async () => {
    result = await solve(city(), CHOICE, (point) => trace.push(point));
  });

  it('converges to a checked pair with little regret', () => {
    expect(result).toMatchObject({ version: 1, status: 'converged', flows: 'expected' });
    expect(checkResult(city(), result)).toEqual([]);
    expect(result.regret).toBeLessThanOrEqual(0.01);
    expect(result.plans.map((plan) => plan.regret)).toEqual([undefined, result.regret]);
    expect(result.takeTurns.regret).toBeLessThanOrEqual(0.01);
    expect(trace.at(-1)).toMatchObject({ regret: result.regret });
  });

  it('leads: it holds whole stations, and earns more than by taking turns', () => {
    const { stations } = city();
    expect(result.plans[0].profit).toBeGreaterThan(1.2 * result.takeTurns.plans[0].profit);
    expect(result.heldStations.length).toBeGreaterThan(0);
    for (const id of result.heldStations) {
      expect(result.plans[0].spaces[stations.findIndex((station) => station.id === id)]).toBe(45);
    }
  });

  it('leaves the follower more under a share limit', async () => {
    const limited = await solve({ ...city(), maxSpaceShare: 0.5 }, CHOICE);
    expect(Math.max(...limited.plans[0].spaces)).toBeLessThanOrEqual(22);
    expect(limited.plans[1].profit).toBeGreaterThan(result.plans[1].profit);
  });

  it('holds a station against a follower that enters only in whole stations', async () => {
    const town = generateCity({
      seed: 14,
      stations: 9,
      steps: 10,
      trips: 720,
      capacity: 40,
      closing: 'restore',
    });
    const stations = town.stations.map((one, at) => ({ ...one, openPerDay: 250 * (1 + (at % 3)) }));
    const scenario = { ...town, stations, choiceSet: 'all' };
    const { plans, takeTurns, heldStations } = await solve(scenario, CHOICE);
    expect(takeTurns.plans[1].profit).toBeGreaterThan(0);
    expect(heldStations).not.toEqual([]);
    expect(plans[0].profit).toBeGreaterThan(5 * takeTurns.plans[0].profit);
  });

  it('leads as well by a search in longer steps', async () => {
    const scenario = generateCity({
      stations: 6,
      steps: 25,
      stepMinutes: 30,
      trips: 400,
      capacity: 45,
    });
    const fine = { ...CHOICE_PARAMETERS, coarse: { mostMinutes: 0, fewestSteps: 1 } };
    expect([CHOICE_PARAMETERS, fine].map((values) => stepsAsOne(scenario, values))).toEqual([2, 1]);
    const { plans } = await solve(scenario, CHOICE);
    const exact = await solveChoice(jobOf(scenario), fine);
    expect(plans[0].profit).toBeGreaterThan(0.98 * exact.plans[0].profit);
  });

  it('can be stopped with a feasible pair in hand', async () => {
    const signal = { aborted: false };
    const stopOnceMeasured = ({ regret }) => (signal.aborted ||= regret !== undefined);
    const stopped = await solve(city(), CHOICE, stopOnceMeasured, signal);
    expect(stopped.status).toBe('cancelled');
    expect(stopped.plans).toEqual(result.takeTurns.plans);
  });

  it('says so where time cut a stage short, though the run then ended by itself', async () => {
    // No stage gets any time until the first plans are in hand, and the run's own never ends.
    let isShort = true;
    const deadline = { ...createDeadline(), remainingSeconds: () => (isShort ? 0 : Infinity) };
    const progress = ({ phase }) => (isShort &&= !phase.startsWith('Settling'));
    const { status } = await solveChoice({ ...jobOf(city(), deadline), progress });
    expect(status).toBe('time-limit');
  });

  it('gives the same plans on one thread as on several', async () => {
    const scenario = withOperators(city(), 3, REAL_TRAVELLERS);
    const [alone, shared] = await Promise.all(
      [1, 2].map((threads) => solveChoice(jobOf(scenario), undefined, threads)),
    );
    expect(alone.status).toBe('converged');
    expect({ ...shared, singleOptimum: undefined }).toEqual({ ...alone, singleOptimum: undefined });
  });

  it('settles six operators, each follower with a regret of its own', async () => {
    const scenario = withOperators(city(), 6, { ...REAL_TRAVELLERS, maxSpaceShare: 0.3 });
    const { plans, regret, version } = await solve(scenario, CHOICE);
    expect(version).toBe(2);
    expect(plans.filter((plan) => plan.profit > 0).length).toBeGreaterThan(3);
    expect(regret).toBe(Math.max(...plans.slice(1).map((plan) => plan.regret)));
    expect(regret).toBeLessThanOrEqual(0.01);

    const days = operateInChoiceMarket(scenario, plans, createDeadline());
    expect(checkPlans(scenario, { ...CHOICE, flows: 'expected', plans: days })).toEqual([]);
    expect(sum(days.map((day) => day.profit))).toBeGreaterThan(
      0.95 * sum(plans.map((plan) => plan.profit)),
    );
  });

  it('never beats the single optimum with equal operators, whatever the weights', async () => {
    const weight = fc.constantFrom(0, 1, 1, 4);
    const weights = fc.record({ cost: weight, cars: weight, spaces: weight });
    const staysBelow = async (scenario, choiceWeights) => {
      const { plans, regret } = await solve({ ...scenario, choiceWeights }, CHOICE);
      const alone = await solve(scenario, { flows: 'expected' });
      expect(sum(plans.map((plan) => plan.profit))).toBeLessThanOrEqual(
        alone.plans[0].bound + 1e-6,
      );
      expect(regret).toBeLessThanOrEqual(0.01);
    };
    const scenarios = randomScenarios({ equalOperators: true, fractional: true });
    await fc.assert(fc.asyncProperty(scenarios, weights, staysBelow), { seed: 11, numRuns: 20 });
  });

  it('passes the check under any limits and travellers', async () => {
    const passes = async (scenario) => {
      expect(checkResult(scenario, await solve(scenario, CHOICE))).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(limitedScenarios({ fractional: true }), passes), {
      seed: 5,
      numRuns: 15,
    });
  });

  it('keeps to pins and limits', async () => {
    const scenario = city();
    const station = scenario.stations[0].id;
    Object.assign(scenario.operators[0], { dailyBudget: 900, pins: [{ station, spaces: 3 }] });
    Object.assign(scenario.operators[1], { maxFleet: 10, pins: [{ station, cars: 2 }] });
    const limited = await solve(scenario, CHOICE);
    expect(checkResult(scenario, limited)).toEqual([]);
    expect(sum(limited.plans[1].cars)).toBe(10);
    expect(limited.regret).toBeLessThanOrEqual(0.01);
  });
});

describe('against every allocation of a tiny market', () => {
  const SEEDS = [1, 2, 3, 4, 5, 6];

  it.each([
    ["the paper's travellers", {}],
    ['kinds of traveller who need a station at both ends', REAL_TRAVELLERS],
    ['four operators', { operators: 4, capacity: 7 }],
    [
      'three operators and kinds of traveller',
      { operators: 3, stations: 3, ...REAL_TRAVELLERS, maxSpaceShare: 0.5 },
    ],
  ])("each follower's regret is its true one, with %s", async (_, market) => {
    let entrants = 0;
    for (const seed of SEEDS.slice(0, 4)) {
      const scenario = oneStepMarket(seed, market);
      const { plans, takeTurns, singleOptimum } = await solve(scenario, CHOICE);
      for (const profile of [plans, takeTurns.plans]) {
        for (const [operator, { profit, regret }] of [...profile.entries()].slice(1)) {
          const best = enumeratedReply(scenario, profile, operator).profit;
          expect(profit).toBeCloseTo(profitOf(scenario, profile, operator), 1);
          expect(regret).toBeCloseTo(
            (best - profit) / Math.max(profit, 0.05 * singleOptimum.profit),
            2,
          );
          entrants += Number(profit > 0);
        }
      }
    }
    expect(entrants).toBeGreaterThan(0);
  });

  it.each([{}, REAL_TRAVELLERS])(
    "the leader's profit is within 1% of its optimum: %#",
    async (market) => {
      for (const seed of SEEDS) {
        const scenario = oneStepMarket(seed, market);
        const { plans } = await solve(scenario, CHOICE);
        expect(plans[0].profit).toBeGreaterThan(0.99 * enumeratedLeaderProfit(scenario));
      }
    },
  );
});

it("takes the leader's best among accepted regrets, and else the least regret", () => {
  const profile = (profit, regret) => ({
    plans: [{ plan: { profit } }],
    replies: regret === undefined ? undefined : [{ regret: 0 }, { regret }],
  });
  const bestOf = (...profiles) => bestForLeader(profiles).plans[0].plan.profit;
  expect(bestOf(profile(100, 0), profile(120, 0.009), profile(500, 0.02))).toBe(120);
  expect(bestOf(profile(100, 0.05), profile(120, 0.2), profile(500))).toBe(100);
});
