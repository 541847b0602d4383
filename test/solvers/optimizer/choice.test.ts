import * as fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkResult } from '../../../src-core/model/check/check.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { createDeadline } from '../../../src-core/solvers/engine.ts';
import { bestReply } from '../../../src-core/solvers/optimizer/choice/best-reply.ts';
import { Contest } from '../../../src-core/solvers/optimizer/choice/contest.ts';
import { idleSettled } from '../../../src-core/solvers/optimizer/choice/idle.ts';
import { buildMarket } from '../../../src-core/solvers/optimizer/choice/market.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { randomScenarios, threeStations } from '../../support/scenarios.ts';

const CHOICE = { market: 'choice' };
const city = () => generateCity({ stations: 7, steps: 10, trips: 400, capacity: 45 });

describe('the choice market', () => {
  let result;
  const trace = [];
  beforeAll(async () => {
    result = await solve(city(), CHOICE, (point) => trace.push(point));
  });

  it('converges to a checked pair with little regret', () => {
    expect(result).toMatchObject({ status: 'converged', flows: 'expected' });
    expect(checkResult(city(), result)).toEqual([]);
    expect(result.regret).toBeLessThanOrEqual(0.01);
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

  it('can be stopped with a feasible pair in hand', async () => {
    const signal = { aborted: false };
    const stopOnceSearching = ({ phase }) => (signal.aborted ||= phase.startsWith('Searching'));
    const stopped = await solve(city(), CHOICE, stopOnceSearching, signal);
    expect(stopped.status).toBe('cancelled');
    expect(stopped.plans).toEqual(result.takeTurns.plans);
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

describe('bestReply', () => {
  it('measures what a follower that stays out gives up', () => {
    // With no weights each operator gets half of the 4 travellers. Two cars and four spaces earn
    // the follower 2 × (120 + 12 − 18.4) − 2 × 17 − 4 × 12 = 145.2.
    const scenario = threeStations({
      demand: [{ from: 'A', to: 'B', step: 0, trips: 4 }],
      choiceWeights: { cost: 0, cars: 0, spaces: 0 },
    });
    const market = buildMarket(scenario);
    const pair = market.problems.map(idleSettled);
    const deadline = createDeadline();
    const contest = new Contest(market, deadline, 1000, { pair }, () => {});
    const { settled, regret } = bestReply(contest, pair, deadline);
    expect(settled.plan.profit).toBeCloseTo(145.2, 6);
    expect(regret).toBeCloseTo(145.2 / (0.05 * 1000), 6);
  });
});

describe('Contest', () => {
  const deal = (spaces, profit, regret) => ({ pair: [{ spaces, plan: { profit } }], regret });
  function bestOf(...deals) {
    const contest = new Contest(undefined, createDeadline(), 1000, deal([0], 0), () => {});
    for (const offered of deals) contest.offer(offered);
    return contest.best.pair[0].plan.profit;
  }

  it("takes the leader's best among accepted regrets, and else the least regret", () => {
    expect(bestOf(deal([1], 100, 0), deal([2], 120, 0.009), deal([3], 500, 0.02))).toBe(120);
    expect(bestOf(deal([1], 100, 0.05), deal([2], 120, 0.2), deal([3], 500))).toBe(100);
  });

  it("keeps the follower's truest answer to an allocation, though it costs the leader", () => {
    const spaces = [1];
    expect(bestOf(deal(spaces, 120, 0.008), deal(spaces, 110, 0.001))).toBe(110);
  });
});
