import { formatFigure } from '../../src-core/presentation/format.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { percent, seconds, timeBaseline, timeSolve } from './optimizer/measuring.ts';

const DAY_MINUTES = 18 * 60;
const BASE = { stations: 100, steps: 36, trips: 10_000 };

/** One thing at a time is varied from the base. */
const CHANGES = [
  {},
  ...[50, 200, 400].map((stations) => ({ stations })),
  ...[18, 72, 144].map((steps) => ({ steps })),
  ...[2500, 40_000, 160_000].map((trips) => ({ trips })),
];

export function* measure() {
  for (const change of CHANGES) {
    const { stations, steps, trips } = { ...BASE, ...change };
    const city = generateCity({
      seed: 5,
      stations,
      steps,
      stepMinutes: DAY_MINUTES / steps,
      trips,
      capacity: 1000,
    });
    const run = timeSolve(city, { targetGap: 0.005, timeLimitSeconds: 120 });
    yield {
      name: `${stations} stations, ${steps} steps, ${formatFigure(city.demand.length, 'count')} rows`,
      measured: `${percent(run.gap)} in ${seconds(run.seconds)}; ${run.megabytes} MB`,
    };
  }

  const largest = generateCity({
    seed: 5,
    stations: 1000,
    steps: 36,
    stepMinutes: 30,
    trips: 100_000,
  });
  const request = { targetGap: 0.002, timeLimitSeconds: 300 };
  const [run, baseline] = [timeSolve(largest, request), timeBaseline(largest, request)];
  const describe = (one) => `${percent(one.gap)} in ${seconds(one.seconds)}; ${one.megabytes} MB`;
  yield {
    name: '1,000 stations, 36 steps, 100,000 trips, to 0.2%',
    target: 'twice as soon as the baseline',
    measured: describe(run) + (baseline ? `. Baseline: ${describe(baseline)}` : ''),
    met: run.gap <= 0.002 && (!baseline || 2 * run.seconds <= baseline.seconds),
  };
}
