import type { Trip } from '../../../model/network.ts';
import { clamp } from '../../../model/numbers.ts';
import type { Economics } from '../../../model/economics.ts';
import { ArcList } from '../arc-list.ts';
import type { FlowGuess } from '../flow/day-flow.ts';
import type { RelocationOffers } from '../pricing.ts';
import { fixedArcs, relocationArc, type Route } from '../problem.ts';
import type { Slots } from '../slots.ts';
import { mix, type Blend } from './blend.ts';
import { SlotPrices } from './slot-prices.ts';

/** An unused relocation is forgotten once it would lose this share of its cost. */
export const HOPELESS_LOSS = 0.15;

/** One day's flows and prices in the primal-dual method. Its first arcs are the trips. */
export class RelaxedDay {
  readonly arcs = new ArcList();
  readonly tripCount: number;
  /** The relocations among the arcs, in the arcs' order. */
  readonly routes: Route[] = [];
  readonly arrivals: SlotPrices;
  readonly departures: SlotPrices;
  readonly stock: Float64Array;
  /** Where the stock would step to if spaces were no limit. */
  readonly stockTarget: Float64Array;
  /** The trips' last step, taken twice, where tolls or a duty respond to them. */
  readonly tripsReflected: Float64Array;
  /** The trips' gains before tolls and a duty's bonus. */
  readonly margins: Float64Array;
  private readonly slots: Slots;
  private readonly economics: Economics;
  private readonly firstRelocation: number;
  private readonly stockAnchor: Float64Array;
  private flowAnchor = new Float64Array(0);

  constructor(slots: Slots, economics: Economics, trips: Trip[]) {
    this.slots = slots;
    this.economics = economics;
    this.tripCount = trips.length;
    // On an open day the opening stock arrives from nowhere.
    this.arrivals = new SlotPrices(slots.count, slots.restores ? 0 : slots.stationCount);
    this.departures = new SlotPrices(slots.count);
    this.stock = new Float64Array(slots.count);
    this.stockTarget = new Float64Array(slots.count);
    this.stockAnchor = new Float64Array(slots.count);
    for (const arc of fixedArcs(slots, economics, trips)) this.arcs.add(arc);
    this.firstRelocation = this.arcs.count;
    this.margins = this.arcs.gain.slice(0, trips.length);
    this.tripsReflected = new Float64Array(trips.length);
  }

  /** The reverse of `guess`, for a day that has no relocations yet. */
  startFrom({ served, routes, stock, arrival, departure }: FlowGuess): void {
    const { arcs, slots, tripCount } = this;
    arcs.flow.set(served);
    for (const { cars, ...route } of routes) {
      this.routes.push(route);
      arcs.add(relocationArc(slots, this.economics, route), cars);
    }
    const staying = stock.slice();
    for (let arc = 0; arc < arcs.count; arc++) staying[arcs.from[arc]] -= arcs.flow[arc];
    arcs.flow.set(
      staying.map((cars) => Math.max(0, cars)),
      tripCount,
    );
    this.stock.set(stock);
    this.arrivals.value.set(arrival);
    this.departures.value.set(departure);
  }

  beginEpoch(): void {
    const { flow, from, to, count } = this.arcs;
    this.flowAnchor = flow.slice(0, count);
    this.stockAnchor.set(this.stock);
    this.arrivals.beginEpoch(to.subarray(0, count));
    this.departures.beginEpoch(from.subarray(0, count));
  }

  /** Gives every trip its margin and this much more. */
  rewardTrips(bonus: number): void {
    const { gain } = this.arcs;
    for (let trip = 0; trip < this.tripCount; trip++) gain[trip] = this.margins[trip] + bonus;
  }

  /** Notes where the coming step will take the trips, and returns their sum. */
  reflectTrips(size: number): number {
    const { flow, upper } = this.arcs;
    let total = 0;
    for (let trip = 0; trip < this.tripCount; trip++) {
      const stepped = clamp(flow[trip] + size * this.reducedGain(trip), 0, upper[trip]);
      total += this.tripsReflected[trip] = 2 * stepped - flow[trip];
    }
    return total;
  }

  /** Moves every flow the way its reduced gain points, and aims the stock likewise. */
  stepFlows(size: number, blend: Blend): void {
    const { from, to, gain, upper, flow, count } = this.arcs;
    const { value: arrivalValue, surplus: arrivalSurplus } = this.arrivals;
    const { value: departureValue, surplus: departureSurplus } = this.departures;
    const { flowAnchor, stock, stockTarget } = this;
    for (let arc = 0; arc < count; arc++) {
      const current = flow[arc];
      const origin = from[arc];
      const end = to[arc];
      const target = current + size * (gain[arc] + arrivalValue[end] - departureValue[origin]);
      // Twice the step within the bounds; the sum avoids a branch that cannot be predicted.
      const doubled = target > upper[arc] ? 2 * upper[arc] : target + Math.abs(target);
      const reflected = doubled - current;
      arrivalSurplus[end] += reflected;
      departureSurplus[origin] -= reflected;
      flow[arc] = mix(blend, reflected, current, flowAnchor[arc]);
    }
    for (let slot = 0; slot < stock.length; slot++) {
      const value = departureValue[slot] - arrivalValue[slot];
      stockTarget[slot] = stock[slot] + size * value;
    }
  }

  stepStock(slot: number, stepped: number, blend: Blend): void {
    const current = this.stock[slot];
    const reflected = 2 * stepped - current;
    this.arrivals.surplus[slot] -= reflected;
    this.departures.surplus[slot] += reflected;
    this.stock[slot] = mix(blend, reflected, current, this.stockAnchor[slot]);
  }

  /** The squared distance that flows and stock have moved in this epoch. */
  flowMovement(): number {
    let total = 0;
    for (let arc = 0; arc < this.flowAnchor.length; arc++) {
      total += (this.arcs.flow[arc] - this.flowAnchor[arc]) ** 2;
    }
    for (let slot = 0; slot < this.stock.length; slot++) {
      total += (this.stock[slot] - this.stockAnchor[slot]) ** 2;
    }
    return total;
  }

  /** Between epochs: drops hopeless relocations, and adds each slot's best one if it pays. */
  renewRoutes(offers: RelocationOffers): void {
    const { arcs, routes, slots } = this;
    const isKnown = new Uint8Array(slots.count);
    for (let index = routes.length - 1; index >= 0; index--) {
      const arc = this.firstRelocation + index;
      const { slot, station } = routes[index];
      if (arcs.flow[arc] <= 0 && this.reducedGain(arc) < HOPELESS_LOSS * arcs.gain[arc]) {
        arcs.remove(arc);
        routes[index] = routes[routes.length - 1];
        routes.pop();
      } else if (offers.station[slot] === station) {
        isKnown[slot] = 1;
      }
    }
    for (let slot = 0; slot < slots.count; slot++) {
      if (isKnown[slot] || offers.station[slot] < 0) continue;
      const route = { slot, station: offers.station[slot] };
      routes.push(route);
      arcs.add(relocationArc(slots, this.economics, route));
    }
  }

  guess(): FlowGuess {
    const { flow } = this.arcs;
    return {
      served: flow.subarray(0, this.tripCount),
      routes: this.routes.map((route, index) => ({
        ...route,
        cars: flow[this.firstRelocation + index],
      })),
      stock: this.stock,
      arrival: this.arrivals.value,
      departure: this.departures.value,
    };
  }

  /** Margins less relocations, with the cars that are out of balance counted at their prices. */
  earnings(): number {
    const { flow, count } = this.arcs;
    let total = 0;
    for (let arc = 0; arc < count; arc++) total += flow[arc] * this.reducedGain(arc);
    for (let slot = 0; slot < this.stock.length; slot++) {
      total += this.stock[slot] * (this.departures.value[slot] - this.arrivals.value[slot]);
    }
    return total;
  }

  /** What one more car on an arc would earn at the current prices. */
  reducedGain(arc: number): number {
    const { from, to, gain } = this.arcs;
    return gain[arc] + this.arrivals.value[to[arc]] - this.departures.value[from[arc]];
  }
}
