import {
  priceRequestSchema,
  type BestPrice,
  type PricePoint,
  type PricingPlan,
} from '../../model/price.ts';
import { fileContents, id, takes } from './define.ts';

export const priceCalls = {
  /** The best level for one operator's tariff. Nothing is stored. */
  'prices.search': takes({
    scenarioId: id,
    request: priceRequestSchema.prefault({}),
    taskId: id.optional(),
  }).returns<BestPrice>(),
  /** The tariffs in a GBFS `system_pricing_plans` file. */
  'prices.readPlans': takes({ file: fileContents }).returns<PricingPlan[]>(),
};

export interface PriceEvents {
  /** A level has been solved. */
  'prices.progress': { taskId?: string; point: PricePoint };
}
