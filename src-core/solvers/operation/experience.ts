import { PARAMETERS } from './parameters.ts';
import type { Town } from './town.ts';

const PRICE_SMOOTHING_TICKS = 2;

/** How often something happens by station and tick, and what it is worth when it does. */
export class Tally {
  /** After `conclude`: times a day, and the mean worth. */
  readonly rate: Float32Array;
  readonly worth: Float32Array;
  private readonly counts: Float64Array;
  private readonly sums: Float64Array;
  private readonly ticks: number;

  constructor({ stationCount, ticks }: Town) {
    this.ticks = ticks;
    this.rate = new Float32Array(stationCount * ticks);
    this.worth = new Float32Array(stationCount * ticks);
    this.counts = new Float64Array(stationCount * ticks);
    this.sums = new Float64Array(stationCount * ticks);
  }

  add(station: number, tick: number, count: number, worth: number): void {
    this.counts[station * this.ticks + tick] += count;
    this.sums[station * this.ticks + tick] += count * worth;
  }

  fade(kept: number): void {
    for (let cell = 0; cell < this.counts.length; cell++) {
      this.counts[cell] *= kept;
      this.sums[cell] *= kept;
    }
  }

  /** Smooths each station's day, the more widely the fewer events its knowledge rests on. */
  conclude(days: number, widthOf: (eventsADay: number) => number): void {
    const { ticks } = this;
    const counts = new Float64Array(ticks);
    const sums = new Float64Array(ticks);
    for (let start = 0; start < this.counts.length; start += ticks) {
      counts.set(this.counts.subarray(start, start + ticks));
      sums.set(this.sums.subarray(start, start + ticks));
      const width = widthOf(counts.reduce((total, count) => total + count) / days);
      blur(counts, width);
      blur(sums, width);
      for (let tick = 0; tick < ticks; tick++) {
        this.rate[start + tick] = counts[tick] / days;
        this.worth[start + tick] = counts[tick] > 1e-9 ? sums[tick] / counts[tick] : 0;
      }
    }
  }
}

/** Spreads values over time by about `width` ticks, and keeps their sum. */
function blur(values: Float64Array, width: number): void {
  // A pass each way, each of which carries this share on, has a variance of width².
  const carried = width > 0 ? 1 + (1 - Math.sqrt(1 + 2 * width ** 2)) / width ** 2 : 0;
  let carry = 0;
  for (let tick = 0; tick < values.length; tick++) {
    const amount = values[tick] + carry;
    carry = carried * amount;
    values[tick] = amount - carry;
  }
  for (let tick = values.length - 1; tick >= 0; tick--) {
    const amount = values[tick] + carry;
    carry = carried * amount;
    values[tick] = amount - carry;
  }
  values[0] += carry;
}

/** What one operator has learnt of its stations from practice days. Older lessons fade. */
export class Experience {
  /** Bookings that a station would win if it had a car, worth their margin and the car's value after. */
  readonly departures: Tally;
  /** Those that it would win if it had a space, worth their margin less the car's value before. */
  readonly arrivals: Tally;
  /** The chances to have a car brought, at its price, and to have one taken away, at its price. */
  readonly supply: Tally;
  readonly outlet: Tally;
  readonly night = { moves: 0, cost: 0 };
  readonly ticks: number;
  daysWatched = 0;
  /** The days watched, as far as they have not faded. */
  private days = 0;

  constructor(town: Town) {
    this.ticks = town.ticks;
    this.departures = new Tally(town);
    this.arrivals = new Tally(town);
    this.supply = new Tally(town);
    this.outlet = new Tally(town);
  }

  beginRound(): void {
    const kept = PARAMETERS.memory;
    for (const tally of [this.departures, this.arrivals, this.supply, this.outlet])
      tally.fade(kept);
    this.days *= kept;
    this.night.moves *= kept;
    this.night.cost *= kept;
  }

  endDay(nightMoves: number, nightCost: number): void {
    this.daysWatched++;
    this.days++;
    this.night.moves += nightMoves;
    this.night.cost += nightCost;
  }

  /** `evidence` is the number of real days behind the practice days. */
  conclude(evidence: number): void {
    const { smoothingMinutes, tickMinutes } = PARAMETERS;
    const widthOf = (eventsADay: number): number =>
      smoothingMinutes / (1 + eventsADay * evidence) ** 0.4 / tickMinutes;
    this.departures.conclude(this.days, widthOf);
    this.arrivals.conclude(this.days, widthOf);
    this.supply.conclude(this.days, () => PRICE_SMOOTHING_TICKS);
    this.outlet.conclude(this.days, () => PRICE_SMOOTHING_TICKS);
  }
}
