import type { Allocation } from '../../src-core/model/result.ts';
import type { Pin, Scenario } from '../../src-core/model/scenario.ts';

/** How much of an operator's plan a variant takes over. */
export type Pinning = 'all' | 'spaces' | 'nothing';

/**
 * The scenario with each plan's allocation pinned at every station, empty ones included.
 * An operator of which nothing is taken over keeps the pins that it had.
 */
export function pinPlans(scenario: Scenario, plans: Allocation[], pinnings: Pinning[]): Scenario {
  const operators = scenario.operators.map((operator, index) => {
    const pinning = pinnings.at(index) ?? 'nothing';
    if (pinning === 'nothing') return operator;
    const { spaces, cars } = plans[index];
    const pins = scenario.stations.map(({ id }, station): Pin => ({
      station: id,
      spaces: spaces[station],
      ...(pinning === 'all' && { cars: cars[station] }),
    }));
    return { ...operator, pins };
  });
  return { ...scenario, operators };
}
