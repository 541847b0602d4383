import { relativeGap } from '../../src-core/model/result.ts';
import { citiesLike } from './optimizer/cities.ts';
import { money, percent, seconds, timeSolve, timeWholeModel } from './optimizer/measuring.ts';

const BASELINE_SECONDS = 120;

const within = (gap) => (profit, bound) => relativeGap(profit, bound) <= gap;

function* provenOptima(name, limit) {
  for (const { label, scenario } of citiesLike(name)) {
    const run = timeSolve(scenario);
    yield {
      name: label,
      target: limit ? `optimal in ${limit} s` : 'optimal',
      measured: `${money(run.profit)}, ${run.status}, in ${seconds(run.seconds)}`,
      met: run.status === 'optimal' && run.seconds <= (limit ?? Infinity),
    };
  }
}

async function* againstWholeModel() {
  for (const { label, scenario } of citiesLike('metro-100')) {
    const run = timeSolve(scenario, { timeLimitSeconds: 10 });
    const time = run.reached(within(0.001));
    yield {
      name: label,
      target: '0.1% in 10 s',
      measured: `0.1% at ${seconds(time)}; ${money(run.profit)} and ${percent(run.gap)} at ${seconds(run.seconds)}`,
      met: time <= 10,
    };
    const baseline = await timeWholeModel(scenario, 0.001, BASELINE_SECONDS);
    const factor = (baseline.seconds ?? BASELINE_SECONDS) / time;
    const outcome = baseline.seconds
      ? `${seconds(baseline.seconds)}:`
      : `not at 0.1% after ${BASELINE_SECONDS} s: over`;
    yield {
      name: `${label}, HiGHS on all ${baseline.columns} columns`,
      target: '10 times slower',
      measured: `${outcome} ${Math.floor(factor)} times`,
      met: factor >= 10,
    };
  }
}

function* largest() {
  for (const { label, scenario } of citiesLike('metro-300')) {
    const run = timeSolve(scenario, { timeLimitSeconds: 120 });
    const goodPlan = run.reached((profit) => relativeGap(profit, run.bound) <= 0.01);
    const time = run.reached(within(0.005));
    yield {
      name: label,
      target: '0.5% in 120 s and 2 GB; a plan within 1% in 20 s',
      measured:
        `1% at ${seconds(goodPlan)}, 0.5% at ${seconds(time)}; ${money(run.profit)} and ` +
        `${percent(run.gap)} at ${seconds(run.seconds)}; ${run.megabytes} MB`,
      met: time <= 120 && goodPlan <= 20 && run.megabytes <= 2048,
    };
  }
}

function* timeLimits() {
  const [{ label, scenario }] = citiesLike('metro-300');
  for (const [market, limit] of [
    ['single', 2],
    ['single', 8],
    ['choice', 20],
  ]) {
    const run = timeSolve(scenario, { market, timeLimitSeconds: limit });
    yield {
      name: `${label}, ${market}, stopped at ${limit} s`,
      target: 'at most 1 s over',
      measured: `${seconds(run.seconds)}, with ${money(run.profit)}`,
      met: run.seconds <= limit + 1,
    };
  }
}

export async function* measure() {
  yield* provenOptima('metro-22', 1);
  yield* provenOptima('metro-22-tight');
  yield* provenOptima('metro-60');
  yield* againstWholeModel();
  yield* largest();
  yield* timeLimits();
}
