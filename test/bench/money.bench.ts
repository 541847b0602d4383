import { createRandom } from '../../src-core/model/random.ts';
import { relativeGap } from '../../src-core/model/result.ts';
import { findBestPrice } from '../../src-core/solvers/best-price.ts';
import { hasShared, sharedCase } from '../support/scenarios.ts';
import { citiesLike } from './optimizer/cities.ts';
import { money, percent, seconds, timeSolve } from './optimizer/measuring.ts';

const REFERENCES = {
  'metro-22-real-money': 30_074.86,
  'metro-22-duty': 30_122.9,
  'metro-22-elastic': 39_594.98,
};
const BEST_PRICE_PROFIT = 54_038;

/** Rents of 2 to 18 a space, and opening costs at which about a third of the stations do not pay. */
function withStationCharges(scenario) {
  const random = createRandom(1);
  const stations = scenario.stations.map((station) => ({
    ...station,
    rentPerDay: Math.round(20 + 160 * random()) / 10,
    openPerDay: [900, 1500, 2400][Math.floor(3 * random())],
  }));
  return { ...scenario, stations };
}

function* referenceOptima() {
  for (const [name, reference] of Object.entries(REFERENCES)) {
    const run = timeSolve(sharedCase(name));
    yield {
      name: `\`${name}\``,
      target: `within 0.01% of ${money(reference)} in 10 s, the cost of its rules included`,
      measured: `${money(run.profit)}, ${run.status}, in ${seconds(run.seconds)}`,
      met: Math.abs(run.profit / reference - 1) <= 1e-4 && run.seconds <= 10,
    };
  }
}

async function* bestPrice() {
  const start = performance.now();
  const { factor, profit, curve } = await findBestPrice(sharedCase('metro-22-elastic'));
  const time = seconds((performance.now() - start) / 1000);
  yield {
    name: '`metro-22-elastic`, best price',
    target: `within 0.5% of ${money(BEST_PRICE_PROFIT)}`,
    measured: `${money(profit)} at × ${factor}, from ${curve.length} levels in ${time}`,
    met: Math.abs(profit / BEST_PRICE_PROFIT - 1) <= 0.005,
  };
}

function* candidateStations() {
  for (const { label, scenario } of citiesLike('metro-100')) {
    const run = timeSolve(withStationCharges(scenario), { targetGap: 0.01 });
    const time = run.reached((profit, bound) => relativeGap(profit, bound) <= 0.01);
    yield {
      name: `${label}, with rents and opening costs`,
      target: 'a proven 1% in 30 s',
      measured: `${money(run.profit)} and ${percent(run.gap)} at ${seconds(time)}`,
      met: time <= 30,
    };
  }
}

export async function* measure() {
  if (hasShared) {
    yield* referenceOptima();
    yield* bestPrice();
  }
  yield* candidateStations();
}
