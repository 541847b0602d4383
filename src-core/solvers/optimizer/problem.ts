import { allocationCost, compileEconomics, type Economics } from '../../model/economics.ts';
import { buildNetwork, buildTrips, type Trip } from '../../model/network.ts';
import { mean, sum, TOLERANCE } from '../../model/numbers.ts';
import { allocationLimits, type AllocationLimits } from '../../model/pins.ts';
import type { Allocation } from '../../model/result.ts';
import type { DemandRow, Scenario } from '../../model/scenario.ts';
import { Slots } from './slots.ts';

/** One operator's choice of spaces and cars, to be run on each of some equally likely days. */
export interface AllocationProblem {
  slots: Slots;
  economics: Economics;
  limits: AllocationLimits;
  days: Trip[][];
}

/** The first operator alone, on the scenario's demand or on the given days. */
export function singleProblem(
  scenario: Scenario,
  days: { demand: DemandRow[] }[] = [scenario],
): AllocationProblem {
  const network = buildNetwork(scenario);
  return {
    slots: new Slots(network),
    economics: compileEconomics(scenario, scenario.operators[0]),
    limits: allocationLimits(scenario, 'single', 0),
    days: days.map((day) => buildTrips(network, day.demand)),
  };
}

/** A way for cars to leave one slot and reach another, with what each car earns on it. */
export interface Arc {
  from: number;
  to: number;
  gain: number;
  capacity: number;
}

/** The arcs that a day always has: its trips in row order, then staying put in slot order. */
export function fixedArcs(slots: Slots, economics: Economics, trips: Trip[]): Arc[] {
  const arcs = trips.map((trip) => ({
    from: slots.at(trip.from, trip.step),
    to: slots.arrival(trip.to, trip.step, trip.arrival - trip.step),
    gain: economics.margin(trip),
    capacity: trip.demand,
  }));
  for (let slot = 0; slot < slots.count; slot++) {
    arcs.push({ from: slot, to: slots.next(slot), gain: 0, capacity: Infinity });
  }
  return arcs;
}

/** A relocation: out of a slot, to a station. */
export interface Route {
  slot: number;
  station: number;
}

export function relocationArc(slots: Slots, economics: Economics, { slot, station }: Route): Arc {
  const { arrival, duration } = slots.relocation(slot, station);
  const gain = -duration * economics.relocationPerStep;
  return { from: slot, to: arrival, gain, capacity: Infinity };
}

/** With whole demand, whole spaces and cars make the best flows whole by themselves. */
export function hasWholeDemand(problem: AllocationProblem): boolean {
  return problem.days.every((trips) => trips.every((trip) => Number.isInteger(trip.demand)));
}

export function fitsTotalLimits(problem: AllocationProblem, allocation: Allocation): boolean {
  const { limits, economics } = problem;
  const fitsBudget = allocationCost(economics, allocation) <= limits.dailyBudget + TOLERANCE / 2;
  return fitsBudget && sum(allocation.cars) <= limits.maxFleet;
}

/** The size of the sums at stake, so that steps and penalties suit any currency. */
export function typicalMoney({ days, economics }: AllocationProblem): number {
  const margins = days.flat().map((trip) => Math.abs(economics.margin(trip)));
  return mean([...margins, economics.carCost, mean(economics.spaceCost)]) || 1;
}
