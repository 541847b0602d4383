import type { Trip } from './network.ts';
import { sum } from './numbers.ts';
import type { Allocation } from './result.ts';
import type { Operator, Scenario } from './scenario.ts';
import { fareUnder, type Rental } from './tariff.ts';

export type { Rental };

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
  /** A day's cost of one space, rent included, by station. */
  spaceCost: number[];
  /** A day's cost of holding any space at all, by station. */
  openCost: number[];
  /** For each step that a relocation drives, in the step model. */
  relocationPerStep: number;
  /** For each km that it drives, on top of that. */
  relocationPerKm: number;
  /** A relocation by the minute: its driver is also paid for the way to the car. */
  moveCost(drive: Rental, leadHours: number): number;
}

export function compileEconomics(
  { stations, time, priceResponse }: Pick<Scenario, 'stations' | 'time' | 'priceResponse'>,
  operator: Operator,
): Economics {
  const { costPerKm = 0 } = operator;
  const fare = (rental: Rental): number => fareUnder(operator, rental);
  const runningCost = ({ km, hours }: Rental): number =>
    operator.fuelPerHour * hours + costPerKm * km;
  const willing = (rental: Rental): number => {
    if (!priceResponse) return 1;
    const today = fareUnder(priceResponse.today, rental);
    if (today === 0) return 1;
    return Math.exp(-priceResponse.elasticity * (fare(rental) / today - 1));
  };
  return {
    fare,
    runningCost,
    margin: (rental) => fare(rental) - runningCost(rental),
    willing,
    carCost: operator.carPerDay,
    spaceCost: stations.map(({ rentPerDay = 0 }) => operator.spacePerDay + rentPerDay),
    openCost: stations.map(({ openPerDay = 0 }) => openPerDay),
    relocationPerStep:
      (operator.relocationPerHour + operator.fuelPerHour) * (time.stepMinutes / 60),
    relocationPerKm: costPerKm,
    moveCost: (drive, leadHours) =>
      operator.relocationPerHour * (leadHours + drive.hours) + runningCost(drive),
  };
}

/** Each operator's economics, leader first. */
export function scenarioEconomics(scenario: Scenario): Economics[] {
  return scenario.operators.map((operator) => compileEconomics(scenario, operator));
}

/** A relocation in the step model, which pays for whole steps. */
export function relocationCost(economics: Economics, km: number, steps: number): number {
  return steps * economics.relocationPerStep + km * economics.relocationPerKm;
}

/** The trips with only the travellers who will pay this operator's fare. */
export function willingTrips({ willing }: Economics, trips: Trip[]): Trip[] {
  return trips.map((trip) => ({ ...trip, demand: trip.demand * willing(trip) }));
}

/** A day's cost of these spaces, by station, with rents and opening costs. */
export function spacesCost({ spaceCost, openCost }: Economics, spaces: ArrayLike<number>): number {
  let total = 0;
  for (let station = 0; station < spaces.length; station++) {
    total += spaceCost[station] * spaces[station];
    if (spaces[station] > 0) total += openCost[station];
  }
  return total;
}

export function allocationCost(economics: Economics, { spaces, cars }: Allocation): number {
  return economics.carCost * sum(cars) + spacesCost(economics, spaces);
}

/**
 * The trips that the next operator can serve after those before it, whose `served` is given. Each
 * of them serves first the travellers who would not pay a dearer operator.
 */
export function tripsLeft(
  economics: Economics[],
  observed: Trip[],
  earlier: { served: number[] }[],
): Trip[] {
  const next = earlier.length;
  if (next === 0) return willingTrips(economics[0], observed);
  return observed.map((trip, row) => {
    const payers = economics.slice(0, next + 1).map(({ willing }) => trip.demand * willing(trip));
    // Those who will pay a fare are shared by all the operators that are at least as dear.
    const unserved = (pool: number): number =>
      pool - sum(earlier.map(({ served }, index) => (payers[index] <= pool ? served[row] : 0)));
    const pools = payers.filter((pool) => pool >= payers[next]);
    return { ...trip, demand: Math.max(0, Math.min(...pools.map(unserved))) };
  });
}
