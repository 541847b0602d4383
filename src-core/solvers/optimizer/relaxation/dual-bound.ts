import { clamp, sum } from '../../../model/numbers.ts';
import type { RelocationOffers } from '../pricing.ts';
import { stationsUsed, type Arc } from '../problem.ts';
import type { Relaxation } from './relaxation.ts';
import type { RelaxedDay } from './relaxed-day.ts';
import { surcharge, surchargeAt } from './total-limit.ts';

/** A bound on the whole model's profit, and the prices that prove it. */
export interface DualBound {
  bound: number;
  /** How far below the bound each car on this arc puts a plan, at the least. */
  lossOn(day: number, arc: Arc): number;
  /** What a duty adds to each trip's gain at these prices. */
  tripBonus: number;
  /** The same for a plan without a space at each station. */
  lossIfClosed: Float64Array;
}

/** Raises each departure price until neither staying put nor any relocation pays. */
function safeDepartureValue(
  { problem }: Relaxation,
  day: RelaxedDay,
  offers: RelocationOffers,
): Float64Array {
  const { slots } = problem;
  return offers.value.map((bestRelocation, slot) =>
    Math.max(day.departures.value[slot], bestRelocation, day.arrivals.value[slots.next(slot)]),
  );
}

/** The most that one station can earn, given what each space, each opening car and being open earn. */
function bestOfStation(
  { limits }: Relaxation,
  station: number,
  perSpace: number,
  perCar: number,
  whenOpen: number,
): number {
  const minSpaces = limits.minSpaces[station];
  const maxSpaces = limits.maxSpaces[station];
  const earned = (spaces: number): number => {
    const cars = perCar > 0 ? Math.min(spaces, limits.maxCars[station]) : limits.minCars[station];
    return spaces * perSpace + cars * perCar + (spaces > 0 ? whenOpen : 0);
  };
  const bend = Math.max(minSpaces, Math.min(limits.maxCars[station], maxSpaces));
  const justOpen = clamp(1, minSpaces, maxSpaces);
  return Math.max(earned(minSpaces), earned(justOpen), earned(bend), earned(maxSpaces));
}

/**
 * The Lagrangian bound. Once cars may be bought and sold at each slot's price, every trip and
 * every station is a problem of its own, and their optima add up to a bound. It is valid for any
 * prices, however far from converged, and covers the relocations that were never priced in.
 */
export function dualBound(relaxation: Relaxation, offersByDay: RelocationOffers[]): DualBound {
  const { days, totals } = relaxation;
  const { slots, economics } = relaxation.problem;
  const weight = 1 / days.length;
  const perSpace = Float64Array.from(
    economics.spaceCost,
    (cost, station) => -cost - surchargeAt(totals, 'perSpace', station),
  );
  const perCar = new Float64Array(slots.stationCount);
  perCar.fill(-economics.carCost - surcharge(totals, 'perCar'));
  let bound = sum(totals.map((total) => total.price * total.limit));

  const prices = days.map((day, index) => ({
    arrival: day.arrivals.value.slice(),
    departure: safeDepartureValue(relaxation, day, offersByDay[index]),
  }));
  const lossIfClosed = new Float64Array(slots.stationCount);
  for (const [index, { arrival, departure }] of prices.entries()) {
    const { from, to, gain, upper } = days[index].arcs;
    for (let trip = 0; trip < days[index].tripCount; trip++) {
      const reducedGain = gain[trip] + arrival[to[trip]] - departure[from[trip]];
      if (reducedGain <= 0) continue;
      const earned = weight * upper[trip] * reducedGain;
      bound += earned;
      for (const at of stationsUsed(slots, relaxation.problem.days[index][trip]))
        lossIfClosed[at] += earned;
    }
    for (let slot = 0; slot < slots.count; slot++) {
      const stockGain = weight * (departure[slot] - arrival[slot]);
      if (slot < slots.stationCount) perCar[slot] += stockGain;
      else perSpace[slots.stationOf(slot)] += Math.max(0, stockGain);
    }
  }
  // The trips' gains are net of their tolls, which an open station collects here.
  const whenOpen = relaxation.openings?.surplus(totals) ?? new Float64Array(slots.stationCount);
  for (let at = 0; at < slots.stationCount; at++) {
    const earned = bestOfStation(relaxation, at, perSpace[at], perCar[at], whenOpen[at]);
    bound += earned;
    lossIfClosed[at] += earned;
  }
  return {
    bound,
    lossIfClosed,
    tripBonus: relaxation.tripBonus(),
    lossOn: (day, { from, to, gain }) =>
      weight * (prices[day].departure[from] - prices[day].arrival[to] - gain),
  };
}
