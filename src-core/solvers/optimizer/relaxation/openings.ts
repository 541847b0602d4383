import { clamp } from '../../../model/numbers.ts';
import type { AllocationLimits } from '../../../model/pins.ts';
import { costsToOpen, stationsUsed, type AllocationProblem } from '../problem.ts';
import { mix, type Blend } from './blend.ts';
import type { RelaxedDay } from './relaxed-day.ts';
import { surchargeAt, type TotalLimit } from './total-limit.ts';

/** With tolls a trip touches four prices, and the flows' step is smaller to match. */
export const TOLLED_FLOW_STEP = 0.3;
/** These keep the method convergent at that step, as shares of the prices' step. */
const TOLL_STEP = 0.25;
const OPENING_INERTIA = 0.2;

/** One day's pairs of a trip and a station that it needs open, and the toll that it pays there. */
interface Tolls {
  day: RelaxedDay;
  trip: Int32Array;
  station: Int32Array;
  toll: Float64Array;
  anchor: Float64Array;
}

function tollsOf(
  problem: AllocationProblem,
  day: RelaxedDay,
  index: number,
  costs: boolean[],
): Tolls {
  const links = problem.days[index].flatMap((trip, row) =>
    stationsUsed(problem.slots, trip)
      .filter((station) => costs[station])
      .map((station) => ({ row, station })),
  );
  return {
    day,
    trip: Int32Array.from(links, (link) => link.row),
    station: Int32Array.from(links, (link) => link.station),
    toll: new Float64Array(links.length),
    anchor: new Float64Array(links.length),
  };
}

/**
 * How far each station is open, from 0 to 1. A station open by half serves at most half of every
 * trip at it, and holds at most half of its spaces. The prices of those limits are tolls, and it
 * opens while they bring in more than opening costs. Tying each trip, and not only the spaces,
 * is what keeps the bound close.
 */
export class Openings {
  readonly open: Float64Array;
  /** By station, as a multiple of the flows' step; 0 where opening is free. */
  readonly steps: Float64Array;
  readonly spaceToll: Float64Array;
  private readonly problem: AllocationProblem;
  private readonly costs: boolean[];
  private readonly tolls: Tolls[];
  private readonly reflected: Float64Array;
  private readonly openAnchor: Float64Array;
  private readonly spaceTollAnchor: Float64Array;

  constructor(problem: AllocationProblem, days: RelaxedDay[]) {
    const { stationCount } = problem.slots;
    this.problem = problem;
    this.costs = costsToOpen(problem);
    this.tolls = days.map((day, index) => tollsOf(problem, day, index, this.costs));
    this.open = new Float64Array(stationCount).fill(1);
    this.reflected = new Float64Array(stationCount);
    this.openAnchor = new Float64Array(stationCount);
    this.spaceToll = new Float64Array(stationCount);
    this.spaceTollAnchor = new Float64Array(stationCount);
    const squares = new Float64Array(stationCount);
    for (const { day, trip, station } of this.tolls) {
      trip.forEach(
        (row, link) => (squares[station[link]] += day.arcs.upper[row] ** 2 / days.length),
      );
    }
    this.steps = squares.map((total, at) =>
      this.costs[at] ? 1 / (OPENING_INERTIA * (total || 1)) : 0,
    );
  }

  beginEpoch(): void {
    this.openAnchor.set(this.open);
    this.spaceTollAnchor.set(this.spaceToll);
    for (const { anchor, toll } of this.tolls) anchor.set(toll);
  }

  /** Takes the tolls off the trips' gains. */
  chargeTrips(): void {
    for (const { day, trip, toll } of this.tolls) {
      const { gain } = day.arcs;
      for (let link = 0; link < trip.length; link++) gain[trip[link]] -= toll[link];
    }
  }

  /** By station: what the tolls on its trips bring in if it is fully open, less what that costs. */
  surplus(totals: TotalLimit[]): Float64Array {
    const surplus = new Float64Array(this.open.length);
    const { openCost } = this.problem.economics;
    for (let at = 0; at < surplus.length; at++) {
      surplus[at] = -openCost[at] - surchargeAt(totals, 'perOpening', at);
    }
    const weight = 1 / this.tolls.length;
    for (const { day, trip, station, toll } of this.tolls) {
      const { upper } = day.arcs;
      for (let link = 0; link < trip.length; link++) {
        surplus[station[link]] += weight * upper[trip[link]] * toll[link];
      }
    }
    return surplus;
  }

  step(
    size: number,
    blend: Blend,
    { minSpaces, maxSpaces }: AllocationLimits,
    totals: TotalLimit[],
  ): void {
    const { open, reflected, spaceToll } = this;
    const capacity = this.problem.limits.maxSpaces;
    const surplus = this.surplus(totals);
    for (let at = 0; at < open.length; at++) {
      if (!this.costs[at]) continue;
      const target =
        open[at] + size * this.steps[at] * (surplus[at] + spaceToll[at] * capacity[at]);
      const least = minSpaces[at] > 0 ? 1 : 0;
      const stepped = maxSpaces[at] > 0 ? clamp(target, least, 1) : 0;
      reflected[at] = 2 * stepped - open[at];
      open[at] = mix(blend, reflected[at], open[at], this.openAnchor[at]);
      for (const total of totals) total.used += total.weights.perOpening[at] * reflected[at];
    }
  }

  /** A toll rises where more is served, or held, than the station is open for. */
  adjustTolls(size: number, blend: Blend, spacesReflected: Float64Array): void {
    const { reflected, spaceToll } = this;
    const raise = (price: number, by: number, anchor: number): number =>
      mix(blend, 2 * Math.max(0, price + TOLL_STEP * size * by) - price, price, anchor);
    for (const { day, trip, station, toll, anchor } of this.tolls) {
      const { upper } = day.arcs;
      for (let link = 0; link < trip.length; link++) {
        const row = trip[link];
        const excess = day.tripsReflected[row] - upper[row] * reflected[station[link]];
        toll[link] = raise(toll[link], excess, anchor[link]);
      }
    }
    for (const [at, capacity] of this.problem.limits.maxSpaces.entries()) {
      if (!this.costs[at]) continue;
      const excess = spacesReflected[at] - capacity * reflected[at];
      const damping = Math.max(1, this.steps[at] * capacity ** 2);
      spaceToll[at] = raise(spaceToll[at], excess / damping, this.spaceTollAnchor[at]);
    }
  }

  /** What the openings add to an estimate of the profit in which the trips have paid their tolls. */
  profit(): number {
    return this.surplus([]).reduce((total, surplus, at) => total + this.open[at] * surplus, 0);
  }
}
