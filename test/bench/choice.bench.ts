import { citiesLike } from './optimizer/cities.ts';
import { money, percent, seconds, timeSolve } from './optimizer/measuring.ts';

/** `profit` is the leader's in a separate implementation, and holds for the reference case only. */
const TARGETS = [
  { name: 'metro-22', limit: 15, regret: 0.01, profit: 18_200 },
  { name: 'metro-22-tight', limit: 60, regret: 0.01, profit: 29_100 },
  { name: 'metro-60', limit: 300, regret: 0.02 },
];

export function* measure() {
  for (const { name, limit, regret, profit } of TARGETS) {
    for (const { label, scenario, isReference } of citiesLike(name)) {
      const run = timeSolve(scenario, { market: 'choice' });
      const goal = isReference && profit ? profit : 0;
      yield {
        name: label,
        target: `${goal ? `leader ${money(goal)}, ` : ''}regret ${100 * regret}% in ${limit} s`,
        measured:
          `leader ${money(run.profit)}, follower ${money(run.plans[1].profit)}, ` +
          `regret ${percent(run.regret)}, in ${seconds(run.seconds)}`,
        met: run.profit >= goal && run.regret <= regret && run.seconds <= limit,
      };
    }
  }
}
