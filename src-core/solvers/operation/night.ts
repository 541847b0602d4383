import { cheapestTransfers, type Transfer } from '../overnight.ts';
import type { Town } from './town.ts';

/** Among equal costs, it makes the fewest moves win. */
const COST_OF_ANY_MOVE = 1e-5;

/** The cheapest moves that take an operator's cars back to where they open the day. */
export function nightTransfers(
  town: Town,
  operator: number,
  closing: number[],
  opening: number[],
): Transfer[] {
  const costOf = (from: number, to: number): number =>
    town.moveCost(operator, town.km[from][to], town.dayMinutes) + COST_OF_ANY_MOVE;
  // Only in a table of distances can a chain of moves be shorter than one move.
  if (town.scenario.distanceKm) return cheapestTransfers(closing, opening, costOf);
  const excess = (cars: number[], others: number[]): number[] =>
    cars.map((count, station) => Math.max(0, count - others[station]));
  return cheapestTransfers(excess(closing, opening), excess(opening, closing), costOf);
}

/** A quick estimate of the night for the search: stations take cars from the nearest that have some. */
export class QuickNight {
  /** Of the last estimate. */
  moves = 0;
  private readonly town: Town;
  private readonly surplus: Int32Array;
  private readonly short: Int32Array;

  constructor(town: Town) {
    this.town = town;
    this.surplus = new Int32Array(town.stationCount);
    this.short = new Int32Array(town.stationCount);
  }

  cost(operator: number, closing: Int32Array, opening: number[]): number {
    const { town, surplus, short } = this;
    let shortCount = 0;
    for (let station = 0; station < surplus.length; station++) {
      surplus[station] = closing[station] - opening[station];
      if (surplus[station] < 0) short[shortCount++] = station;
    }
    let km = 0;
    this.moves = 0;
    for (let rank = 0; shortCount > 0; rank++) {
      for (let index = shortCount - 1; index >= 0; index--) {
        const to = short[index];
        const from = town.nearest[to][rank];
        if (surplus[from] <= 0) continue;
        const count = Math.min(surplus[from], -surplus[to]);
        surplus[from] -= count;
        surplus[to] += count;
        km += count * town.km[from][to];
        this.moves += count;
        if (surplus[to] === 0) short[index] = short[--shortCount];
      }
    }
    if (this.moves === 0) return 0;
    return this.moves * town.moveCost(operator, km / this.moves, town.dayMinutes);
  }
}
