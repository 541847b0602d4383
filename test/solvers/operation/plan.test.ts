import os from 'node:os';
import { describe, expect, it } from 'vitest';
import { checkResult } from '../../../src-core/model/check/check.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { parseResult } from '../../../src-core/model/result-schema.ts';
import { totalTrips } from '../../../src-core/model/scenario.ts';
import { atLevel } from '../../../src-core/solvers/operation/levels.ts';
import { simulate } from '../../../src-core/solvers/operation/simulate.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { spyOnBuiltin } from '../../support/builtins.ts';
import { smallTown } from './towns.ts';

const plan = (scenario, request, ...rest) =>
  solve(scenario, { planFor: 'operation', timeLimitSeconds: 1000, ...request }, ...rest);

describe('a plan for operation', () => {
  it("earns more on new days than the step model's, and is the same on any number of cores", async () => {
    const long = smallTown({}, { historyDays: 46, daySpread: 0 });
    const scenario = smallTown({}, { historyDays: 6, daySpread: 0 });
    const days = { ...long, history: long.history.slice(6) };
    const trace = [];
    const result = await plan(scenario, {}, (point) => trace.push(point));
    const [{ forecast, bound }] = result.plans;
    const [earned] = simulate(scenario, result, { days }).meanProfit;
    const meanDay = await solve(scenario, { targetGap: 0.05 });
    expect(earned).toBeGreaterThan(1.05 * simulate(scenario, meanDay, { days }).meanProfit[0]);
    expect({ status: result.status, bound, ...forecast }).toMatchObject({
      status: 'converged',
      bound: undefined,
      basis: 'held-out',
      days: 6,
    });
    expect(forecast.low).toBeLessThan(earned);
    expect(forecast.high).toBeGreaterThan(earned);
    expect(forecast.profit).toBeLessThan(simulate(scenario, result).meanProfit[0]);
    expect(trace.at(-1).profits).toEqual([forecast.profit]);

    const stored = parseResult(JSON.parse(JSON.stringify(result)));
    const broken = (changes) =>
      checkResult(scenario, { ...stored, plans: [{ ...stored.plans[0], ...changes }] }).map(
        ({ rule }) => rule,
      );
    expect(broken({})).toEqual([]);
    expect(broken({ forecast: undefined })).toEqual(['shape']);
    expect(broken({ forecast: { ...forecast, profit: forecast.high + 1 } })).toEqual(['profit']);

    spyOnBuiltin(os, 'availableParallelism').mockReturnValue(1);
    expect((await plan(scenario)).plans).toEqual(result.plans);
  });

  it('keeps pins, limits and zone rules, and measures regret', async () => {
    const base = smallTown({}, { historyDays: 2 });
    const [first, second] = base.stations;
    const scenario = {
      ...base,
      stations: base.stations.with(5, { ...base.stations[5], zone: 'Outer' }),
      zoneRules: [{ zone: 'Outer', minSpaceShare: 0.25 }],
      operators: [
        { ...base.operators[0], maxFleet: 7, pins: [{ station: first.id, spaces: 5, cars: 1 }] },
        { ...base.operators[1], dailyBudget: 90, pins: [{ station: second.id, spaces: 0 }] },
      ],
    };
    const {
      plans: [leader, follower],
      regret,
    } = await plan(scenario, { market: 'priority' });
    expect([leader.spaces[0], leader.cars[0], sum(leader.cars), follower.spaces[1]]).toEqual([
      5, 1, 7, 0,
    ]);
    expect(8 * sum(follower.cars) + 3 * sum(follower.spaces)).toBeLessThanOrEqual(90);
    expect(sum(follower.cars)).toBeGreaterThan(0);
    for (const { spaces } of [leader, follower])
      expect(spaces[5] / sum(spaces)).toBeGreaterThanOrEqual(0.25);
    expect(regret).toBeLessThan(0.1);
  });

  it('meets a duty to serve in the simulation, or says how much it can', async () => {
    const scenario = smallTown({ own: { minServedShare: 0.97 } }, { historyDays: 1, capacity: 40 });
    const result = await plan(scenario);
    expect(
      simulate(scenario, result).meanServed[0] / totalTrips(scenario.history[0].demand),
    ).toBeGreaterThanOrEqual(0.97);
    expect(result.plans[0].forecast).toMatchObject({ basis: 'fitted', days: 1 });
    const tooFew = smallTown(
      { own: { minServedShare: 0.97, maxFleet: 2 } },
      { historyDays: 1, trips: 30, steps: 3 },
    );
    await expect(plan(tooFew)).rejects.toThrow(
      /cannot serve 97% .* the most that the search reached is \d/,
    );
  });

  it('has the leader hold stations where that keeps a rival out cheaply', async () => {
    const scenario = smallTown(
      { own: { spacePerDay: 0.5, carPerDay: 2 } },
      { stations: 4, steps: 4, trips: 40, historyDays: 0 },
    );
    const result = await plan(scenario, { market: 'choice' });
    const [leader, follower] = result.plans;
    expect(result.heldStations.length).toBeGreaterThan(0);
    for (const id of result.heldStations)
      expect(leader.spaces[scenario.stations.findIndex((station) => station.id === id)]).toBe(12);
    expect(leader.forecast.profit).toBeGreaterThan(3 * follower.forecast.profit);
    expect(leader.forecast.basis).toBe('drawn');
    expect(result.regret).toBeLessThanOrEqual(0.01);
  });

  it('stays out where nothing pays, and names a fare that would', async () => {
    const scenario = smallTown(
      { own: { carPerDay: 200 } },
      { historyDays: 2, steps: 4, trips: 40 },
    );
    const [{ cars, forecast, breakEven }] = (await plan(scenario)).plans;
    expect([sum(cars), forecast.profit]).toEqual([0, 0]);
    const dearer = atLevel(scenario, {
      of: 'fareFactor',
      operator: 0,
      factor: 1.5 * breakEven.fareFactor,
    });
    expect((await plan(dearer)).plans[0].forecast.profit).toBeGreaterThan(0);
  });

  it.each(['single', 'choice'])('can be stopped with a plan in hand (%s)', async (market) => {
    const signal = { aborted: false };
    const result = await plan(
      smallTown(),
      { market },
      ({ phase }) => (signal.aborted ||= !phase.startsWith('Starting')),
      signal,
    );
    expect(result.status).toBe('cancelled');
    expect(sum(result.plans[0].cars)).toBeGreaterThan(0);
    expect(result.plans[0].forecast.basis).toBe('fitted');
  });

  it.each([
    [{ engine: 'caga' }, 'starts from the optimizer'],
    [{ holdOut: ['2024-03-04'] }, 'holds every day out in turn'],
  ])('refuses %j', (request, message) =>
    expect(plan(smallTown(), request)).rejects.toThrow(message),
  );
});
