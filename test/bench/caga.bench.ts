import { SAMPLES } from '../../src-core/samples/samples.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { hasShared, sharedCase } from '../support/scenarios.ts';

// The paper's flows are whole. In expected flows the choice market has six times the trips to walk.
const RUNS = [
  { market: 'priority', flows: 'whole', limit: 20 },
  { market: 'choice', flows: 'whole', limit: 20 },
  { market: 'choice', flows: 'expected', limit: 20 },
];

export async function measure() {
  const [city, scenario] = hasShared
    ? ['metro-22', sharedCase('metro-22')]
    : ['paper-sized sample', SAMPLES.find((sample) => sample.id === 'paper').build()];
  const rows = [];
  for (const { market, flows, limit } of RUNS) {
    let generations = 0;
    const { seconds } = await solve(
      scenario,
      { engine: 'caga', market, flows },
      () => generations++,
    );
    rows.push({
      name: `${city}, CAGA at the paper's settings, ${market}, ${flows} flows`,
      target: `${limit} s`,
      measured: `${seconds.toFixed(1)} s for ${generations} generations`,
      met: seconds <= limit,
    });
  }
  return rows;
}
