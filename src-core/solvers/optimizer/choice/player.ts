import { clamp, sum } from '../../../model/numbers.ts';
import type { Allocation } from '../../../model/result.ts';
import type { AllocationProblem } from '../problem.ts';
import type { Blend } from '../relaxation/blend.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import type { RelaxedDay } from '../relaxation/relaxed-day.ts';
import type { Sketch } from './anchored-flow.ts';
import type { Appeal } from './appeal.ts';
import { emptyPresence, presenceOf, type Presence } from './travellers.ts';

/** As a share of the prices' step: it must fit in the slack that the flows' step leaves. */
const REWARD_STEP = 0.05;
/** Cars a day below which a relocation is the method's noise. */
const SMALLEST_RELOCATION = 0.002;

/** One operator in the game: its relaxation, and the rewards that its presence earns. */
export class Player {
  readonly relaxation: Relaxation;
  /** Follows the relaxation with a lag, which damps the operators' answers to each other. */
  readonly presence: Presence;
  readonly appeals: Appeal[] = [];
  private readonly day: RelaxedDay;
  private isFixed = false;

  constructor(problem: AllocationProblem) {
    this.relaxation = new Relaxation(problem);
    this.day = this.relaxation.days[0];
    this.presence = emptyPresence(problem.slots);
  }

  profit(): number {
    return this.relaxation.profit();
  }

  /** Holds the allocation at these numbers. */
  fix({ spaces, cars }: Allocation): void {
    const fixed = { minSpaces: spaces, maxSpaces: spaces, minCars: cars, maxCars: cars };
    Object.assign(this.relaxation.limits, structuredClone(fixed));
    this.isFixed = true;
  }

  /** Shows travellers this plan, for a player that will not move. */
  standAt(sketch: Sketch): void {
    const { cars, free } = presenceOf(this.relaxation.problem.slots, sketch.stock, sketch.spaces);
    this.relaxation.spaces.set(sketch.spaces);
    this.presence.cars.set(cars);
    this.presence.free.set(free);
  }

  /** Frees the allocation again, but for the stations where it holds every space that it may. */
  release(held: number[] = []): void {
    const { limits, problem } = this.relaxation;
    Object.assign(limits, structuredClone(problem.limits));
    for (const station of held) limits.minSpaces[station] = limits.maxSpaces[station];
    this.isFixed = false;
  }

  /** Lets it have at most this many spaces at a station, unless its allocation is fixed. */
  confine(station: number, room: number): void {
    if (this.isFixed) return;
    const { limits, problem } = this.relaxation;
    const most = problem.limits.maxSpaces[station];
    limits.maxSpaces[station] = clamp(room, limits.minSpaces[station], most);
  }

  /** The relaxed plan, for settling once the allocation is whole. */
  sketch({ spaces, cars }: Allocation): Sketch {
    const { stock, stockReward } = this.day;
    const routes = this.day.routesCarrying(SMALLEST_RELOCATION);
    return { spaces, cars, stock: stock.slice(), reward: stockReward.slice(), routes };
  }

  /** What one more space, and one more opening car, would add at a station. */
  slopesAt(station: number): { perSpace: number; perCar: number } {
    const { slots, operator } = this.relaxation.problem;
    const { stockReward, departures, arrivals } = this.day;
    const [opening, ...later] = slots
      .ofStation(station)
      .map((slot) => stockReward[slot] + departures.value[slot] - arrivals.value[slot]);
    const reward = this.relaxation.spaceReward[station];
    return {
      perSpace: sum(later.filter((value) => value > 0)) + reward - operator.spacePerDay,
      perCar: opening - operator.carPerDay,
    };
  }

  /** What one more traveller choosing this operator on a row would earn it. */
  valueOfTraveller(row: number): number {
    return Math.max(0, this.day.reducedGain(row));
  }

  limitTrips(choosing: Float64Array): void {
    this.day.arcs.upper.set(choosing);
  }

  updatePresence(damping: number): void {
    const { spaces, problem } = this.relaxation;
    const { cars, free } = this.presence;
    const { stock } = this.day;
    for (let slot = 0; slot < cars.length; slot++) {
      const freeNow = spaces[problem.slots.stationOf(slot)] - stock[slot];
      cars[slot] += damping * (Math.max(0, stock[slot]) - cars[slot]);
      free[slot] += damping * (Math.max(0, freeNow) - free[slot]);
    }
  }

  beginEpoch(): void {
    this.relaxation.beginEpoch();
    for (const appeal of this.appeals) appeal.beginEpoch();
  }

  iterate(blend: Blend): void {
    const { relaxation, appeals } = this;
    // A space is free in every step at once, so the steps of all its rewards add up.
    const step = Math.min(REWARD_STEP, 1 / relaxation.problem.slots.network.steps) / appeals.length;
    relaxation.iterate(blend);
    relaxation.spaceReward.fill(0);
    this.day.stockReward.fill(0);
    for (const appeal of appeals)
      appeal.addRewards(relaxation, step * relaxation.priceScale, blend);
  }
}
