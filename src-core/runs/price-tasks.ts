import type { BestPrice, PricePoint, PriceRequest } from '../model/price.ts';
import type { Scenario } from '../model/scenario.ts';
import { findBestPrice } from '../solvers/best-price.ts';
import type { TaskContext, TaskGroup } from './task.ts';

interface PriceInput {
  scenario: Scenario;
  request: PriceRequest;
}

export const priceTasks = {
  'price.search': (input: PriceInput, context: TaskContext<PricePoint>): Promise<BestPrice> =>
    findBestPrice(input.scenario, input.request, context.progress, context.signal),
} satisfies TaskGroup<'price'>;
