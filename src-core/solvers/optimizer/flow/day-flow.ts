import type { Trip } from '../../../model/network.ts';
import { sum } from '../../../model/numbers.ts';
import type { Operation, Relocation } from '../../../model/result.ts';
import type { Economics } from '../../../model/economics.ts';
import { priceRelocations } from '../pricing.ts';
import { fixedArcs, relocationArc, type Arc, type Route } from '../problem.ts';
import type { Slots } from '../slots.ts';
import { NetworkSimplex, onFlowGrid } from './network-simplex.ts';

/** Back from the binary grid, so that 0.05 trips are written as 0.05. */
function tidy(flow: number): number {
  return Number(flow.toFixed(9));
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

  served(): Float64Array {
    return this.simplex.arcs.flow.slice(this.firstTripArc, this.firstTripArc + this.tripCount);
  }

  /** Offers a relocation that is expected to pay, which saves rounds of pricing. */
  addRoute({ slot, station }: Route): boolean {
    const key = slot * this.slots.stationCount + station;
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

  private addArc(arc: Arc): number {
    return this.simplex.arcs.add({
      ...arc,
      from: this.departureNode(arc.from),
      capacity: onFlowGrid(arc.capacity),
    });
  }

  private addPayingRoutes(shouldStop: () => boolean): boolean {
    const { slots } = this;
    const { nodeValue, gainNoise } = this.simplex;
    const base = nodeValue[slots.outside];
    const arrivalValue = nodeValue.subarray(0, slots.count).map((value) => value - base);
    const offers = priceRelocations(slots, this.economics, arrivalValue, this.spaces, shouldStop);
    if (!offers) return false;
    let hasAdded = false;
    for (let slot = 0; slot < slots.count; slot++) {
      const pays = offers.value[slot] > nodeValue[this.departureNode(slot)] - base + gainNoise;
      if (pays && this.addRoute({ slot, station: offers.station[slot] })) hasAdded = true;
    }
    return hasAdded;
  }
}
