import { mean } from '../../src-core/model/numbers.ts';
import { createRandom } from '../../src-core/model/random.ts';
import { meanDemand } from '../../src-core/model/replay/mean-day.ts';
import { drawDays } from '../../src-core/model/replay/random-days.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { simulate } from '../../src-core/solvers/operation/simulate.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { percent } from './optimizer/measuring.ts';

const TOWNS = 20;
const SEEN = 12;
const LATER = 100;

/** A steady town: each day is a Poisson draw from the same demand, of 300 trips. */
async function tryTown(seed) {
  const city = generateCity({
    seed,
    stations: 8 + (seed % 3) * 2,
    trips: 300,
    historyDays: SEEN + LATER,
    daySpread: 0,
  });
  const drawn = drawDays(createRandom(seed), city.demand, SEEN + LATER);
  const days = drawn.map((day, index) => ({ ...day, date: city.history[index].date }));
  const history = days.slice(0, SEEN);
  const seen = { ...city, history, demand: meanDemand(history, city.time.stepMinutes) };
  const result = await solve(seen, { planFor: 'operation', timeLimitSeconds: 60 });
  const later = simulate(seen, result, { days: { ...city, history: days.slice(SEEN) } }).days.map(
    (day) => day.profit[0],
  );

  const { profit, low, high } = result.plans[0].forecast;
  const spells = Array.from({ length: Math.floor(LATER / SEEN) }, (_, spell) =>
    mean(later.slice(spell * SEEN, (spell + 1) * SEEN)),
  );
  return {
    error: profit / mean(later) - 1,
    covered: mean(spells.map((earned) => Number(earned >= low && earned <= high))),
  };
}

export async function* measure() {
  const towns = [];
  for (let seed = 1; seed <= TOWNS; seed++) towns.push(await tryTown(seed));
  const errors = towns.map(({ error }) => Math.abs(error));
  const covered = mean(towns.map((town) => town.covered));
  const within = errors.filter((error) => error <= 0.05).length;
  yield {
    name: `Forecast from ${SEEN} days against ${LATER} more, in ${TOWNS} steady towns`,
    target: 'within 5%',
    measured: `off by ${percent(mean(errors))} on average and ${percent(Math.max(...errors))} at most; ${within} within 5%; bias ${percent(mean(towns.map(({ error }) => error)))}`,
    met: mean(errors) <= 0.05,
  };
  yield {
    name: `Spells of ${SEEN} new days whose mean lies in the range`,
    target: 'about 90%',
    measured: percent(covered),
    met: Math.abs(covered - 0.9) <= 0.07,
  };
}
