import { sum } from '../../../model/numbers.ts';
import { zoneShortfall } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { NUMBER_BYTES, type Bindings, type KernelMemory } from '../../kernel/memory.ts';
import { OPTIMIZER_KERNEL } from '../../kernel/modules.generated.ts';
import { PriceScale } from '../relaxation/price-scale.ts';
import type { Layout } from '../vectorised/arrays.ts';
import { VectorRelaxation } from '../vectorised/vector-relaxation.ts';
import type { RelaxedPlan } from './feasible-plans.ts';
import type { ChoiceMarket, Presence } from './market.ts';
import { showingOf, viewpointsOf, type Showing } from './showing.ts';

/** Less than this of a space is the method's noise. */
export const TRACE_OF_A_SPACE = 0.02;
/** Single precision leaves a flow this near to its cap. */
const NEARLY = 0.9999;
/** Until stations have closed, opening costs may take no more of a budget than this. */
const MOST_BUDGET_TO_OPEN = 0.5;

/** What one more space, and one more opening car, would add at each station. */
export interface Slopes {
  perSpace: number[];
  perCar: number[];
}

/** One operator in the game: its relaxed day, what it shows travellers, and which stations it keeps. */
export class Player extends VectorRelaxation {
  readonly operator: number;
  /** Money per car. Unlike a lone operator's, it stays as it is. */
  readonly priceStep: number;
  readonly showing: Showing;
  /** All that the kernel needs to know of this operator to weigh it against others. */
  readonly travellerBindings: Bindings;
  private readonly display: { show(damping: number): void };

  constructor(market: ChoiceMarket, operator: number, layout: Layout, memory: KernelMemory) {
    const needsPresence = market.scenario.choiceSet === 'present';
    super(market.problems[operator], layout, memory, needsPresence);
    this.priceStep = market.parameters.priceStep * new PriceScale(this.problem).value;
    this.scalePrices(this.priceStep);
    this.operator = operator;
    this.showing = showingOf(market, operator, layout, memory);
    this.travellerBindings = {
      ...this.bindings,
      ...this.showing,
      ...viewpointsOf(market, layout, memory),
      needsPresence: Number(needsPresence),
    };
    this.display = memory.bind(OPTIMIZER_KERNEL, this.travellerBindings);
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

  show(damping: number): void {
    this.display.show(damping);
  }

  override profit(): number {
    const { spaces } = this.arrays;
    const { openCost } = this.problem.economics;
    const openings = openCost.map((cost, at) => (spaces[at] > TRACE_OF_A_SPACE ? cost : 0));
    return super.profit() - sum(openings);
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
    const isAtCap = new Uint8Array(layout.rows.length);
    for (const [trip, row] of layout.rows.entries()) {
      const served = arrays.flow[trip];
      isAtCap[row] = Number(served > 0 && served >= NEARLY * arrays.upper[trip]);
    }
    const reward = layout.bySlot(arrays.stockReward);
    return { ...this.fixedAllocation(), ...this.guess(), isAtCap, reward };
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

  /** Closes the stations that cost to open and do not pay, and the worst while the budget is short. */
  closeUnprofitable(): boolean {
    const { minSpaces, maxSpaces } = this.arrays;
    const { openCost } = this.problem.economics;
    const loss = this.lossIfClosed();
    const mostToOpen = MOST_BUDGET_TO_OPEN * this.problem.limits.dailyBudget;
    const worstFirst = [...loss.keys()]
      .filter((at) => openCost[at] > 0 && minSpaces[at] === 0 && maxSpaces[at] > 0)
      .sort((first, second) => loss[first] - loss[second]);
    let closed = 0;
    for (const station of worstFirst) {
      if (loss[station] >= 0 && this.openingCosts() <= mostToOpen) break;
      if (this.isNeededByZone(station)) continue;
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

  protected override noteOpenStations(): void {
    for (const [index, { limit, weights }] of this.totalLimits.entries()) {
      if (sum(weights.perOpening) === 0) continue;
      this.setTotalLimit(index, limit - Math.min(this.openingCosts(), MOST_BUDGET_TO_OPEN * limit));
    }
    super.noteOpenStations();
  }
}
