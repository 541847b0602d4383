import { buildNetwork, buildTrips } from '../../model/network.ts';
import { OPTIMAL_GAP, type Flows } from '../../model/options.ts';
import { allocationLimits } from '../../model/pins.ts';
import type { SingleOptimum } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Deadline } from '../engine.ts';
import { searchAllocation } from './allocation/search.ts';
import { Slots } from './slots.ts';

/** The first operator alone, as far as the deadline allows. The bound is always valid. */
export async function singleOptimum(
  scenario: Scenario,
  flows: Flows,
  deadline: Deadline,
  targetGap = OPTIMAL_GAP,
): Promise<SingleOptimum> {
  const network = buildNetwork(scenario);
  const trips = buildTrips(network, scenario.demand);
  const problem = {
    slots: new Slots(network),
    operator: scenario.operators[0],
    limits: allocationLimits(scenario, 'single', 0),
    days: [
      flows === 'whole'
        ? trips.map((trip) => ({ ...trip, demand: Math.floor(trip.demand) }))
        : trips,
    ],
  };
  const { incumbent } = await searchAllocation(problem, { deadline, targetGap });
  return { profit: incumbent.best.profit, bound: incumbent.bound };
}
