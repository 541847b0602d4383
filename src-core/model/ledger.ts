import { buildTrips, drivingSteps, indexOfStation, type Network, type Trip } from './network.ts';
import { zeros } from './numbers.ts';
import type { Operation, Plan } from './result.ts';
import type { Scenario } from './scenario.ts';

/** One day of a plan, with the trips that its `served` refers to. */
export interface PlannedDay extends Operation {
  date?: string;
  trips: Trip[];
}

/** Cars by station and step. Index `steps` is the close of the day. */
export interface StockLedger {
  stock: number[][];
  departures: number[][];
  /** Cars at each station once the overnight relocations are done. */
  nextMorning: number[];
}

/** The days whose mean a plan's figures are: its history days, or else the scenario's demand. */
export function plannedDays(scenario: Scenario, network: Network, plan: Plan): PlannedDay[] {
  if (!plan.days) {
    const { served, relocations } = plan;
    return [{ served, relocations, trips: buildTrips(network, scenario.demand) }];
  }
  const history = new Map(scenario.history?.map((day) => [day.date, day.demand]));
  return plan.days.map((day) => ({
    ...day,
    trips: buildTrips(network, history.get(day.date) ?? []),
  }));
}

/** Follows the cars through a day (equation 16), whether or not the plan is feasible. */
export function traceStock(network: Network, cars: number[], day: PlannedDay): StockLedger {
  const { steps } = network;
  const departures = cars.map(() => zeros(steps + 1));
  const arrivals = cars.map(() => zeros(steps + 1));
  const overnightArrivals = zeros(cars.length);

  const move = (from: number, to: number, step: number, arrival: number, count: number): void => {
    departures[from][step] += count;
    if (step === steps) overnightArrivals[to] += count;
    else if (arrival < steps) arrivals[to][arrival] += count;
    else if (network.closing === 'restore') arrivals[to][steps] += count;
  };
  day.trips.forEach((trip, row) =>
    move(trip.from, trip.to, trip.step, trip.arrival, day.served[row]),
  );
  for (const { step, count, ...ends } of day.relocations) {
    const from = indexOfStation(network, ends.from);
    const to = indexOfStation(network, ends.to);
    move(from, to, step, step + drivingSteps(network, from, to, step), count);
  }

  const stock = cars.map((opening, station) => {
    const levels = [opening];
    for (let step = 0; step < steps; step++) {
      levels.push(levels[step] - departures[station][step] + arrivals[station][step + 1]);
    }
    return levels;
  });
  const nextMorning = stock.map(
    (levels, station) => levels[steps] - departures[station][steps] + overnightArrivals[station],
  );
  return { stock, departures, nextMorning };
}
