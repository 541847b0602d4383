import { dayFigures, plannedDays } from './ledger.ts';
import { buildNetwork } from './network.ts';
import { mean, ratio } from './numbers.ts';
import type { Plan } from './result.ts';
import type { Scenario } from './scenario.ts';

const BASE_KEYS = [
  'fares',
  'fuel',
  'relocationCost',
  'carCost',
  'spaceCost',
  'demand',
  'served',
  'servedSteps',
  'cars',
  'spaces',
  'relocations',
] as const;

/** Sums for one operator and day. They can be averaged; every other indicator follows from them. */
export type BaseFigures = Record<(typeof BASE_KEYS)[number], number>;

/** The indicators of Lu (2022), tables 5 to 8. Shares are fractions, and null means undefined. */
export interface Indicators extends BaseFigures {
  /** Fares net of trip fuel, as in the paper. */
  revenue: number;
  profit: number;
  serviceRate: number | null;
  tripsPerCar: number | null;
  stepsPerTrip: number | null;
  profitPerCar: number | null;
  profitPerSpace: number | null;
  profitShare: number | null;
  relocationCostShare: number | null;
  carCostShare: number | null;
  spaceCostShare: number | null;
  profitToCost: number | null;
}

export function deriveIndicators(base: BaseFigures): Indicators {
  const revenue = base.fares - base.fuel;
  const cost = base.relocationCost + base.carCost + base.spaceCost;
  const profit = revenue - cost;
  return {
    ...base,
    revenue,
    profit,
    serviceRate: ratio(base.served, base.demand),
    tripsPerCar: ratio(base.served, base.cars),
    stepsPerTrip: ratio(base.servedSteps, base.served),
    profitPerCar: ratio(profit, base.cars),
    profitPerSpace: ratio(profit, base.spaces),
    profitShare: ratio(profit, revenue),
    relocationCostShare: ratio(base.relocationCost, revenue),
    carCostShare: ratio(base.carCost, revenue),
    spaceCostShare: ratio(base.spaceCost, revenue),
    profitToCost: ratio(profit, cost),
  };
}

/** Indicators of several days or runs. Ratios are ratios of means, as in the paper. */
export function meanIndicators(figures: BaseFigures[]): Indicators {
  const means = BASE_KEYS.map((key) => [key, mean(figures.map((entry) => entry[key]))]);
  return deriveIndicators(Object.fromEntries(means) as BaseFigures);
}

/** Each operator's indicators, leader first. */
export function planIndicators(scenario: Scenario, plans: Plan[]): Indicators[] {
  const network = buildNetwork(scenario);
  return plans.map((plan, index) => {
    const days = plannedDays(scenario, network, plan);
    return meanIndicators(
      days.map((day) => dayFigures(network, scenario.operators[index], plan, day)),
    );
  });
}

/** Change from a base as a fraction of its size; undefined (null) from a base of zero. */
export function growthRate(value: number | null, base: number | null): number | null {
  if (value === null || base === null) return null;
  return ratio(value - base, Math.abs(base));
}
