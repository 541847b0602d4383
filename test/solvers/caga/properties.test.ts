import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlans } from '../../../src-core/model/check/check.ts';
import { MARKETS } from '../../../src-core/model/options.ts';
import { resolveOptions } from '../../../src-core/model/resolve-options.ts';
import { createRandom } from '../../../src-core/model/random.ts';
import { BilevelSearch } from '../../../src-core/solvers/caga/bilevel-search.ts';
import { Construction } from '../../../src-core/solvers/caga/construction.ts';
import { createPlayers } from '../../../src-core/solvers/caga/player.ts';
import { createDeadline } from '../../../src-core/solvers/engine.ts';
import { limitedScenarios, QUICK } from './scenarios.ts';

const FLOW_CASES = [
  { flows: 'whole', fractional: false },
  { flows: 'expected', fractional: true },
];

describe.each(FLOW_CASES)('in $flows flows', ({ flows, fractional }) => {
  it('builds only feasible chromosomes, whose fitness is their profit', async () => {
    const property = fc.property(limitedScenarios({ fractional }), fc.nat(), (scenario, seed) => {
      const [player] = createPlayers(scenario, resolveOptions(scenario, { flows }));
      const construction = new Construction(player, createRandom(seed));
      const spaces = new Int32Array(scenario.stations.length);
      for (let draw = 0; draw < 10; draw++) {
        construction.drawSpaces(spaces);
        const chromosome = construction.build(spaces, -Infinity);
        const plan = { ...construction.walk.writePlan(chromosome), profit: chromosome.profit };
        expect(checkPlans(scenario, { market: 'single', flows, plans: [plan] })).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it.each(MARKETS)(
    'reports plans that pass the checker together in the %s market',
    async (market) => {
      const property = fc.property(limitedScenarios({ fractional }), fc.nat(), (scenario, seed) => {
        const options = resolveOptions(scenario, {
          engine: 'caga',
          market,
          flows,
          seed,
          caga: QUICK,
        });
        const job = { scenario, options, deadline: createDeadline(), progress() {} };
        const plans = new BilevelSearch(job).run();
        expect(checkPlans(scenario, { market, flows, plans })).toEqual([]);
      });
      await fc.assert(property, { seed: 2, numRuns: 100 });
    },
  );
});
