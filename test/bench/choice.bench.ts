import { citiesLike } from './optimizer/cities.ts';
import { money, percent, seconds, timeBaseline, timeSolve } from './optimizer/measuring.ts';

/** `profit` is the leader's to reach, and holds for the reference case only. */
const TARGETS = [
  { name: 'metro-22', speedup: 4, profit: 0.99 * 19_778 },
  { name: 'metro-22-tight', limit: 60, profit: 29_100 },
  { name: 'metro-22-three', limit: 15, profit: 22_400 },
  { name: 'oslo-30', limit: 20, profit: 0.99 * 1107 },
  { name: 'metro-60', speedup: 4, profit: 0.99 * 43_683 },
  { name: 'metro-100', limit: 90 },
];
const MOST_MEGABYTES = 1024;

const describe = ({ plans: [leader, ...followers], regret, megabytes, ...run }) =>
  `leader ${money(leader.profit)}, then ${followers.map((plan) => money(plan.profit)).join(' and ')}, ` +
  `regret ${percent(regret)}, in ${seconds(run.seconds)}; ${megabytes} MB`;

/** `CASES` may name reference cases, with commas between, to run only those. */
function chosenCities(name) {
  const chosen = process.env.CASES?.split(',');
  if (!chosen) return citiesLike(name);
  return chosen.includes(name) ? [...citiesLike(name)].filter((city) => city.isReference) : [];
}

export function* measure() {
  for (const { name, limit = Infinity, speedup, profit } of TARGETS) {
    for (const { label, scenario, isReference } of chosenCities(name)) {
      const run = timeSolve(scenario, { market: 'choice' });
      const baseline = speedup && timeBaseline(scenario, { market: 'choice' });
      const goal = Math.max(
        isReference && profit ? profit : 0,
        baseline ? 0.99 * baseline.profit : 0,
      );
      const allowed = baseline ? baseline.seconds / speedup : limit;
      const beside = baseline ? `. Baseline: ${describe(baseline)}` : '';
      yield {
        name: label,
        target: `leader ${money(goal)}, regret 1%, finished in ${seconds(allowed)} and 1 GB`,
        measured: describe(run) + beside,
        met:
          run.profit >= goal &&
          run.status === 'converged' &&
          run.seconds <= allowed &&
          run.megabytes <= MOST_MEGABYTES,
      };
    }
  }
  for (const { label, scenario } of chosenCities('metro-300')) {
    const run = timeSolve(scenario, { market: 'choice', timeLimitSeconds: 60 });
    yield {
      name: `${label}, stopped at 60 s`,
      target: 'a profitable pair',
      measured: describe(run),
      met: run.plans.every((plan) => plan.profit > 0),
    };
  }
}
