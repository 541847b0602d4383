import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkResult } from '../../../src-core/model/check/check.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { planGap } from '../../../src-core/model/result.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { bruteForceProfit } from '../../support/brute-force.ts';
import { hasShared, randomScenarios, sharedCase, threeStations } from '../../support/scenarios.ts';

const holds = (scenarios, check, numRuns) =>
  fc.assert(fc.asyncProperty(scenarios, check), { seed: 2022, numRuns });

const withLeader = (changes, scenario = threeStations()) => ({
  ...scenario,
  operators: [{ ...scenario.operators[0], ...changes }, scenario.operators[1]],
});

describe('the single market', () => {
  it('finds the optimum derived by hand', async () => {
    const result = await solve(threeStations());
    expect(result).toMatchObject({ status: 'optimal', flows: 'whole' });
    expect(result.plans[0]).toMatchObject({ spaces: [2, 2, 1], cars: [2, 0, 1] });
    expect(result.plans[0].profit).toBeCloseTo(185.8, 6);
  });

  it('agrees with brute force on tiny scenarios', async () => {
    const tiny = randomScenarios({ maxStations: 3, maxSteps: 3, maxRows: 6, maxCapacity: 2 });
    let profitable = 0;
    const agrees = async ([scenario, maxFleet]) => {
      const limited = withLeader({ maxFleet }, scenario);
      const { plans, status } = await solve(limited);
      const optimum = bruteForceProfit(limited);
      if (optimum > 0) profitable++;
      expect(status).toBe('optimal');
      expect(plans[0].profit).toBeCloseTo(optimum, 4);
      expect(plans[0].bound).toBeGreaterThanOrEqual(optimum - 1e-6);
    };
    await holds(fc.tuple(tiny, fc.constantFrom(undefined, undefined, 1, 2)), agrees, 80);
    expect(profitable).toBeGreaterThan(20);
  });

  it('keeps the best plan and a true bound when it is cancelled', async () => {
    const city = generateCity({ stations: 40, steps: 36, stepMinutes: 30, trips: 3000 });
    const signal = { aborted: false };
    const cancelAtFirstPlan = (point) => (signal.aborted ||= point.profits[0] > 0);
    const cancelled = await solve(city, {}, cancelAtFirstPlan, signal);
    const finished = await solve(city);
    expect(cancelled.status).toBe('cancelled');
    expect(cancelled.plans[0].profit).toBeGreaterThan(0.9 * finished.plans[0].profit);
    expect(cancelled.plans[0].bound).toBeGreaterThanOrEqual(finished.plans[0].profit);
  });

  it('still rounds a plan when it is cancelled before the first one', async () => {
    const signal = { aborted: false };
    let bounds = 0;
    const cancelWhileBounding = () => (signal.aborted = ++bounds >= 2);
    const result = await solve(
      generateCity({ stations: 8, trips: 400 }),
      {},
      cancelWhileBounding,
      signal,
    );
    expect(result.status).toBe('cancelled');
    expect(result.plans[0].profit).toBeGreaterThan(0);
  });

  it('returns the idle plan, and says why, when there is no time at all', async () => {
    const result = await solve(threeStations(), { timeLimitSeconds: 1e-9 });
    expect(result.status).toBe('time-limit');
    expect(result.plans[0].profit).toBe(0);
    expect(result.plans[0].bound).toBeGreaterThanOrEqual(185.8);
    expect(result.notes[0]).toMatch(/stopped before it found/);
  });

  it.each([
    [{ pricePerKm: 0, pricePerHour: 5 }, /no fare covers its cost, since every trip burns/],
    [{ carPerDay: 500 }, /no fare covers its cost once the cars/],
    [{ maxFleet: 0 }, /fleet limit or daily budget/],
  ])('says why it serves nothing with %j', async (changes, cause) => {
    const result = await solve(withLeader(changes));
    expect(result.status).toBe('optimal');
    expect(result.notes).toEqual([expect.stringMatching(cause)]);
  });
});

describe('the priority market', () => {
  it.each([false, true])('gives checked, proven plans (fractional: %s)', async (fractional) => {
    const isSound = async (scenario) => {
      const result = await solve(scenario, { market: 'priority' });
      const alone = await solve(scenario);
      expect(checkResult(scenario, result)).toEqual([]);
      expect(result.status).toBe('optimal');
      expect(result.plans[0].profit).toBeCloseTo(alone.plans[0].profit, 6);
    };
    await holds(randomScenarios({ fractional }), isSound, 30);
  });

  it('leaves an identical follower nothing', async () => {
    const earnsNothing = async (scenario) => {
      const { plans } = await solve(scenario, { market: 'priority' });
      expect(plans[1].profit).toBeCloseTo(0, 6);
    };
    await holds(randomScenarios({ equalOperators: true }), earnsNothing, 40);
  });

  it('says that the leader left nothing', async () => {
    const [leader] = threeStations().operators;
    const twins = threeStations({ operators: [leader, { ...leader, name: 'Twin' }] });
    const { notes } = await solve(twins, { market: 'priority' });
    expect(notes).toEqual(['Twin serves no trips: the leader left nothing profitable.']);
  });

  it('lets the follower in under a share limit, which the single market ignores', async () => {
    const limited = threeStations({ maxSpaceShare: 0.5 });
    const { plans } = await solve(limited, { market: 'priority' });
    expect(plans.map((plan) => plan.spaces[0])).toEqual([1, 1]);
    expect((await solve(limited)).plans[0].profit).toBeCloseTo(185.8, 6);
  });
});

describe('pins and limits', () => {
  it('prices a network that is pinned whole', async () => {
    const pins = ['A', 'B', 'C'].map((station) => ({
      station,
      spaces: 2,
      cars: +(station === 'A'),
    }));
    const { plans, status } = await solve(withLeader({ pins }));
    // The one car serves A→B (73.6), is relocated back (42.4) and serves A→C (90.4).
    expect(plans[0].profit).toBeCloseTo(73.6 - 42.4 + 90.4 - 17 - 6 * 12, 6);
    expect(status).toBe('optimal');
  });

  it("leaves a follower's pinned spaces to the follower", async () => {
    const [leader, follower] = threeStations().operators;
    const operators = [leader, { ...follower, pins: [{ station: 'A', spaces: 2 }] }];
    const { plans } = await solve(threeStations({ operators }), { market: 'priority' });
    expect(plans.map((plan) => plan.spaces[0])).toEqual([0, 2]);
  });

  it('keeps to any fleet limit and budget, and proves the optimum under them', async () => {
    const limits = fc.record(
      { maxFleet: fc.nat(4), dailyBudget: fc.nat(120) },
      { requiredKeys: [] },
    );
    const keepsTo = async ([scenario, changes]) => {
      const { plans, status } = await solve(withLeader(changes, scenario));
      const { carPerDay, spacePerDay } = scenario.operators[0];
      const cost = carPerDay * sum(plans[0].cars) + spacePerDay * sum(plans[0].spaces);
      expect(sum(plans[0].cars)).toBeLessThanOrEqual(changes.maxFleet ?? Infinity);
      expect(cost).toBeLessThanOrEqual(changes.dailyBudget ?? Infinity);
      expect(status).toBe('optimal');
    };
    await holds(fc.tuple(randomScenarios(), limits), keepsTo, 30);
  });
});

describe('planning for history', () => {
  it('equals the ordinary solve on a history of one day', async () => {
    const isEqual = async (scenario) => {
      const observed = { ...scenario, history: [{ date: '2022-02-01', demand: scenario.demand }] };
      const ordinary = await solve(observed);
      const planned = await solve(observed, { planFor: 'history' });
      expect(planned.plans[0].profit).toBeCloseTo(ordinary.plans[0].profit, 6);
    };
    await holds(randomScenarios(), isEqual, 25);
  });

  it('maximises the mean over the days that are not held out', async () => {
    const trip = { from: 'A', to: 'B', step: 0 };
    const history = [2, 1, 0, 0, 9].map((trips, day) => ({
      date: `2022-02-0${day + 1}`,
      demand: [{ ...trip, trips }],
    }));
    const scenario = threeStations({ history, demand: [{ ...trip, trips: 0.75 }] });
    const operators = [{ ...scenario.operators[0], spacePerDay: 2 }];
    const request = { planFor: 'history', holdOut: ['2022-02-05'] };
    const { plans, status } = await solve({ ...scenario, operators }, request);
    // A car with its two spaces costs 21. The first earns 73.6 on half the days, the second on a quarter.
    expect(plans[0].cars).toEqual([1, 0, 0]);
    expect(plans[0].profit).toBeCloseTo(73.6 / 2 - 21, 6);
    expect(plans[0].days.map((day) => day.served)).toEqual([[1], [1], [0], [0]]);
    expect(status).toBe('optimal');
  });

  it('gives the follower what the leader leaves on each day', async () => {
    const city = generateCity({ stations: 5, steps: 8, trips: 40, historyDays: 3, capacity: 6 });
    const scenario = { ...city, maxSpaceShare: 0.5 };
    const result = await solve(scenario, { market: 'priority', planFor: 'history' });
    expect(result.plans.map((plan) => plan.days.length)).toEqual([3, 3]);
    expect(checkResult(scenario, result)).toEqual([]);
  });
});

describe.skipIf(!hasShared)('the reference cases', () => {
  it.each([
    ['metro-22', 31950.18],
    ['metro-22-tight', 33748.28],
    ['metro-60', 67339.61],
  ])('matches the optimum of %s to 0.01%%', async (name, optimum) => {
    const { plans, status } = await solve(sharedCase(name));
    expect(status).toBe('optimal');
    expect(planGap({ ...plans[0], bound: optimum })).toBeLessThan(1e-4);
    expect(plans[0].bound).toBeGreaterThan(optimum - 0.01);
  });

  it('finds the best known plan of oslo-30, with a bound from HiGHS', async () => {
    const { plans } = await solve(sharedCase('oslo-30'), {
      targetGap: 0.005,
      timeLimitSeconds: 150,
    });
    expect(plans[0].profit).toBeCloseTo(3529.47, 1);
    expect(planGap(plans[0])).toBeLessThanOrEqual(0.005);
  });
});
