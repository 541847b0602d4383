import { atDemandLevel } from '../../model/demand-rows.ts';
import { withPriceFactor } from '../../model/price.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { BreakEven } from '../../model/result.ts';

/** One operator's fares, or all demand, as a multiple of the scenario's. */
export interface Level {
  of: keyof BreakEven;
  operator: number;
  factor: number;
}

export function atLevel(scenario: Scenario, { of, operator, factor }: Level): Scenario {
  if (of === 'fareFactor') {
    return { ...withPriceFactor(scenario, operator, factor), priceResponse: undefined };
  }
  return atDemandLevel(scenario, factor);
}
