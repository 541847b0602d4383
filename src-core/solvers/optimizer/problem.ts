import {
  compileEconomics,
  relocationCost,
  willingTrips,
  type Economics,
} from '../../model/economics.ts';
import { buildNetwork, buildTrips, type Trip } from '../../model/network.ts';
import { mean, sum, TOLERANCE } from '../../model/numbers.ts';
import { allocationLimits, meetsTotalLimits, type AllocationLimits } from '../../model/pins.ts';
import type { Allocation } from '../../model/result.ts';
import type { DemandRow, Scenario } from '../../model/scenario.ts';
import { Slots } from './slots.ts';

/** A duty to serve: the fewest trips, on the sum of the days. */
export interface Duty {
  trips: number;
  /** Whether it has to be met in whole flows. Unlike the rest, they are not whole by themselves. */
  isWhole: boolean;
}

/** One operator's choice of spaces and cars, to be run on each of some equally likely days. */
export interface AllocationProblem {
  slots: Slots;
  economics: Economics;
  limits: AllocationLimits;
  days: Trip[][];
  duty?: Duty;
  /** The costs that the budget covers, where `economics` is an aim other than profit. */
  budgeted?: Economics;
}

/** The duty to serve this share of the observed trips, if there is one. */
export function dutyOf(share = 0, observed: Trip[][], isWhole: boolean): Duty | undefined {
  const owed = share * sum(observed.flat().map((trip) => trip.demand));
  const trips = isWhole ? Math.ceil(owed - TOLERANCE / 2) : owed;
  return trips > 0 ? { trips, isWhole } : undefined;
}

/** The first operator alone, on the scenario's demand or on the given days. A duty is in expected flows. */
export function singleProblem(
  scenario: Scenario,
  days: { demand: DemandRow[] }[] = [scenario],
): AllocationProblem {
  const network = buildNetwork(scenario);
  const [operator] = scenario.operators;
  const economics = compileEconomics(scenario, operator);
  const observed = days.map((day) => buildTrips(network, day.demand));
  return {
    slots: new Slots(network),
    economics,
    limits: allocationLimits(scenario, 'single', 0),
    days: observed.map((trips) => willingTrips(economics, trips)),
    duty: dutyOf(operator.minServedShare, observed, false),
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
  const gain = -relocationCost(
    economics,
    slots.network.km[slots.stationOf(slot)][station],
    duration,
  );
  return { from: slot, to: arrival, gain, capacity: Infinity };
}

/** With whole demand and no duty, whole spaces and cars make the best flows whole by themselves. */
export function hasWholeFlows({ days, duty }: AllocationProblem): boolean {
  return (
    duty?.isWhole ?? days.every((trips) => trips.every((trip) => Number.isInteger(trip.demand)))
  );
}

/** Whether a zone rule or a duty to serve binds the operator. */
export function hasRules({ limits, duty }: AllocationProblem): boolean {
  return limits.zones.length > 0 || duty !== undefined;
}

export function budgetedCosts({ budgeted, economics }: AllocationProblem): Economics {
  return budgeted ?? economics;
}

/** By station: whether opening it is a decision, since it costs profit or budget. */
export function costsToOpen(problem: AllocationProblem): boolean[] {
  const { economics, limits } = problem;
  const { openCost } = limits.dailyBudget < Infinity ? budgetedCosts(problem) : economics;
  return openCost.map((cost) => cost > 0);
}

/** The stations that a trip needs a space at. One that outlasts an open day needs none to end. */
export function stationsUsed(slots: Slots, { from, to, arrival }: Trip): number[] {
  const parks = slots.restores || arrival < slots.network.steps;
  return parks && to !== from ? [from, to] : [from];
}

export function fitsTotalLimits(problem: AllocationProblem, allocation: Allocation): boolean {
  return meetsTotalLimits(problem.limits, budgetedCosts(problem), allocation);
}

/** The size of the sums at stake, so that steps and penalties suit any currency. */
export function typicalMoney({ days, economics }: AllocationProblem): number {
  const margins = days.flat().map((trip) => Math.abs(economics.margin(trip)));
  return mean([...margins, economics.carCost, mean(economics.spaceCost)]) || 1;
}
