import type { Allocation } from '../../../model/result.ts';
import { clamp } from '../../../model/numbers.ts';
import { DayFlow } from '../flow/day-flow.ts';
import { onFlowGrid } from '../flow/network-simplex.ts';
import type { AllocationProblem, Route } from '../problem.ts';

/** Whole spaces and cars, with a day that is nearly, but not exactly, feasible. */
export interface Sketch extends Allocation {
  stock: Float64Array;
  /** By slot: what one more parked car earns by attracting travellers. */
  reward: Float64Array;
  routes: Route[];
}

/**
 * A day that pays for straying from a given stock. Each slot's stock runs on two arcs: up to the
 * anchor it earns a little more than its reward, and beyond the anchor a little less.
 */
export class AnchoredFlow extends DayFlow {
  private readonly firstExcessArc: number;

  constructor({ slots, economics, days }: AllocationProblem) {
    super(slots, economics, days[0]);
    const { arcs } = this.simplex;
    this.firstExcessArc = arcs.count;
    for (let slot = 0; slot < slots.count; slot++) {
      arcs.add({ from: slot, to: this.departureNode(slot), gain: 0, capacity: 0 });
    }
  }

  /** `stiffness` is the price of each car of difference from the sketch's stock. */
  anchor({ spaces, cars, stock, reward }: Sketch, stiffness: number): void {
    const { slots, firstStockArc, firstExcessArc } = this;
    const { gain, upper } = this.simplex.arcs;
    spaces.forEach((count, station) => this.setStation(station, count, cars[station]));
    for (let slot = slots.stationCount; slot < slots.count; slot++) {
      const room = spaces[slots.stationOf(slot)];
      const anchor = onFlowGrid(clamp(stock[slot], 0, room));
      upper[firstStockArc + slot] = anchor;
      upper[firstExcessArc + slot] = room - anchor;
      gain[firstStockArc + slot] = reward[slot] + stiffness;
      gain[firstExcessArc + slot] = reward[slot] - stiffness;
    }
  }

  stockBySlot(): Float64Array {
    return Float64Array.from({ length: this.slots.count }, (_, slot) => this.stock(slot));
  }

  /** Real money only: the rewards and the anchor are left out. */
  override earnings(): number {
    const { gain, flow } = this.simplex.arcs;
    let imagined = 0;
    for (let slot = this.slots.stationCount; slot < this.slots.count; slot++) {
      for (const arc of [this.firstStockArc + slot, this.firstExcessArc + slot]) {
        imagined += gain[arc] * flow[arc];
      }
    }
    return super.earnings() - imagined;
  }

  protected override stock(slot: number): number {
    return super.stock(slot) + this.simplex.arcs.flow[this.firstExcessArc + slot];
  }
}
