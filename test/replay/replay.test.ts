import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mean } from '../../src-core/model/numbers.ts';
import { createRandom } from '../../src-core/model/random.ts';
import { meanDemand } from '../../src-core/model/replay/mean-day.ts';
import { drawDays } from '../../src-core/model/replay/random-days.ts';
import { totalTrips } from '../../src-core/model/scenario.ts';
import { replay } from '../../src-core/solvers/replay/replay.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { randomScenarios, threeStations, threeStationsResult } from '../support/scenarios.ts';
import { allocatedScenarios } from './allocations.ts';

const { demand } = threeStations();
const withDays = (scenario, ...days) => ({
  ...scenario,
  history: days.map((rows, index) => ({ date: `2024-03-0${index + 1}`, demand: rows })),
});

describe('a replay', () => {
  it('gives each day’s profit with foresight and first come', async () => {
    // The day planned for; then two A→B alone (147.2); then nobody. Cars and spaces cost 111.
    const scenario = withDays(threeStations(), demand, [demand[0]], []);
    const outcome = await replay(scenario, threeStationsResult());
    const profits = (policy) => outcome.days.map((day) => Number(day[policy].profit[0].toFixed(6)));
    expect(outcome.days.map((day) => day.date)).toEqual(['2024-03-01', '2024-03-02', '2024-03-03']);
    expect(profits('foresight')).toEqual([185.8, 36.2, -111]);
    expect(profits('firstCome').slice(1)).toEqual([36.2, -111]);
    expect(outcome.meanProfit.foresight[0]).toBeCloseTo(37, 6);
    expect(outcome).toMatchObject({ source: 'history', promisedProfit: [185.8] });
    expect(outcome.holdOut).toBeUndefined();
  });

  it.each([false, true])(
    'never has first come beat foresight (fractional: %s)',
    async (fractional) => {
      let strictlyWorse = 0;
      const property = fc.asyncProperty(allocatedScenarios({ fractional }), async (allocated) => {
        const { scenario, plans } = allocated;
        for (const days of [withDays(scenario, scenario.demand), scenario]) {
          const outcome = await replay(days, { market: 'single', plans }, { randomDays: 3 });
          for (const { firstCome, foresight } of outcome.days) {
            expect(firstCome.profit[0]).toBeLessThanOrEqual(foresight.profit[0] + 1e-6);
            if (firstCome.profit[0] < foresight.profit[0] - 1) strictlyWorse++;
          }
        }
      });
      await fc.assert(property, { seed: 8, numRuns: 150 });
      expect(strictlyWorse).toBeGreaterThan(50);
    },
  );

  it('earns an optimal plan’s promise, with foresight, on the day it was made for', async () => {
    const property = fc.asyncProperty(randomScenarios(), async (scenario) => {
      const result = await solve(scenario, { targetGap: 0 });
      const { meanProfit } = await replay(withDays(scenario, scenario.demand), result);
      expect(meanProfit.foresight[0]).toBeCloseTo(result.plans[0].profit, 4);
    });
    await fc.assert(property, { seed: 8, numRuns: 25 });
  });

  it('lets no follower hurt the leader in the priority market', async () => {
    const property = fc.asyncProperty(allocatedScenarios(), async ({ scenario, plans }) => {
      const result = { market: 'priority', plans };
      const both = await replay(scenario, result, { randomDays: 2 });
      const alone = await replay(scenario, result, { randomDays: 2, market: 'single' });
      expect(both.meanProfit.foresight).toHaveLength(2);
      expect([both.meanProfit.foresight[0]]).toEqual(alone.meanProfit.foresight);
      expect([both.meanProfit.firstCome[0]]).toEqual(alone.meanProfit.firstCome);
    });
    await fc.assert(property, { seed: 8, numRuns: 60 });
  });

  it('gives the follower what the leader leaves, and no foresight in the choice market', async () => {
    const scenario = withDays(threeStations(), [{ from: 'B', to: 'C', step: 0, trips: 3 }]);
    const plan = { spaces: [0, 2, 2], cars: [0, 2, 0], profit: 0 };
    const result = { market: 'priority', plans: [plan, plan] };
    expect((await replay(scenario, result)).meanServed.foresight).toEqual([2, 1]);
    const choice = await replay(scenario, result, { market: 'choice' });
    expect([choice.meanProfit.foresight, choice.days[0].foresight]).toEqual([null, null]);
    expect(choice.meanProfit.firstCome).toHaveLength(2);
  });

  it('draws seeded random days where there is no history', async () => {
    const run = (seed) => replay(threeStations({ history: [] }), threeStationsResult(), { seed });
    const [first, again, other] = await Promise.all([run(1), run(1), run(2)]);
    expect(first).toMatchObject({ source: 'random', days: { length: 20 } });
    expect(again).toEqual(first);
    expect(other.days).not.toEqual(first.days);
  });

  it('stops when cancelled', async () => {
    const signal = { aborted: false };
    const cancel = () => (signal.aborted = true);
    const replaying = replay(threeStations(), threeStationsResult(), {}, cancel, signal);
    await expect(replaying).rejects.toMatchObject({ code: 'cancelled' });
  });

  it.each([
    ['other stations', { spaces: [1, 1], cars: [0, 0] }, {}, 'plans for 2 stations'],
    ['too many spaces', { spaces: [3, 0, 0], cars: [0, 0, 0] }, {}, 'exceed its capacity'],
    ['more cars than spaces', { spaces: [1, 0, 0], cars: [2, 0, 0] }, {}, 'exceeds its 1 spaces'],
    ['half a car', { spaces: [1, 0, 0], cars: [0.5, 0, 0] }, {}, 'whole number'],
    ['no follower', threeStationsResult().plans[0], { market: 'choice' }, "follower's plan"],
  ])('refuses a plan with %s', async (_, plan, request, cause) => {
    const result = { market: 'single', plans: [plan] };
    await expect(replay(threeStations(), result, request)).rejects.toThrow(cause);
  });

  it('refuses more travellers than it can follow', async () => {
    const scenario = threeStations({ demand: [{ ...demand[0], trips: 1e9 }] });
    await expect(replay(scenario, threeStationsResult())).rejects.toThrow('scale of the demand');
  });
});

describe('holding days out', () => {
  // The training days have 2 and 0 trips A→B at 73.6; a car and its two spaces cost 41. Their mean,
  // one trip, promises 32.6 of a car that earns −4.2 on them. The held-out day has its own trips.
  const training = [[demand[0]], []];
  const scenarioWith = (heldOutDay) => withDays(threeStations(), ...training, heldOutDay);
  const request = { planFor: 'history', holdOut: ['2024-03-03'] };

  it('compares both plans on the days that neither saw', async () => {
    const scenario = scenarioWith([demand[0]]);
    const { holdOut } = await replay(scenario, await solve(scenario, request));
    const near = (value) => [expect.closeTo(value, 6)];
    expect(holdOut).toMatchObject({
      dates: ['2024-03-03'],
      meanDayPlan: {
        cars: [1],
        promisedProfit: near(32.6),
        trainingProfit: { foresight: near(-4.2) },
        heldOutProfit: { foresight: near(32.6), firstCome: near(32.6) },
      },
      historyPlan: { cars: [0], promisedProfit: near(0), heldOutProfit: { foresight: near(0) } },
    });
  });

  it('keeps the held-out days and the scenario’s own demand from the mean-day plan', async () => {
    const scenario = scenarioWith([{ ...demand[3], trips: 50 }]);
    const { holdOut } = await replay(scenario, await solve(scenario, request));
    expect(holdOut.meanDayPlan.promisedProfit[0]).toBeCloseTo(32.6, 6);
  });

  it('makes no comparison where the plan saw every day, or days of another history', async () => {
    const scenario = scenarioWith([]);
    const result = await solve(scenario, { planFor: 'history' });
    const history = [{ date: '2025-01-01', demand }];
    expect((await replay(scenario, result)).holdOut).toBeUndefined();
    expect((await replay({ ...scenario, history }, result)).holdOut).toBeUndefined();
  });
});

describe('random days', () => {
  it.each([0.3, 900])('have whole trips, with a row’s %d as mean and variance', (trips) => {
    const days = drawDays(createRandom(1), [{ ...demand[0], trips }], 2000);
    const totals = days.map((day) => totalTrips(day.demand));
    expect(totals.every(Number.isInteger)).toBe(true);
    expect(Math.abs(mean(totals) / trips - 1)).toBeLessThan(0.1);
    expect(Math.abs(mean(totals.map((n) => (n - trips) ** 2)) / trips - 1)).toBeLessThan(0.15);
  });
});

describe('the mean day', () => {
  it('merges only the rentals that arrive in the same step', () => {
    const rental = (minutes, trips) => ({ from: 'A', to: 'B', step: 0, trips, minutes });
    const days = [
      { demand: [rental(20, 3), rental(90, 1)] },
      { demand: [rental(60, 1), demand[0]] },
    ];
    expect(meanDemand(days, 60)).toEqual([
      rental(30, 2),
      rental(90, 0.5),
      { ...demand[0], trips: 1 },
    ]);
  });
});
