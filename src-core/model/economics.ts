import type { Trip } from './network.ts';
import { sum } from './numbers.ts';
import type { Allocation } from './result.ts';
import type { Operator, Scenario } from './scenario.ts';

/** What a trip is billed for. */
export type Rental = Pick<Trip, 'km' | 'hours'>;

/**
 * All that one operator earns and pays in a scenario. Solvers read only this, never an operator's
 * prices. The checker has arithmetic of its own, in `check/money.ts`.
 */
export interface Economics {
  /** What a traveller pays (equation 4). */
  fare(rental: Rental): number;
  /** What the operator pays for a trip. */
  runningCost(rental: Rental): number;
  /** What the operator keeps of a trip. */
  margin(rental: Rental): number;
  /** The travellers who will pay this operator's fare, as a multiple of those observed. */
  willing(rental: Rental): number;
  /** A day's cost of one car. */
  carCost: number;
  /** A day's cost of one space, by station. */
  spaceCost: number[];
  /** For each step that a relocation drives, in the step model. */
  relocationPerStep: number;
  /** A relocation by the minute: its driver is also paid for the way to the car. */
  moveCost(drive: Rental, leadHours: number): number;
}

export function compileEconomics(
  { stations, time }: Pick<Scenario, 'stations' | 'time'>,
  operator: Operator,
): Economics {
  const fare = ({ km, hours }: Rental): number =>
    operator.pricePerKm * km + operator.pricePerHour * hours;
  const runningCost = ({ hours }: Rental): number => operator.fuelPerHour * hours;
  return {
    fare,
    runningCost,
    margin: (rental) => fare(rental) - runningCost(rental),
    willing: () => 1,
    carCost: operator.carPerDay,
    spaceCost: stations.map(() => operator.spacePerDay),
    relocationPerStep:
      (operator.relocationPerHour + operator.fuelPerHour) * (time.stepMinutes / 60),
    moveCost: (drive, leadHours) =>
      operator.relocationPerHour * (leadHours + drive.hours) + runningCost(drive),
  };
}

/** Each operator's economics, leader first. */
export function scenarioEconomics(scenario: Scenario): Economics[] {
  return scenario.operators.map((operator) => compileEconomics(scenario, operator));
}

/** A day's cost of these spaces, by station. */
export function spacesCost({ spaceCost }: Economics, spaces: ArrayLike<number>): number {
  let total = 0;
  for (let station = 0; station < spaces.length; station++) {
    total += spaceCost[station] * spaces[station];
  }
  return total;
}

export function allocationCost(economics: Economics, { spaces, cars }: Allocation): number {
  return economics.carCost * sum(cars) + spacesCost(economics, spaces);
}
