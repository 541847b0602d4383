import type { Network, Trip } from './network.ts';
import { sum } from './numbers.ts';
import type { Allocation } from './result.ts';
import type { Operator } from './scenario.ts';

/** What a traveller pays (equation 4). */
export function fare(operator: Operator, trip: Trip): number {
  return operator.pricePerKm * trip.km + operator.pricePerHour * trip.hours;
}

export function fuelCost(operator: Operator, trip: Trip): number {
  return operator.fuelPerHour * trip.hours;
}

/** What the operator keeps of one trip. */
export function tripMargin(operator: Operator, trip: Trip): number {
  return fare(operator, trip) - fuelCost(operator, trip);
}

export function relocationCostPerStep(operator: Operator, network: Network): number {
  return (operator.relocationPerHour + operator.fuelPerHour) * network.stepHours;
}

export function allocationCost(operator: Operator, allocation: Allocation): number {
  return operator.carPerDay * sum(allocation.cars) + operator.spacePerDay * sum(allocation.spaces);
}
