import { compileEconomics, relocationCost, spacesCost, type Economics } from './economics.ts';
import { plannedDays, type PlannedDay } from './ledger.ts';
import { buildNetwork, drivingSteps, indexOfStation, type Network, type Trip } from './network.ts';
import { mean, ratio, sum } from './numbers.ts';
import type { Allocation, Plan } from './result.ts';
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

/** The money and counts of one operator's day. */
export function dayFigures(
  network: Network,
  economics: Economics,
  allocation: Allocation,
  day: PlannedDay,
): BaseFigures {
  const overServed = (value: (trip: Trip) => number): number =>
    sum(day.trips.map((trip, row) => day.served[row] * value(trip)));
  let relocationSteps = 0;
  let relocationKm = 0;
  for (const { step, count, ...ends } of day.relocations) {
    const from = indexOfStation(network, ends.from);
    const to = indexOfStation(network, ends.to);
    relocationSteps += count * drivingSteps(network, from, to, step);
    relocationKm += count * network.km[from][to];
  }
  const cars = sum(allocation.cars);
  const spaces = sum(allocation.spaces);
  return {
    fares: overServed(economics.fare),
    fuel: overServed(economics.runningCost),
    relocationCost: relocationCost(economics, relocationKm, relocationSteps),
    carCost: cars * economics.carCost,
    spaceCost: spacesCost(economics, allocation.spaces),
    demand: sum(day.trips.map((trip) => trip.demand * economics.willing(trip))),
    served: sum(day.served),
    servedSteps: overServed((trip) => trip.arrival - trip.step),
    cars,
    spaces,
    relocations: sum(day.relocations.map((relocation) => relocation.count)),
  };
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
    const economics = compileEconomics(scenario, scenario.operators[index]);
    const days = plannedDays(scenario, network, plan);
    return meanIndicators(days.map((day) => dayFigures(network, economics, plan, day)));
  });
}

/** Change from a base as a fraction of its size; undefined (null) from a base of zero. */
export function growthRate(value: number | null, base: number | null): number | null {
  if (value === null || base === null) return null;
  return ratio(value - base, Math.abs(base));
}

/** What an operator pays the stations' owners. Both sums are part of its `spaceCost`. */
export function stationCharges(
  { stations }: Scenario,
  spaces: number[],
): { rent: number; openingCost: number } {
  const held = stations.map((station, index) => ({ ...station, spaces: spaces[index] }));
  return {
    rent: sum(held.map(({ rentPerDay = 0, spaces }) => rentPerDay * spaces)),
    openingCost: sum(held.map(({ openPerDay = 0, spaces }) => (spaces > 0 ? openPerDay : 0))),
  };
}
