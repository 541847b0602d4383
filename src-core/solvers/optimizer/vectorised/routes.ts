import { NUMBER_BYTES, padded, type KernelMemory } from '../../kernel/memory.ts';
import type { RouteFlow } from '../flow/day-flow.ts';
import { priceRelocations } from '../pricing.ts';
import { relocationArc, type AllocationProblem, type Route } from '../problem.ts';
import { HOPELESS_LOSS } from '../relaxation/relaxed-day.ts';
import type { Layout, DayArrays } from './arrays.ts';

/** The relocations among an operator's arcs: only those that have looked as if they pay. */
export class Routes {
  private readonly problem: AllocationProblem;
  private readonly layout: Layout;
  private readonly arrays: DayArrays;
  /** By route: where it goes. An arc that ends outside the day does not say. */
  private readonly stations: Uint32Array;
  private readonly counter: Uint32Array;

  constructor(problem: AllocationProblem, layout: Layout, arrays: DayArrays, memory: KernelMemory) {
    this.problem = problem;
    this.layout = layout;
    this.arrays = arrays;
    this.stations = memory.positions(layout.arcs - layout.trips);
    this.counter = memory.positions(1);
  }

  /** How far the arcs in use reach, trips included. */
  get arcBytes(): number {
    return NUMBER_BYTES * padded(this.end);
  }

  private get end(): number {
    return this.layout.trips + this.counter[0];
  }

  /** What one more car on a trip or relocation would earn at the current prices. */
  reducedGain(arc: number): number {
    const { gain, from, to, arrivalValue, departureValue } = this.arrays;
    return (
      gain[arc] + arrivalValue[to[arc] / NUMBER_BYTES] - departureValue[from[arc] / NUMBER_BYTES]
    );
  }

  flows(): RouteFlow[] {
    return Array.from({ length: this.counter[0] }, (_, index) => {
      const arc = this.layout.trips + index;
      return { ...this.routeOf(arc), cars: this.arrays.flow[arc] };
    });
  }

  /** Between epochs: drops hopeless relocations, and adds each slot's best one if it pays. */
  renew(shouldStop: () => boolean): void {
    const { layout, arrays } = this;
    const { slots, economics } = this.problem;
    const { gain, flow, maxSpaces } = arrays;
    const values = {
      arrival: layout.bySlot(arrays.arrivalValue),
      departure: layout.bySlot(arrays.departureValue),
    };
    const offers = priceRelocations(slots, economics, values, maxSpaces, shouldStop);
    if (!offers) return;
    for (let arc = this.end - 1; arc >= layout.trips; arc--) {
      const { slot, station } = this.routeOf(arc);
      if (flow[arc] <= 0 && this.reducedGain(arc) < HOPELESS_LOSS * gain[arc]) this.remove(arc);
      else if (offers.station[slot] === station) offers.station[slot] = -1;
    }
    for (let slot = 0; slot < slots.count && this.end < layout.arcs; slot++) {
      if (offers.station[slot] >= 0) this.add({ slot, station: offers.station[slot] });
    }
  }

  private routeOf(arc: number): Route {
    const slot = this.layout.slotAt(this.arrays.from[arc], this.problem.slots.stationCount);
    return { slot, station: this.stations[arc - this.layout.trips] };
  }

  private add(route: Route): void {
    const { layout, arrays, end: arc } = this;
    const { from, to, gain } = relocationArc(this.problem.slots, this.problem.economics, route);
    arrays.from[arc] = layout.offsetOf(from);
    arrays.to[arc] = layout.offsetOf(to);
    arrays.gain[arc] = gain;
    arrays.upper[arc] = Infinity;
    this.stations[this.counter[0]++] = route.station;
  }

  /** The last one takes its place. */
  private remove(arc: number): void {
    const { from, to, gain, flow, upper } = this.arrays;
    const last = this.end - 1;
    for (const values of [from, to, gain, flow]) values[arc] = values[last];
    this.stations[arc - this.layout.trips] = this.stations[--this.counter[0]];
    upper[last] = flow[last] = 0;
  }
}
