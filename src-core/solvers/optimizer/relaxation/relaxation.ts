import { allocationCost } from '../../../model/economics.ts';
import { clamp, mean, sum, zeros } from '../../../model/numbers.ts';
import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import type { FlowGuess } from '../flow/day-flow.ts';
import { priceRelocations, type RelocationOffers } from '../pricing.ts';
import { costsToOpen, type AllocationProblem } from '../problem.ts';
import { blendOf, mix, type Blend } from './blend.ts';
import { Openings, TOLLED_FLOW_STEP } from './openings.ts';
import { PriceScale } from './price-scale.ts';
import { RelaxedDay } from './relaxed-day.ts';
import { surcharge, surchargeAt, totalLimits, type TotalLimit } from './total-limit.ts';

/** Every flow touches two prices, so its step must stay under a half. */
export const FLOW_STEP = 0.45;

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
  /** Absent where no station costs anything to open. */
  readonly openings?: Openings;
  readonly spaces: Float64Array;
  /** The spaces' last step, taken twice: what the prices respond to. */
  readonly spacesReflected: Float64Array;
  readonly priceScale: PriceScale;
  private readonly flowStep: number;
  private readonly spacesAnchor: Float64Array;
  private readonly crowding: Float64Array;

  constructor(problem: AllocationProblem) {
    const { slots, economics, limits } = problem;
    this.problem = problem;
    this.limits = structuredClone(limits);
    this.days = problem.days.map((trips) => new RelaxedDay(slots, economics, trips));
    if (costsToOpen(problem).includes(true)) this.openings = new Openings(problem, this.days);
    this.flowStep = this.openings ? TOLLED_FLOW_STEP : FLOW_STEP;
    this.totals = totalLimits(problem, this.openings?.steps);
    this.spaces = new Float64Array(slots.stationCount);
    this.spacesReflected = new Float64Array(slots.stationCount);
    this.spacesAnchor = new Float64Array(slots.stationCount);
    this.crowding = new Float64Array(slots.layers * this.days.length);
    this.priceScale = new PriceScale(problem);
  }

  /** Goes on from another method's day, spaces and prices of `totals`. For a new one of one day. */
  startFrom(guess: FlowGuess, spaces: number[], limitPrices: number[]): void {
    this.days[0].startFrom(guess);
    this.spaces.set(spaces);
    for (const [index, total] of this.totals.entries()) total.price = limitPrices[index];
  }

  runEpoch(length: number, shouldStop: () => boolean): void {
    this.beginEpoch();
    for (let iteration = 0; iteration < length; iteration++) {
      if (shouldStop()) iteration = length - 1;
      this.iterate(blendOf(iteration, length));
    }
    this.balanceSteps();
  }

  private beginEpoch(): void {
    this.spacesAnchor.set(this.spaces);
    for (const part of [...this.days, ...this.totals]) part.beginEpoch();
    this.openings?.beginEpoch();
  }

  private iterate(blend: Blend): void {
    const { days, totals, openings } = this;
    const priceScale = this.priceScale.value;
    const { economics, slots } = this.problem;
    const size = this.flowStep / priceScale;
    const carCost = economics.carCost + surcharge(totals, 'perCar');
    const pricesTrips = openings !== undefined || this.problem.duty !== undefined;
    if (pricesTrips) this.countTrips(size);
    openings?.step(size, blend, this.limits, totals);
    for (const day of days) day.stepFlows(size, blend);
    for (let station = 0; station < slots.stationCount; station++) {
      let cars = -size * carCost;
      for (const day of days) cars += day.stockTarget[station] / days.length;
      const spaceCost =
        economics.spaceCost[station] +
        surchargeAt(totals, 'perSpace', station) +
        (openings?.spaceToll[station] ?? 0);
      const spaces = this.spaces[station] - size * spaceCost;
      this.stepStation(station, cars, spaces, blend);
    }
    for (const day of days) {
      day.arrivals.adjust(priceScale, blend);
      day.departures.adjust(priceScale, blend);
    }
    for (const total of totals) total.adjust(priceScale, blend);
    openings?.adjustTolls(priceScale, blend, this.spacesReflected);
    if (pricesTrips) this.repriceTrips();
  }

  /** What a duty to serve adds to the worth of each trip. */
  tripBonus(): number {
    return 0 - surcharge(this.totals, 'perTrip');
  }

  /** Prices every relocation of every day and renews the routes; undefined if stopped first. */
  renewRoutes(shouldStop: () => boolean): RelocationOffers[] | undefined {
    const { slots, economics } = this.problem;
    const { maxSpaces } = this.limits;
    const offersByDay: RelocationOffers[] = [];
    for (const day of this.days) {
      const values = { arrival: day.arrivals.value, departure: day.departures.value };
      const offers = priceRelocations(slots, economics, values, maxSpaces, shouldStop);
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

  /** The same with each station open or closed, by whether it is open by more than `threshold`. */
  allocationIfOpenAbove(threshold: number): Allocation {
    const { spaces, cars } = this.allocation();
    const scaled = (count: number, station: number): number => {
      const open = this.openings?.open[station] ?? 1;
      return open > threshold ? count / open : 0;
    };
    return { spaces: spaces.map(scaled), cars: cars.map(scaled) };
  }

  /** An estimate, since the flows are not yet in balance: the imbalance counts at its price. */
  profit(): number {
    const { economics, slots, duty, days } = this.problem;
    const earnings = mean(this.days.map((day) => day.earnings()));
    const bonuses = (this.tripBonus() * (duty?.trips ?? 0)) / days.length;
    const withoutOpenings = { ...economics, openCost: zeros(slots.stationCount) };
    const held = allocationCost(withoutOpenings, this.allocation());
    return earnings - bonuses - held + (this.openings?.profit() ?? 0);
  }

  private countTrips(size: number): void {
    const served = mean(this.days.map((day) => day.reflectTrips(size)));
    for (const total of this.totals) total.used += total.weights.perTrip * served;
  }

  private repriceTrips(): void {
    const bonus = this.tripBonus();
    for (const day of this.days) day.rewardTrips(bonus);
    this.openings?.chargeTrips();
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

  private balanceSteps(): void {
    const flows = sum(this.days.map((day) => day.flowMovement())) / this.flowStep;
    const prices = sum(this.days.map((day) => day.arrivals.movement() + day.departures.movement()));
    this.priceScale.balance(flows, prices);
  }
}
