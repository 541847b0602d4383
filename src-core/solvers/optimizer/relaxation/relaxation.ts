import { allocationCost } from '../../../model/economics.ts';
import { clamp, mean, sum, zeros } from '../../../model/numbers.ts';
import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { priceRelocations, type RelocationOffers } from '../pricing.ts';
import { typicalMoney, type AllocationProblem } from '../problem.ts';
import { blendOf, mix, type Blend } from './blend.ts';
import { RelaxedDay } from './relaxed-day.ts';
import { carSurcharge, spaceSurcharge, TotalLimit } from './total-limit.ts';

/** Every flow touches two prices, so its step must stay under a half. */
const FLOW_STEP = 0.45;
/** How much of the way the price scale goes toward each epoch's estimate of it. */
const SCALE_DAMPING = 0.2;
/** Unchecked, the estimate feeds on itself and drifts. */
const SCALE_RANGE = 10;

/** Roughly the cars in a slot: thin demand needs prices that respond to small amounts. */
function typicalFlow({ days, slots }: AllocationProblem): number {
  const trips = mean(days.map((day) => sum(day.map((trip) => trip.demand))));
  return Math.max((2 * trips) / slots.count, 0.1);
}

/**
 * The problem with fractional spaces and cars, solved by a restarted primal-dual method. An
 * iteration costs one pass over the arcs, and relocations are priced in between epochs.
 */
export class Relaxation {
  readonly problem: AllocationProblem;
  readonly days: RelaxedDay[];
  /** Its own copy, which a search may tighten between epochs. */
  readonly limits: AllocationLimits;
  readonly totals: TotalLimit[];
  readonly spaces: Float64Array;
  /** The spaces' last step, taken twice: what the prices respond to. */
  readonly spacesReflected: Float64Array;
  /** What a space earns by attracting travellers; zero outside the choice market. */
  readonly spaceReward: Float64Array;
  /** Money per car: how far prices step for each step of the flows. */
  priceScale: number;
  private readonly initialScale: number;
  private readonly spacesAnchor: Float64Array;
  private readonly crowding: Float64Array;

  constructor(problem: AllocationProblem) {
    const { slots, economics, limits } = problem;
    this.problem = problem;
    this.limits = structuredClone(limits);
    this.days = problem.days.map((trips) => new RelaxedDay(slots, economics, trips));
    this.totals = [
      new TotalLimit(limits.maxFleet, 1, zeros(slots.stationCount)),
      new TotalLimit(limits.dailyBudget, economics.carCost, economics.spaceCost),
    ].filter((total) => total.limit < Infinity && total.weight > 0);
    this.spaces = new Float64Array(slots.stationCount);
    this.spacesReflected = new Float64Array(slots.stationCount);
    this.spaceReward = new Float64Array(slots.stationCount);
    this.spacesAnchor = new Float64Array(slots.stationCount);
    this.crowding = new Float64Array(slots.layers * this.days.length);
    this.initialScale = this.priceScale = typicalMoney(problem) / typicalFlow(problem);
  }

  runEpoch(length: number, shouldStop: () => boolean): void {
    this.beginEpoch();
    for (let iteration = 0; iteration < length; iteration++) {
      if (shouldStop()) iteration = length - 1;
      this.iterate(blendOf(iteration, length));
    }
    this.balanceSteps();
  }

  beginEpoch(): void {
    this.spacesAnchor.set(this.spaces);
    for (const part of [...this.days, ...this.totals]) part.beginEpoch();
  }

  iterate(blend: Blend): void {
    const { days, totals, priceScale } = this;
    const { economics, slots } = this.problem;
    const size = FLOW_STEP / priceScale;
    const carCost = economics.carCost + carSurcharge(totals);
    for (const day of days) day.stepFlows(size, blend);
    for (let station = 0; station < slots.stationCount; station++) {
      let cars = -size * carCost;
      for (const day of days) cars += day.stockTarget[station] / days.length;
      const spaceCost = economics.spaceCost[station] + spaceSurcharge(totals, station);
      const spaces = this.spaces[station] + size * (this.spaceReward[station] - spaceCost);
      this.stepStation(station, cars, spaces, blend);
    }
    for (const day of days) {
      day.arrivals.adjust(priceScale, blend);
      day.departures.adjust(priceScale, blend);
    }
    for (const total of totals) total.adjust(priceScale, blend);
  }

  /** Prices every relocation of every day and renews the routes; undefined if stopped first. */
  renewRoutes(shouldStop: () => boolean): RelocationOffers[] | undefined {
    const { slots, economics } = this.problem;
    const { maxSpaces } = this.limits;
    const offersByDay: RelocationOffers[] = [];
    for (const day of this.days) {
      const offers = priceRelocations(slots, economics, day.arrivals.value, maxSpaces, shouldStop);
      if (!offers) return undefined;
      day.renewRoutes(offers);
      offersByDay.push(offers);
    }
    return offersByDay;
  }

  /** The fractional spaces and cars. */
  allocation(): Allocation {
    const cars = this.days[0].stock.subarray(0, this.spaces.length);
    return { spaces: Array.from(this.spaces), cars: Array.from(cars) };
  }

  /** An estimate, since the flows are not yet in balance: the imbalance counts at its price. */
  profit(): number {
    const { economics } = this.problem;
    const earnings = mean(this.days.map((day) => day.earnings()));
    return earnings - allocationCost(economics, this.allocation());
  }

  /** Steps to the nearest point to the targets at which no stock exceeds the spaces. */
  private stepStation(station: number, carTarget: number, spaceTarget: number, blend: Blend): void {
    const { minCars, maxCars, minSpaces, maxSpaces } = this.limits;
    const { stationCount, count } = this.problem.slots;
    const wantedCars = clamp(carTarget, minCars[station], maxCars[station]);
    const wantedSpaces = this.spacesUnderPressure(station, wantedCars, spaceTarget);
    const fewestSpaces = Math.max(minSpaces[station], minCars[station]);
    const spaces = clamp(wantedSpaces, fewestSpaces, maxSpaces[station]);
    const cars = Math.min(wantedCars, spaces);

    const reflected = 2 * spaces - this.spaces[station];
    this.spacesReflected[station] = reflected;
    for (const total of this.totals)
      total.use(station, 2 * cars - this.days[0].stock[station], reflected);
    this.spaces[station] = mix(blend, reflected, this.spaces[station], this.spacesAnchor[station]);
    for (const day of this.days) {
      day.stepStock(station, cars, blend);
      for (let slot = station + stationCount; slot < count; slot += stationCount) {
        day.stepStock(slot, clamp(day.stockTarget[slot], 0, spaces), blend);
      }
    }
  }

  /** The mean of the spaces' own target and of every stock target that lies above that mean. */
  private spacesUnderPressure(station: number, cars: number, spaceTarget: number): number {
    const { days, crowding } = this;
    const { stationCount, count } = this.problem.slots;
    let crowded = 0;
    for (const { stockTarget } of days) {
      if (cars > spaceTarget) crowding[crowded++] = cars;
      for (let slot = station + stationCount; slot < count; slot += stationCount) {
        if (stockTarget[slot] > spaceTarget) crowding[crowded++] = stockTarget[slot];
      }
    }
    let spaces = spaceTarget;
    for (let isFirstPass = true; ; isFirstPass = false) {
      const before = crowded;
      let total = days.length * spaceTarget;
      crowded = 0;
      for (let index = 0; index < before; index++) {
        if (crowding[index] <= spaces) continue;
        total += crowding[index];
        crowding[crowded++] = crowding[index];
      }
      spaces = total / (days.length + crowded);
      if (crowded === 0 || (crowded === before && !isFirstPass)) return spaces;
    }
  }

  /** Gives the larger steps to whichever of prices and flows has further to go. */
  private balanceSteps(): void {
    const flows = sum(this.days.map((day) => day.flowMovement())) / FLOW_STEP;
    const prices = sum(this.days.map((day) => day.arrivals.movement() + day.departures.movement()));
    if (flows === 0 || prices === 0) return;
    const estimate = Math.sqrt(prices / flows);
    const scale = this.priceScale * (estimate / this.priceScale) ** SCALE_DAMPING;
    this.priceScale = clamp(
      scale,
      this.initialScale / SCALE_RANGE,
      this.initialScale * SCALE_RANGE,
    );
  }
}
