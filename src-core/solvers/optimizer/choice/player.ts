import { sum } from '../../../model/numbers.ts';
import { zoneShortfall, type AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { typicalMoney, type AllocationProblem } from '../problem.ts';
import type { Blend } from '../relaxation/blend.ts';
import { FLOW_STEP, typicalFlow } from '../relaxation/relaxation.ts';
import { totalLimits, type TotalLimit } from '../relaxation/total-limit.ts';
import { playerArrays, type Layout, type PlayerArrays } from './arrays.ts';
import type { RelaxedPlan } from './feasible-plans.ts';
import { NUMBER_BYTES, type Bindings, type Kernel, type KernelMemory } from './kernel.ts';
import type { ChoiceMarket, Presence } from './market.ts';
import { Routes } from './routes.ts';

/** Less than this of a space is the method's noise. */
export const TRACE_OF_A_SPACE = 0.02;
/** Single precision leaves a flow this near to its cap. */
const NEARLY = 0.9999;
/** The kernel's record of a limit on a sum: limit, weight of a car, step, price and its anchor. */
const TOTAL_FIELDS = 5;
/** Stations pay together, so only this share of those that do not pay is closed at a time. */
const CLOSED_AT_ONCE = 0.25;
/** Until stations have closed, opening costs may take no more of a budget than this. */
const MOST_BUDGET_TO_OPEN = 0.5;

/** What one more space, and one more opening car, would add at each station. */
export interface Slopes {
  perSpace: number[];
  perCar: number[];
}

/** One operator's relaxation: its day with fractional spaces and cars, kept in the kernel's memory. */
export class Player {
  readonly operator: number;
  readonly problem: AllocationProblem;
  readonly arrays: PlayerArrays;
  readonly routes: Routes;
  /** Money per car: how far prices step for each step of the flows. */
  readonly priceStep: number;
  readonly bindings: Bindings;
  private readonly layout: Layout;
  private readonly kernel: Kernel;
  private readonly totalLimits: TotalLimit[];
  private readonly totals: Float32Array;

  constructor(market: ChoiceMarket, operator: number, layout: Layout, memory: KernelMemory) {
    const { parameters, slots, scenario } = market;
    const problem = (this.problem = market.problems[operator]);
    this.operator = operator;
    this.layout = layout;
    this.arrays = playerArrays(market, operator, layout, memory);
    this.routes = new Routes(problem, layout, this.arrays, memory);
    this.priceStep = (parameters.priceStep * typicalMoney(problem)) / typicalFlow(problem);
    this.totalLimits = totalLimits(problem);
    this.totals = memory.numbers(TOTAL_FIELDS * this.totalLimits.length);
    const totalWeights = memory.numbers(layout.stations * this.totalLimits.length);
    for (const [index, { limit, weights, step }] of this.totalLimits.entries()) {
      this.totals.set([limit, weights.perCar, step * this.priceStep], TOTAL_FIELDS * index);
      totalWeights.set(weights.perSpace, layout.stations * index);
    }
    this.bindings = {
      ...this.arrays,
      stationBytes: NUMBER_BYTES * layout.stations,
      slotBytes: NUMBER_BYTES * layout.slots,
      tripBytes: NUMBER_BYTES * layout.trips,
      closingLayer: slots.restores ? 0 : NUMBER_BYTES * layout.slots,
      needsPresence: Number(scenario.choiceSet === 'present'),
      totals: this.totals,
      totalWeights,
      totalCount: this.totalLimits.length,
      carCost: problem.economics.carCost,
      flowStep: FLOW_STEP / this.priceStep,
      priceStep: this.priceStep,
      tripWeight: parameters.tripStep,
      routeWeight: parameters.routeStep,
    };
    this.kernel = memory.bind(this.bindings);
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

  fix({ spaces, cars }: Allocation): void {
    this.restrict({ minSpaces: spaces, maxSpaces: spaces, minCars: cars, maxCars: cars });
  }

  /** Shows travellers just this, for a player that will not move. */
  standAt({ spaces, cars, stock }: Presence): void {
    this.fix({ spaces, cars });
    this.arrays.spaces.set(spaces);
    stock.forEach((count, slot) => (this.arrays.stock[this.layout.places[slot]] = count));
    this.show(1);
  }

  beginEpoch(): void {
    this.kernel.beginEpoch(this.routes.arcBytes);
  }

  iterate({ reflected, current, anchor }: Blend): void {
    this.kernel.iterate(this.routes.arcBytes, reflected, current, anchor);
  }

  show(damping: number): void {
    this.kernel.show(damping);
  }

  renewRoutes(shouldStop: () => boolean): void {
    this.routes.renew(shouldStop);
    this.kernel.measureSteps(this.routes.arcBytes);
  }

  /** An estimate, since the flows are not quite in balance. */
  profit(): number {
    const { spaces } = this.arrays;
    const { openCost } = this.problem.economics;
    const openings = openCost.map((cost, at) => (spaces[at] > TRACE_OF_A_SPACE ? cost : 0));
    return this.kernel.profit(this.routes.arcBytes) - sum(openings);
  }

  /** Fractional, unless it is fixed. */
  allocation(): Allocation {
    const { spaces, stock } = this.arrays;
    return { spaces: this.byStation(spaces), cars: this.byStation(stock) };
  }

  /** The whole numbers that it was last fixed at. */
  fixedAllocation(): Allocation {
    return {
      spaces: this.byStation(this.arrays.minSpaces),
      cars: this.byStation(this.arrays.minCars),
    };
  }

  /** Its day at its fixed allocation. */
  relaxedPlan(): RelaxedPlan {
    const { layout, arrays } = this;
    const served = new Float64Array(layout.rows.length);
    const isAtCap = new Uint8Array(layout.rows.length);
    for (const [trip, row] of layout.rows.entries()) {
      served[row] = arrays.flow[trip];
      isAtCap[row] = Number(served[row] > 0 && served[row] >= NEARLY * arrays.upper[trip]);
    }
    return {
      ...this.fixedAllocation(),
      served,
      isAtCap,
      routes: this.routes.flows(),
      stock: layout.bySlot(arrays.stock).subarray(0, -1),
      reward: layout.bySlot(arrays.stockReward),
      arrival: layout.bySlot(arrays.arrivalValue),
      departure: layout.bySlot(arrays.departureValue),
    };
  }

  slopes(): Slopes {
    const { stockReward, departureValue, arrivalValue, spaceReward } = this.arrays;
    const { spaceCost, carCost } = this.problem.economics;
    const valueAt = (place: number): number =>
      stockReward[place] + departureValue[place] - arrivalValue[place];
    const { stations, slots } = this.layout;
    const perSpace = spaceCost.map((cost, station) => {
      let slope = spaceReward[station] - cost;
      for (let place = station + stations; place < slots; place += stations) {
        slope += Math.max(0, valueAt(place));
      }
      return slope;
    });
    return { perSpace, perCar: spaceCost.map((_, station) => valueAt(station) - carCost) };
  }

  /** By station: what its trips earn beyond the cars that they tie up. */
  tripSurplus(): number[] {
    const { flow, firstStation, lastStation } = this.arrays;
    const surplus = this.problem.economics.spaceCost.map(() => 0);
    for (let trip = 0; trip < this.layout.rows.length; trip++) {
      const earned = flow[trip] * this.routes.reducedGain(trip);
      surplus[firstStation[trip] / NUMBER_BYTES] += earned;
      if (lastStation[trip] !== firstStation[trip])
        surplus[lastStation[trip] / NUMBER_BYTES] += earned;
    }
    return surplus;
  }

  /** By station: what closing it would lose at the current prices, its opening cost included. */
  lossIfClosed(): number[] {
    const { stock, spaces, departureValue, arrivalValue, spaceSurcharge } = this.arrays;
    const { spaceCost, openCost } = this.problem.economics;
    const { stations, slots } = this.layout;
    const carCost = this.problem.economics.carCost + this.kernel.carSurcharge();
    return this.tripSurplus().map((surplus, at) => {
      let loss = surplus - openCost[at] - carCost * stock[at];
      for (let place = at; place < slots; place += stations) {
        loss += stock[place] * (departureValue[place] - arrivalValue[place]);
      }
      return loss - (spaceCost[at] + spaceSurcharge[at]) * spaces[at];
    });
  }

  /** Closes the unused stations that cost to open, and the worst of those that do not pay. */
  closeUnprofitable(): boolean {
    const { minSpaces, maxSpaces, spaces } = this.arrays;
    const { openCost } = this.problem.economics;
    const loss = this.lossIfClosed();
    const isOverBudget =
      this.openingCosts() > MOST_BUDGET_TO_OPEN * this.problem.limits.dailyBudget;
    const worstFirst = [...loss.keys()]
      .filter((at) => openCost[at] > 0 && minSpaces[at] === 0 && maxSpaces[at] > 0)
      .filter((at) => loss[at] < 0 || isOverBudget)
      .sort((first, second) => loss[first] - loss[second]);
    let closed = 0;
    for (const station of worstFirst) {
      const isDue =
        closed < CLOSED_AT_ONCE * worstFirst.length || spaces[station] < TRACE_OF_A_SPACE;
      if (!isDue || this.isNeededByZone(station)) continue;
      maxSpaces[station] = 0;
      closed++;
    }
    if (closed > 0) this.noteOpenStations();
    return closed > 0;
  }

  /** Whether its zone's other open stations lack the room for the zone's share. */
  private isNeededByZone(station: number): boolean {
    const { spaces, maxSpaces } = this.arrays;
    return this.problem.limits.zones.some((zone) => {
      const fullest = zone.inZone.map((isIn, at) => (isIn ? maxSpaces[at] : spaces[at]));
      return zone.inZone[station] && zoneShortfall(zone, fullest.with(station, 0)) > 0;
    });
  }

  private openingCosts(): number {
    const { openCost } = this.problem.economics;
    return sum(openCost.filter((_, station) => this.arrays.maxSpaces[station] > 0));
  }

  private noteOpenStations(): void {
    for (const [index, { limit, weights }] of this.totalLimits.entries()) {
      if (sum(weights.perOpening) === 0) continue;
      this.totals[TOTAL_FIELDS * index] =
        limit - Math.min(this.openingCosts(), MOST_BUDGET_TO_OPEN * limit);
    }
    this.kernel.markServable();
    this.kernel.measureSteps(this.routes.arcBytes);
  }

  private byStation(values: Float32Array): number[] {
    return Array.from(values.subarray(0, this.problem.slots.stationCount));
  }
}
