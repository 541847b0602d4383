import { operatorFields } from '../../model/fields.ts';
import type { DemandRow, Operator, Scenario } from '../../model/scenario.ts';
import type { BreakEven } from '../../model/result.ts';

/** One operator's fares, or all demand, as a multiple of the scenario's. */
export interface Level {
  of: keyof BreakEven;
  operator: number;
  factor: number;
}

export function atLevel(scenario: Scenario, { of, operator, factor }: Level): Scenario {
  if (of === 'fareFactor') {
    const operators = scenario.operators.with(
      operator,
      scaleCharges(scenario.operators[operator], factor),
    );
    return { ...scenario, operators, priceResponse: undefined };
  }
  // Without their own times, the added trips do not all book at the instant of an observed one.
  const scale = (rows: DemandRow[]): DemandRow[] =>
    rows.map((row) => ({ ...row, at: undefined, trips: row.trips * factor }));
  const history = scenario.history?.map((day) => ({ ...day, demand: scale(day.demand) }));
  return { ...scenario, demand: scale(scenario.demand), history };
}

function scaleCharges(operator: Operator, factor: number): Operator {
  const charges = operatorFields('price').filter(
    (name) => name !== 'billingMinutes' && operator[name] !== undefined,
  );
  return {
    ...operator,
    ...Object.fromEntries(charges.map((name) => [name, (operator[name] as number) * factor])),
  };
}
