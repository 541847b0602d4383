import type { ExampleName } from '../model/import/options.ts';
import { PAPER_CURRENCY, PAPER_PRICES, type Prices } from './paper-prices.ts';

export interface ExamplePrices {
  label: string;
  currency: string;
  prices: Omit<Prices, 'pins'>;
}

/** Where a script names none. Scripts count on the paper's prices, so this must not change. */
export const DEFAULT_EXAMPLE: ExampleName = 'paper-cny';

/** Where the window starts. The paper's prices pay only on trips far longer than a town's. */
export const SUGGESTED_EXAMPLE: ExampleName = 'minute-eur';

/** What the operator is called until the user names it. */
export const OWN_NAME = 'Our service';

const EURO_COSTS = {
  fuelPerHour: 0,
  costPerKm: 0.12,
  relocationPerHour: 20,
  carPerDay: 15,
  spacePerDay: 1.5,
};

/** Places to start from. All but the paper's are invented round figures, and no operator's. */
export const EXAMPLE_PRICES: Record<ExampleName, ExamplePrices> = {
  'minute-eur': {
    label: 'Example: by the minute, in euros',
    currency: 'EUR',
    prices: {
      unlockFee: 1.5,
      pricePerKm: 0,
      pricePerHour: 21,
      minimumFare: 5,
      dayCap: 79,
      ...EURO_COSTS,
    },
  },
  'hour-eur': {
    label: 'Example: by the hour and km, in euros',
    currency: 'EUR',
    prices: {
      unlockFee: 2,
      pricePerKm: 0.35,
      pricePerHour: 4,
      billingMinutes: 60,
      dayCap: 40,
      ...EURO_COSTS,
    },
  },
  'minute-usd': {
    label: 'Example: by the minute, in US dollars',
    currency: 'USD',
    prices: {
      unlockFee: 1.5,
      pricePerKm: 0,
      pricePerHour: 30,
      minimumFare: 6,
      hourCap: 20,
      dayCap: 95,
      fuelPerHour: 0,
      costPerKm: 0.12,
      relocationPerHour: 24,
      carPerDay: 19,
      spacePerDay: 2,
    },
  },
  'paper-cny': {
    label: 'Example: Lu (2022), in yuan',
    currency: PAPER_CURRENCY,
    prices: PAPER_PRICES,
  },
};
