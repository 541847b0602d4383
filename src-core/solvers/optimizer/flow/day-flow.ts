import type { Trip } from '../../../model/network.ts';
import { clamp, sum } from '../../../model/numbers.ts';
import type { Operation, Relocation } from '../../../model/result.ts';
import type { Economics } from '../../../model/economics.ts';
import { priceRelocations, type CarValues } from '../pricing.ts';
import { fixedArcs, relocationArc, type Arc, type Route } from '../problem.ts';
import type { Slots } from '../slots.ts';
import { NetworkSimplex, onFlowGrid } from './network-simplex.ts';

export interface RouteFlow extends Route {
  cars: number;
}

/** A day that is nearly the best and nearly in balance, with its prices. */
export interface FlowGuess extends CarValues {
  served: Float64Array;
  routes: RouteFlow[];
  stock: Float64Array;
}

/** Back from the binary grid, so that 0.05 trips are written as 0.05. */
function tidy(flow: number): number {
  return Math.round(flow * 1e9) / 1e9 + 0;
}

/**
 * One operator's best day for given spaces and cars, as a circulation that is cheap to solve
 * again after a change. Each slot is two nodes, arrival and departure, joined by its stock.
 * Relocations join only once their price says that they pay.
 */
export class DayFlow {
  protected readonly slots: Slots;
  protected readonly simplex: NetworkSimplex;
  protected readonly firstStockArc: number;
  protected readonly firstTripArc: number;
  protected readonly spaces: Float64Array;
  protected readonly tripCount: number;
  private readonly economics: Economics;
  private readonly firstSupplyArc: number;
  private readonly trips: Trip[];
  private tripBonus = 0;
  private isOptimized = false;
  private readonly relocationArcs = new Map<number, Route & { arc: number }>();

  constructor(slots: Slots, economics: Economics, trips: Trip[]) {
    this.slots = slots;
    this.economics = economics;
    this.trips = trips;
    this.tripCount = trips.length;
    this.spaces = new Float64Array(slots.stationCount);
    this.simplex = new NetworkSimplex(2 * slots.count + 1);

    const { arcs } = this.simplex;
    this.firstStockArc = arcs.count;
    for (let slot = 0; slot < slots.count; slot++) {
      const gain = slots.stepOf(slot) === 0 ? -economics.carCost : 0;
      arcs.add({ from: slot, to: this.departureNode(slot), gain, capacity: 0 });
    }
    this.firstTripArc = arcs.count;
    for (const arc of fixedArcs(slots, economics, trips)) this.addArc(arc);
    this.firstSupplyArc = arcs.count;
    for (let station = 0; !slots.restores && station < slots.stationCount; station++) {
      arcs.add({ from: slots.outside, to: station, gain: 0, capacity: Infinity });
    }
  }

  /** With a range of cars, the flow chooses among them. */
  setStation(station: number, spaces: number, minCars: number, maxCars = minCars): void {
    const { lower, upper } = this.simplex.arcs;
    if (!this.isOptimized) this.park(station, minCars);
    this.spaces[station] = spaces;
    lower[this.firstStockArc + station] = minCars;
    upper[this.firstStockArc + station] = Math.min(maxCars, spaces);
    for (let step = 1; step < this.slots.layers; step++) {
      upper[this.firstStockArc + this.slots.at(station, step)] = spaces;
    }
  }

  /** Makes each trip worth this much more than its margin. `earnings` leaves the bonus out. */
  rewardTrips(bonus: number): void {
    const { gain } = this.simplex.arcs;
    this.tripBonus = bonus;
    this.trips.forEach(
      (trip, row) => (gain[this.firstTripArc + row] = this.economics.margin(trip) + bonus),
    );
  }

  /** The most to serve on each row; without `caps`, its demand. */
  limitTrips(caps: ArrayLike<number> = this.trips.map((trip) => trip.demand)): void {
    const { upper } = this.simplex.arcs;
    for (let row = 0; row < caps.length; row++)
      upper[this.firstTripArc + row] = onFlowGrid(caps[row]);
  }

  /** `limitTrips` for caps that move a little: a trip that was served in full stays so. */
  moveTripLimits(caps: ArrayLike<number>): void {
    const { flow, upper } = this.simplex.arcs;
    for (let row = 0; row < caps.length; row++) {
      const arc = this.firstTripArc + row;
      const cap = onFlowGrid(caps[row]);
      if (flow[arc] > 0 && flow[arc] >= Math.min(upper[arc], cap)) flow[arc] = cap;
      upper[arc] = cap;
    }
    this.simplex.balanceOnTree();
  }

  /** Has the next solve start from a guess, which saves most of its pivots. Set the stations first. */
  startFrom(guess: FlowGuess, isWhole = false): void {
    this.simplex.startNear(this.carryGuess(guess, isWhole));
  }

  served(): Float64Array {
    return this.simplex.arcs.flow.slice(this.firstTripArc, this.firstTripArc + this.tripCount);
  }

  /** Offers a relocation that is expected to pay, which saves rounds of pricing. */
  addRoute({ slot, station }: Route): boolean {
    const key = this.keyOf({ slot, station });
    if (this.relocationArcs.has(key)) return false;
    const arc = this.addArc(relocationArc(this.slots, this.economics, { slot, station }));
    this.relocationArcs.set(key, { slot, station, arc });
    return true;
  }

  /** The best day on the relocations known so far. False if stopped before it had a feasible one. */
  optimizeOnKnownRoutes(shouldStop: () => boolean): boolean {
    this.isOptimized = true;
    return this.simplex.optimize(shouldStop);
  }

  /** The best day of the whole model. False if it was stopped before it had a feasible one. */
  optimize(shouldStop: () => boolean = () => false): boolean {
    do {
      if (!this.optimizeOnKnownRoutes(shouldStop)) return false;
    } while (this.addPayingRoutes(shouldStop));
    return true;
  }

  /** Margins on trips, less relocations and cars; spaces are not charged here. */
  earnings(): number {
    const bonuses = this.tripBonus === 0 ? 0 : this.tripBonus * sum(this.served());
    return this.simplex.arcs.totalGain() - bonuses;
  }

  /** A station's stock by step. */
  stockAt(station: number): number[] {
    return this.slots.ofStation(station).map((slot) => this.stock(slot));
  }

  /** What one more car in a station's stock would earn by step, at the current prices. */
  stockValuesAt(station: number): number[] {
    const { nodeValue, arcs } = this.simplex;
    return this.slots.ofStation(station).map((slot) => {
      const gain = arcs.gain[this.firstStockArc + slot];
      return gain + nodeValue[this.departureNode(slot)] - nodeValue[slot];
    });
  }

  operation(): Operation {
    const { flow } = this.simplex.arcs;
    const { stationIds } = this.slots.network;
    const used = [...this.relocationArcs.values()].filter(({ arc }) => tidy(flow[arc]) > 0);
    used.sort((first, second) => first.slot - second.slot || first.station - second.station);
    const relocations = used.map(({ slot, station, arc }): Relocation => ({
      from: stationIds[this.slots.stationOf(slot)],
      to: stationIds[station],
      step: this.slots.stepOf(slot),
      count: tidy(flow[arc]),
    }));
    return { served: Array.from(this.served(), tidy), relocations };
  }

  /** Puts a guess's flows on the arcs, and returns its prices by node. */
  protected carryGuess(
    { served, routes, stock, arrival, departure }: FlowGuess,
    isWhole = false,
  ): Float64Array {
    const { slots, simplex } = this;
    for (const route of routes) this.addRoute(route);
    const { from, flow, lower, upper, count } = simplex.arcs;
    const unspent = new Float64Array(simplex.nodeValue.length);
    const carry = (arc: number, cars: number): number => {
      flow[arc] = clamp(isWhole ? Math.round(cars) : onFlowGrid(cars), lower[arc], upper[arc]);
      unspent[from[arc]] -= flow[arc];
      return flow[arc];
    };
    flow.fill(0, 0, count);
    served.forEach((trips, row) => carry(this.firstTripArc + row, trips));
    for (const route of routes)
      carry(this.relocationArcs.get(this.keyOf(route))?.arc as number, route.cars);
    const values = new Float64Array(unspent.length);
    for (let slot = 0; slot < slots.count; slot++) {
      const node = this.departureNode(slot);
      const parked = carry(this.firstStockArc + slot, stock[slot]);
      carry(this.firstTripArc + this.tripCount + slot, parked + unspent[node]);
      if (!slots.restores && slot < slots.stationCount) carry(this.firstSupplyArc + slot, parked);
      values[slot] = arrival[slot];
      values[node] = departure[slot];
    }
    this.isOptimized = true;
    return values;
  }

  protected stock(slot: number): number {
    return this.simplex.arcs.flow[this.firstStockArc + slot];
  }

  protected departureNode(slot: number): number {
    return this.slots.count + 1 + slot;
  }

  /** Cars that stay put all day: a first flow that is feasible, and stays so wherever it is stopped. */
  private park(station: number, cars: number): void {
    const { flow } = this.simplex.arcs;
    const firstStayArc = this.firstTripArc + this.tripCount;
    for (const slot of this.slots.ofStation(station)) {
      flow[this.firstStockArc + slot] = flow[firstStayArc + slot] = cars;
    }
    if (!this.slots.restores) flow[this.firstSupplyArc + station] = cars;
  }

  private keyOf({ slot, station }: Route): number {
    return slot * this.slots.stationCount + station;
  }

  private addArc({ from, to, gain, capacity }: Arc): number {
    return this.simplex.arcs.add({
      from: this.departureNode(from),
      to,
      gain,
      capacity: onFlowGrid(capacity),
    });
  }

  private addPayingRoutes(shouldStop: () => boolean): boolean {
    const { slots } = this;
    const { nodeValue, gainNoise } = this.simplex;
    const base = nodeValue[slots.outside];
    const values = {
      arrival: nodeValue.subarray(0, slots.count).map((value) => value - base),
      departure: nodeValue.subarray(this.departureNode(0)).map((value) => value - base + gainNoise),
    };
    const offers = priceRelocations(slots, this.economics, values, this.spaces, shouldStop);
    if (!offers) return false;
    let hasAdded = false;
    for (let slot = 0; slot < slots.count; slot++) {
      const station = offers.station[slot];
      if (station >= 0 && this.addRoute({ slot, station })) hasAdded = true;
    }
    return hasAdded;
  }
}
