import { generateCity } from '../../src-core/samples/city.ts';
import { hasShared, sharedCase } from '../support/scenarios.ts';
import { importOslo } from './optimizer/cities.ts';
import { money, percent, seconds, timeSolve } from './optimizer/measuring.ts';

const OSLO_30_BEST_KNOWN = 3529.47;

function row(name, scenario, request, { limit, gap = Infinity }) {
  const run = timeSolve(scenario, request);
  return {
    name,
    target: `${gap < Infinity ? `${100 * gap}%` : 'a plan and a bound'} in ${limit} s`,
    measured: `${money(run.profit)} and ${percent(run.gap)} at ${seconds(run.seconds)}; ${run.megabytes} MB`,
    met: run.profit > 0 && run.gap <= gap && run.seconds <= limit + 1,
  };
}

export async function* measure() {
  const city = generateCity({
    seed: 5,
    stations: 30,
    trips: 300,
    historyDays: 20,
    closing: 'restore',
  });
  const twentySeconds = [{ timeLimitSeconds: 20 }, { limit: 20, gap: 0.01 }];
  const history = [{ planFor: 'history' }, { limit: 60 }];
  yield row('generated, 30 stations, mean day', city, ...twentySeconds);
  yield row('generated, 30 stations, for 20 days', city, ...history);
  if (!hasShared) return;

  const run = timeSolve(sharedCase('oslo-30'), { timeLimitSeconds: 5 });
  const time = run.reached((profit) => profit >= 0.999 * OSLO_30_BEST_KNOWN);
  yield {
    name: '`oslo-30`',
    target: `0.1% of ${money(OSLO_30_BEST_KNOWN)} in 5 s`,
    measured: `at ${seconds(time)}; ${money(run.profit)} and ${percent(run.gap)} at 5 s`,
    met: time <= 5,
  };
  const busiest = await importOslo('--top', '30');
  yield row('Oslo, 30 busiest stations, mean day', busiest, ...twentySeconds);
  yield row('Oslo, 30 busiest stations, for 20 days', busiest, ...history);
  yield row(
    'Oslo, all 253 stations, mean day',
    await importOslo(),
    { timeLimitSeconds: 60 },
    { limit: 60 },
  );
}
