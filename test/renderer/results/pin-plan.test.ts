import { describe, expect, it } from 'vitest';
import { pinPlans } from '../../../renderer/results/pin-plan.ts';
import { parseScenario } from '../../../src-core/model/scenario-schema.ts';
import { solve } from '../../../src-core/solvers/solve.ts';
import { threeStations } from '../../support/scenarios.ts';

// Not the optimum, which has spaces [2, 2, 1] and cars [2, 0, 1].
const plan = { spaces: [1, 2, 0], cars: [1, 1, 0] };

describe('pinning a plan', () => {
  it('gives a valid scenario that solves to the same spaces and cars', async () => {
    const pinned = parseScenario(pinPlans(threeStations(), [plan], ['all']));
    expect((await solve(pinned)).plans[0]).toMatchObject(plan);
  });

  it('can leave the cars free', () => {
    const [leader] = pinPlans(threeStations(), [plan], ['spaces']).operators;
    expect(leader.pins).toEqual([
      { station: 'A', spaces: 1 },
      { station: 'B', spaces: 2 },
      { station: 'C', spaces: 0 },
    ]);
  });

  it('leaves other operators and the original as they were', () => {
    const scenario = threeStations();
    scenario.operators[1].pins = [{ station: 'C', spaces: 1 }];
    const before = structuredClone(scenario);
    expect(pinPlans(scenario, [plan], ['all']).operators[1]).toEqual(before.operators[1]);
    expect(pinPlans(scenario, [plan, plan], ['nothing', 'nothing'])).toEqual(before);
    expect(scenario).toEqual(before);
  });
});
