import type { Operator } from '../model/scenario.ts';

export type Prices = Omit<Operator, 'name'>;

export const PAPER_CURRENCY = 'CNY';

/** The prices and costs of Lu (2022), section 4.1. */
export const PAPER_PRICES: Prices = {
  pricePerKm: 1,
  pricePerHour: 6,
  fuelPerHour: 9.2,
  relocationPerHour: 12,
  carPerDay: 17,
  spacePerDay: 12,
};

export function equalRivals(prices: Prices): Operator[] {
  return [
    { name: 'Leader', ...prices },
    { name: 'Follower', ...prices },
  ];
}
