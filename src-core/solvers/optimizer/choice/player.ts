import { clamp, sum } from '../../../model/numbers.ts';
import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { dive } from '../allocation/dive.ts';
import { stationsUsed, type AllocationProblem } from '../problem.ts';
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

/** Back to the fractional optimum, from whichever allocation was tried last. */
const STEPS_BEFORE_DIVING = 3;

/** One operator in the game: its relaxation, and the rewards that its presence earns. */
export class Player {
  readonly relaxation: Relaxation;
  /** Follows the relaxation with a lag, which damps the operators' answers to each other. */
  readonly presence: Presence;
  readonly appeals: Appeal[] = [];
  private readonly day: RelaxedDay;
  /** By row: 0 where it is shut out of an end of the trip. Prices would find that only slowly. */
  private readonly canServe: Uint8Array;
  private readonly settlingInEpochs: number;
  private epochsFree = 0;
  private isFixed = false;

  constructor(problem: AllocationProblem, settlingInEpochs: number) {
    this.settlingInEpochs = settlingInEpochs;
    this.relaxation = new Relaxation(problem);
    this.day = this.relaxation.days[0];
    this.canServe = new Uint8Array(problem.days[0].length).fill(1);
    this.presence = emptyPresence(problem.slots);
  }

  /**
   * Whether it still keeps every station open, after it was freed. A station shows what it can
   * earn only once it has the cars and spaces to draw travellers.
   */
  get isSettlingIn(): boolean {
    return this.relaxation.openings?.isHeldOpen ?? false;
  }

  profit(): number {
    return this.relaxation.profit();
  }

  /** Holds the allocation at these numbers. */
  fix({ spaces, cars }: Allocation): void {
    const fixed = { minSpaces: spaces, maxSpaces: spaces, minCars: cars, maxCars: cars };
    Object.assign(this.relaxation.limits, structuredClone(fixed));
    this.isFixed = true;
    this.shutOut(spaces);
  }

  /** Dives to a whole allocation within these limits: see `dive`. */
  dive(limits: AllocationLimits, advance: () => void): Allocation {
    Object.assign(this.relaxation.limits, structuredClone(limits));
    this.isFixed = true;
    this.shutOut(limits.maxSpaces);
    for (let step = 0; step < STEPS_BEFORE_DIVING; step++) advance();
    return dive(this.relaxation, true, () => {
      this.shutOut(this.relaxation.limits.maxSpaces);
      advance();
    });
  }

  /** Shows travellers this plan, for a player that will not move. */
  standAt(sketch: Sketch): void {
    this.fix(sketch);
    const { cars, free } = presenceOf(this.relaxation.problem.slots, sketch.stock, sketch.spaces);
    this.presence.cars.set(cars);
    this.presence.free.set(free);
  }

  /** Frees the allocation again, but for the stations where it holds every space that it may. */
  release(held: number[] = []): void {
    const { limits, problem } = this.relaxation;
    Object.assign(limits, structuredClone(problem.limits));
    for (const station of held) limits.minSpaces[station] = limits.maxSpaces[station];
    this.isFixed = false;
    this.epochsFree = 0;
    this.shutOut(limits.maxSpaces);
  }

  /** Rules out the trips that need a station where there is no room for it. */
  shutOut(room: number[]): void {
    const { slots, days } = this.relaxation.problem;
    days[0].forEach((trip, row) => {
      this.canServe[row] = stationsUsed(slots, trip).every((station) => room[station] > 0) ? 1 : 0;
    });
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
    const { slots, economics } = this.relaxation.problem;
    const { stockReward, departures, arrivals } = this.day;
    const [opening, ...later] = slots
      .ofStation(station)
      .map((slot) => stockReward[slot] + departures.value[slot] - arrivals.value[slot]);
    const reward = this.relaxation.spaceReward[station];
    return {
      perSpace: sum(later.filter((value) => value > 0)) + reward - economics.spaceCost[station],
      perCar: opening - economics.carCost,
    };
  }

  /** What one more traveller choosing this operator on a row would earn it. */
  valueOfTraveller(row: number): number {
    const { day } = this;
    const { openings } = this.relaxation;
    if (!openings) return this.canServe[row] * Math.max(0, day.reducedGain(row));
    // Tolls only pay for the opening, which one more traveller makes no dearer.
    const tolls = day.margins[row] - day.arcs.gain[row];
    const { slots, days } = this.relaxation.problem;
    const open = Math.min(...stationsUsed(slots, days[0][row]).map((at) => openings.open[at]));
    return this.canServe[row] * clamp(open, 0, 1) * Math.max(0, day.reducedGain(row) + tolls);
  }

  limitTrips(choosing: Float64Array): void {
    const { upper } = this.day.arcs;
    for (let row = 0; row < choosing.length; row++) upper[row] = choosing[row] * this.canServe[row];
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
    const { openings } = this.relaxation;
    if (openings) openings.isHeldOpen = !this.isFixed && this.epochsFree++ < this.settlingInEpochs;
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
