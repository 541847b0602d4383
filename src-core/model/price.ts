/** Setting a tariff: from a published plan, or by the search for its best level. */
import { z } from 'zod';
import { badInput } from './errors.ts';
import { listFields, TARIFF_FIELDS } from './fields.ts';
import { operatorCount, runRequestSchema, type Market, type RunOptions } from './options.ts';
import { resolveOptions } from './resolve-options.ts';
import type { Plan } from './result.ts';
import { withVersion, type Scenario, type Tariff } from './scenario.ts';
import { parseWith } from './validation.ts';

export const priceRequestSchema = z.strictObject({
  /** Counts from 0. */
  operator: z.int().min(0).default(0),
  /** How each level is solved. Its time limit holds for each solve. */
  run: runRequestSchema.prefault({}),
});

export type PriceRequest = z.input<typeof priceRequestSchema>;

export interface PricePoint {
  /** On all of the operator's charges. */
  factor: number;
  profit: number;
  /** The operator's trips a day. */
  served: number;
}

export interface BestPrice {
  market: Market;
  operator: number;
  factor: number;
  profit: number;
  /** Every level that was solved, by rising factor. */
  curve: PricePoint[];
  /** The mean fare at the best factor, as a multiple of the mean that was observed. */
  fareLevel: number;
  /** The least factor at which the operator's duty to serve could not be met, if any. */
  unmetFrom?: number;
  /** Whether a cancel ended the search early. */
  wasStopped: boolean;
}

/** A published tariff, as near as the model can state it. */
export interface PricingPlan {
  name: string;
  currency: string;
  tariff: Tariff;
  /** A sentence for each part of the plan that the tariff leaves out or changes. */
  notCarriedOver: string[];
}

/** What a plan is judged by: its forecast, if it was made for real operation. */
export function expectedProfit(plan: Plan): number {
  return plan.forecast?.profit ?? plan.profit;
}

/** Every charge times `factor`, so that every fare is too. */
export function scaleTariff<T extends Tariff>(tariff: T, factor: number): T {
  const scaled = { ...tariff };
  for (const [name, { unit }] of listFields(TARIFF_FIELDS)) {
    const charge = tariff[name];
    if (unit === 'money' && charge !== undefined)
      scaled[name] = Number((charge * factor).toPrecision(12));
  }
  return scaled;
}

export function withPriceFactor(scenario: Scenario, operator: number, factor: number): Scenario {
  const scaled = scaleTariff(scenario.operators[operator], factor);
  return withVersion({ ...scenario, operators: scenario.operators.with(operator, scaled) });
}

/** Fills in the defaults, and refuses a search that has no answer. */
export function resolvePriceRequest(
  scenario: Scenario,
  request: PriceRequest,
): { operator: number; run: RunOptions } {
  const { operator, run } = parseWith(priceRequestSchema, request, 'The price search');
  if (!scenario.priceResponse) {
    throw badInput(
      'The best price needs a price response: without one, dearer is always better. Add ' +
        '"priceResponse": { "elasticity": …, "today": { the tariff under which the demand was observed } } ' +
        'to the scenario, or turn it on under Operators in the editor. One study of Shanghai commuters found an elasticity of 0.66.',
    );
  }
  const { length } = scenario.operators;
  if (operator >= length) {
    throw badInput(`There is no operator ${operator + 1}: the scenario has ${length}.`);
  }
  if (operator >= operatorCount(run.market, scenario)) {
    throw badInput(
      `${scenario.operators[operator].name} has no part in the single market. Choose the priority or choice market.`,
    );
  }
  if (run.flows === 'whole') {
    throw badInput(
      'Other prices make demand fractional, so the best price is sought in expected flows.',
    );
  }
  return { operator, run: resolveOptions(scenario, { ...run, flows: 'expected' }) };
}
