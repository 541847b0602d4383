import { withPriceFactor } from '../../model/price.ts';
import type { DemandRow, Scenario } from '../../model/scenario.ts';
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
  // Without their own times, the added trips do not all book at the instant of an observed one.
  const scale = (rows: DemandRow[]): DemandRow[] =>
    rows.map((row) => ({ ...row, at: undefined, trips: row.trips * factor }));
  const history = scenario.history?.map((day) => ({ ...day, demand: scale(day.demand) }));
  return { ...scenario, demand: scale(scenario.demand), history };
}
