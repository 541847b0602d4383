import { mean, sum } from '../../src-core/model/numbers.ts';
import { simulate } from '../../src-core/solvers/operation/simulate.ts';
import { hasShared, sharedCase } from '../support/scenarios.ts';
import { citiesLike, importOslo } from './optimizer/cities.ts';
import { money, percent, seconds, timeSolve } from './optimizer/measuring.ts';

/** What a modest reference method earns on the unseen days. */
const REFERENCES = { 'oslo-winter': 1432, 'oslo-summer': 196_832 };

const plan = (scenario, timeLimitSeconds = 60) =>
  timeSolve(scenario, { planFor: 'operation', timeLimitSeconds });
const size = ({ plans: [{ cars, spaces }] }) => `${sum(cars)} cars, ${sum(spaces)} spaces`;
const spread = (values) => Math.max(...values) / Math.min(...values) - 1;

function* unseenDays() {
  for (const [name, reference] of Object.entries(REFERENCES)) {
    const seen = sharedCase(`${name}.seen`);
    const run = plan(seen);
    const [earned] = simulate(seen, run, { days: sharedCase(`${name}.unseen`) }).meanProfit;
    const { profit, low, high } = run.plans[0].forecast;
    yield {
      name: `\`${name}\`, unseen days`,
      target: `${money(reference)} in 60 s`,
      measured: `${money(earned)}; forecast ${money(profit)} (${money(low)} to ${money(high)}); ${size(run)}; ${seconds(run.seconds)}`,
      met: earned >= reference && run.seconds <= 60,
    };
  }
}

async function stepLengths() {
  const fleets = [];
  const earnings = [];
  for (const minutes of ['15', '30', '60']) {
    const scenario = await importOslo('--top', '30', '--step-minutes', minutes);
    const run = plan(scenario);
    fleets.push(sum(run.plans[0].cars));
    earnings.push(simulate(scenario, run).meanProfit[0]);
  }
  return {
    name: 'Oslo, 30 stations, at steps of 15, 30 and 60 minutes',
    target: 'fleets within 15%, earnings within 3%',
    measured: `${fleets.join(', ')} cars; ${earnings.map(money).join(', ')} (${percent(spread(earnings))} apart)`,
    met: spread(fleets) <= 0.15 && spread(earnings) <= 0.03,
  };
}

async function wholeOslo() {
  const run = plan(await importOslo(), 120);
  return {
    name: 'Oslo, all 253 stations, 20 days',
    target: 'a plan in 120 s and 1 GB',
    measured: `forecast ${money(run.plans[0].forecast.profit)}; ${size(run)}; ${run.status} at ${seconds(run.seconds)}; ${run.megabytes} MB`,
    met: run.seconds <= 120 && run.megabytes <= 1024 && run.plans[0].forecast.profit > 0,
  };
}

function* cityScale() {
  for (const { label, scenario } of citiesLike('metro-300')) {
    const run = timeSolve(scenario, { targetGap: 0.05 });
    const start = performance.now();
    const { days } = simulate(scenario, run);
    const time = (performance.now() - start) / 1000;
    yield {
      name: `${label}, ${days.length} days simulated`,
      target: '20 s',
      measured: `${seconds(time)}, with ${Math.round(mean(days.map((day) => day.moves[0])))} moves a day`,
      met: time <= 20,
    };
  }
}

export async function* measure() {
  yield* cityScale();
  if (!hasShared) return;
  yield* unseenDays();
  yield await stepLengths();
  yield await wholeOslo();
}
