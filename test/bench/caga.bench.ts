import { SAMPLES } from '../../src-core/samples/samples.ts';
import { hasShared, sharedCase } from '../support/scenarios.ts';
import { money, seconds, timeBaseline, timeSolve } from './optimizer/measuring.ts';

const LIMIT_SECONDS = 20;

// The paper's flows are whole. In expected flows the choice market has six times the trips to walk.
const RUNS = [
  { market: 'priority', flows: 'whole' },
  { market: 'choice', flows: 'whole' },
  { market: 'choice', flows: 'expected', speedup: 45 / 20 },
];

export function* measure() {
  const [city, scenario] = hasShared
    ? ['metro-22', sharedCase('metro-22')]
    : ['paper-sized sample', SAMPLES.find((sample) => sample.id === 'paper').build()];
  const describe = (run) => `leader ${money(run.profit)} in ${seconds(run.seconds)}`;
  for (const { market, flows, speedup } of RUNS) {
    const request = { engine: 'caga', market, flows };
    const run = timeSolve(scenario, request);
    const baseline = speedup && timeBaseline(scenario, request);
    const allowed = baseline ? baseline.seconds / speedup : LIMIT_SECONDS;
    yield {
      name: `${city}, CAGA at the paper's settings, ${market}, ${flows} flows`,
      target: seconds(allowed),
      measured: describe(run) + (baseline ? `. Baseline: ${describe(baseline)}` : ''),
      met: run.seconds <= allowed,
    };
  }
}
