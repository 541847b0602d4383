import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { NUMBER_BYTES, type Bindings, type KernelMemory } from '../../kernel/memory.ts';
import { OPTIMIZER_KERNEL } from '../../kernel/modules.generated.ts';
import type { FlowGuess } from '../flow/day-flow.ts';
import type { AllocationProblem } from '../problem.ts';
import type { Blend } from '../relaxation/blend.ts';
import { FLOW_STEP } from '../relaxation/relaxation.ts';
import { totalLimits, type TotalLimit } from '../relaxation/total-limit.ts';
import { dayArrays, type DayArrays, type Layout } from './arrays.ts';
import { Routes } from './routes.ts';

/** The steps of trips and of relocations, beside that of parked cars. */
const ARC_STEP = 0.5;
/** The kernel's record of a limit on a sum: limit, weight of a car, step, price and its anchor. */
const TOTAL = { fields: 5, step: 2, price: 3 };

/** The functions of src-wasm/optimizer/relaxation.ts, bound to one operator's arrays. */
interface RelaxationKernel {
  setSteps(flowStep: number, priceStep: number): void;
  markServable(): void;
  measureSteps(arcBytes: number): void;
  beginEpoch(arcBytes: number): void;
  iterate(arcBytes: number, ofReflected: number, ofCurrent: number, ofAnchor: number): void;
  profit(arcBytes: number): number;
  carSurcharge(): number;
}

/**
 * `Relaxation` for one day without tolls or a duty, in single precision and four arcs at a time.
 * All its state lies in the kernel's memory.
 */
export class VectorRelaxation {
  readonly problem: AllocationProblem;
  readonly arrays: DayArrays;
  readonly routes: Routes;
  protected readonly bindings: Bindings;
  protected readonly layout: Layout;
  protected readonly kernel: RelaxationKernel;
  protected readonly totalLimits: TotalLimit[];
  private readonly totals: Float32Array;

  constructor(
    problem: AllocationProblem,
    layout: Layout,
    memory: KernelMemory,
    needsBothEnds = false,
  ) {
    this.problem = problem;
    this.layout = layout;
    this.arrays = dayArrays(problem, layout, memory, needsBothEnds);
    this.routes = new Routes(problem, layout, this.arrays, memory);
    this.totalLimits = totalLimits(problem);
    this.totals = memory.numbers(TOTAL.fields * this.totalLimits.length);
    const totalWeights = memory.numbers(layout.stations * this.totalLimits.length);
    for (const [index, { limit, weights }] of this.totalLimits.entries()) {
      this.totals.set([limit, weights.perCar], TOTAL.fields * index);
      totalWeights.set(weights.perSpace, layout.stations * index);
    }
    this.bindings = {
      ...this.arrays,
      stationBytes: NUMBER_BYTES * layout.stations,
      slotBytes: NUMBER_BYTES * layout.slots,
      tripBytes: NUMBER_BYTES * layout.trips,
      closingLayer: problem.slots.restores ? 0 : NUMBER_BYTES * layout.slots,
      totals: this.totals,
      totalWeights,
      totalCount: this.totalLimits.length,
      carCost: problem.economics.carCost,
      arcWeight: ARC_STEP,
    };
    this.kernel = memory.bind(OPTIMIZER_KERNEL, this.bindings);
  }

  /** To be called before the first epoch, and between any two: see `PriceScale`. */
  scalePrices(scale: number): void {
    for (const [index, { step }] of this.totalLimits.entries()) {
      this.totals[TOTAL.fields * index + TOTAL.step] = step * scale;
    }
    this.kernel.setSteps(FLOW_STEP / scale, scale);
    this.kernel.measureSteps(this.routes.arcBytes);
  }

  /** The squared distances moved in this epoch at a scale of prices, in the norm of the steps. */
  movements(scale: number): { flows: number; prices: number } {
    const { arrays, layout } = this;
    let [flows, prices] = [0, 0];
    for (let arc = 0; arc < this.routes.arcBytes / NUMBER_BYTES; arc++) {
      flows += (arrays.flow[arc] - arrays.flowAnchor[arc]) ** 2 / ARC_STEP;
    }
    for (let slot = 0; slot < layout.slots; slot++) {
      const arrival = arrays.arrivalValue[slot] - arrays.arrivalAnchor[slot];
      const departure = arrays.departureValue[slot] - arrays.departureAnchor[slot];
      flows += (arrays.stay[slot] - arrays.stayAnchor[slot]) ** 2;
      flows += (arrays.stock[slot] - arrays.stockAnchor[slot]) ** 2;
      prices +=
        arrival ** 2 / (arrays.arrivalStep[slot] || 1) +
        departure ** 2 / arrays.departureStep[slot];
    }
    return { flows: flows / FLOW_STEP, prices: 2 * scale * prices };
  }

  /** Keeps its spaces and cars within these limits from now on. */
  restrict(
    limits: Pick<AllocationLimits, 'minSpaces' | 'maxSpaces' | 'minCars' | 'maxCars'>,
  ): void {
    const { arrays } = this;
    const opensOrCloses = limits.maxSpaces.some(
      (most, at) => most > 0 !== arrays.maxSpaces[at] > 0,
    );
    for (const name of ['minSpaces', 'maxSpaces', 'minCars', 'maxCars'] as const) {
      arrays[name].set(limits[name]);
    }
    arrays.room.set(limits.maxSpaces);
    if (opensOrCloses) this.noteOpenStations();
  }

  beginEpoch(): void {
    this.kernel.beginEpoch(this.routes.arcBytes);
  }

  iterate({ reflected, current, anchor }: Blend): void {
    this.kernel.iterate(this.routes.arcBytes, reflected, current, anchor);
  }

  renewRoutes(shouldStop: () => boolean): void {
    this.routes.renew(shouldStop);
    this.kernel.measureSteps(this.routes.arcBytes);
  }

  /** An estimate, since the flows are not quite in balance. */
  profit(): number {
    return this.kernel.profit(this.routes.arcBytes);
  }

  /** Fractional, unless it is fixed. */
  allocation(): Allocation {
    const { spaces, stock } = this.arrays;
    return { spaces: this.byStation(spaces), cars: this.byStation(stock) };
  }

  guess(): FlowGuess {
    const { layout, arrays } = this;
    const served = new Float64Array(layout.rows.length);
    for (const [trip, row] of layout.rows.entries()) served[row] = arrays.flow[trip];
    return {
      served,
      routes: this.routes.flows(),
      stock: layout.bySlot(arrays.stock).subarray(0, -1),
      arrival: layout.bySlot(arrays.arrivalValue),
      departure: layout.bySlot(arrays.departureValue),
    };
  }

  /** In the order of `totalLimits`. */
  limitPrices(): number[] {
    return this.totalLimits.map((_, index) => this.totals[TOTAL.fields * index + TOTAL.price]);
  }

  protected setTotalLimit(index: number, limit: number): void {
    this.totals[TOTAL.fields * index] = limit;
  }

  protected noteOpenStations(): void {
    this.kernel.markServable();
    this.kernel.measureSteps(this.routes.arcBytes);
  }

  protected byStation(values: Float32Array): number[] {
    return Array.from(values.subarray(0, this.problem.slots.stationCount));
  }
}
