import { deriveIndicators, dayFigures } from '../../model/indicators.ts';
import { buildTrips } from '../../model/network.ts';
import { zeros } from '../../model/numbers.ts';
import type { Market } from '../../model/options.ts';
import type { Allocation, Operation, Plan } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Deadline } from '../engine.ts';
import { operateInChoiceMarket } from '../optimizer/choice/operate.ts';
import { runWithForesight } from '../replay/foresight.ts';
import { createSetting } from '../replay/setting.ts';

/**
 * The step model's day on these spaces and cars. It makes a plan for operation a whole plan of the
 * paper's model too, which the checker passes and which compares with any other.
 */
export function stepModelPlans(
  scenario: Scenario,
  market: Market,
  allocations: Allocation[],
  deadline: Deadline,
): Plan[] {
  const setting = createSetting(scenario, market, allocations);
  const trips = buildTrips(setting.network, scenario.demand);
  const operations: Operation[] | undefined =
    market === 'choice'
      ? operateInChoiceMarket(scenario, setting.allocations, deadline)
      : runWithForesight(setting, trips, deadline.isOver);
  return setting.allocations.map((allocation, operator) => {
    const { served, relocations } = operations?.[operator] ?? {
      served: zeros(trips.length),
      relocations: [],
    };
    const figures = dayFigures(setting.network, setting.economics[operator], allocation, {
      served,
      relocations,
      trips,
    });
    return { ...allocation, served, relocations, profit: deriveIndicators(figures).profit };
  });
}
