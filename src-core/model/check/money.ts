/** The checker's own arithmetic, straight from the scenario's fields: no solver shares it. */
import type { PlannedDay } from '../ledger.ts';
import { drivingSteps, indexOfStation, type Network } from '../network.ts';
import { sum } from '../numbers.ts';
import type { Allocation } from '../result.ts';
import type { Operator } from '../scenario.ts';

export function fareOf(operator: Operator, km: number, hours: number): number {
  return operator.pricePerKm * km + operator.pricePerHour * hours;
}

/** What it costs to have a car out, with a traveller or without. */
export function drivingCost(operator: Operator, hours: number): number {
  return operator.fuelPerHour * hours;
}

/** What the cars and spaces cost in a day. */
export function holdingCost(operator: Operator, allocation: Allocation): number {
  return sum(allocation.cars) * operator.carPerDay + sum(allocation.spaces) * operator.spacePerDay;
}

/** Fares, less the cost of driving and of relocations. */
export function dayEarnings(network: Network, operator: Operator, day: PlannedDay): number {
  const margins = day.trips.map(
    ({ km, hours }, row) =>
      day.served[row] * (fareOf(operator, km, hours) - drivingCost(operator, hours)),
  );
  const relocations = day.relocations.map(({ step, count, ...ends }) => {
    const from = indexOfStation(network, ends.from);
    const to = indexOfStation(network, ends.to);
    const hours = drivingSteps(network, from, to, step) * network.stepHours;
    const driving = drivingCost(operator, hours);
    return count * (operator.relocationPerHour * hours + driving);
  });
  return sum(margins) - sum(relocations);
}
