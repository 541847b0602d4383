/**
 * What one more car is worth at one station, by tick and by the cars that it has: a dynamic
 * programme, backwards from the night. Bookings take the station's cars up and down at random, and
 * the rest of the town enters through the prices in `Experience`.
 */
import type { Experience } from './experience.ts';
import { PARAMETERS } from './parameters.ts';

/**
 * The worth of having `cars + 1` rather than `cars`, for a car that stands there, one that is ordered
 * now (it takes a space at once, and serves only once it has come), and one that is given up now (its
 * space comes free only once a driver has reached it).
 */
export type Values = Record<'hold' | 'bring' | 'take', Float64Array>;

export interface Site {
  station: number;
  spaces: number;
  cars: number;
  /** In ticks, from an order until the car has come, and until it has left. */
  bringDelay: number;
  takeDelay: number;
  /** This station's half of what a move costs at night. */
  nightCost: number;
}

/** The values just past the row's ends, where one more car wins a departure or blocks an arrival. */
interface Ends {
  lowest?: number;
  highest?: number;
}

let sweep = new Float64Array(0);

/**
 * One tick backwards. A departure turns each value into the one below it, and an arrival into the
 * one above. The step is implicit, so it is stable at any rate.
 */
function stepBack(values: Float64Array, down: number, up: number, { lowest, highest }: Ends): void {
  const last = values.length - 1;
  if (lowest !== undefined) values[0] += down * lowest;
  if (highest !== undefined) values[last] += up * highest;
  for (let cars = 0; cars <= last; cars++) {
    let pivot = 1;
    if (cars > 0 || lowest !== undefined) pivot += down;
    if (cars < last || highest !== undefined) pivot += up;
    if (cars > 0) {
      pivot -= down * sweep[cars - 1];
      values[cars] += down * values[cars - 1];
    }
    sweep[cars] = up / pivot;
    values[cars] /= pivot;
  }
  for (let cars = last - 1; cars >= 0; cars--) values[cars] += sweep[cars] * values[cars + 1];
}

/** Moves a share of the way from the values during a delay to those after it. */
function advance(values: Float64Array, next: Float64Array, share: number): void {
  for (let cars = 0; cars < values.length; cars++)
    values[cars] += share * (next[cars] - values[cars]);
}

/** The day's worth of the station with its opening cars. `record` is shown each tick's values. */
export function valueStation(
  experience: Experience,
  site: Site,
  record?: (tick: number, values: Values) => void,
): number {
  const { departures, arrivals, supply, outlet, ticks } = experience;
  const { station, spaces, cars: opening, nightCost } = site;
  if (spaces === 0) return 0;
  if (sweep.length < spaces) sweep = new Float64Array(2 * spaces);
  const hold = new Float64Array(spaces).fill(nightCost, 0, opening).fill(-nightCost, opening);
  const take = hold.slice();
  const bring = hold.slice();
  const values = { hold, bring, take };
  let worthWithoutCars = -nightCost * opening;

  for (let tick = ticks - 1; tick >= 0; tick--) {
    const cell = station * ticks + tick;
    const down = departures.rate[cell];
    const up = arrivals.rate[cell];
    const lowest = departures.worth[cell];
    const highest = -arrivals.worth[cell];
    advance(take, hold, Math.min(1, 1 / site.takeDelay));
    stepBack(take, down, up, { lowest });
    advance(bring, hold, Math.min(1, 1 / site.bringDelay));
    stepBack(bring, down, up, { highest });
    stepBack(hold, down, up, { lowest, highest });
    worthWithoutCars += up * (hold[0] - highest);

    record?.(tick, values);

    const canBuy = PARAMETERS.trustInLaterMoves * Math.min(1, supply.rate[cell]);
    const canSell = PARAMETERS.trustInLaterMoves * Math.min(1, outlet.rate[cell]);
    const buyingPrice = supply.worth[cell];
    const sellingPrice = outlet.worth[cell];
    for (let cars = 0; cars < spaces; cars++) {
      // Where a move would be ordered anyway, one more car only saves that move, or causes it.
      const buying = canBuy * Math.max(0, bring[cars] - buyingPrice);
      const selling = canSell * Math.max(0, sellingPrice - take[cars]);
      worthWithoutCars += buying;
      take[cars] += selling - buying;
      bring[cars] += selling - buying;
      hold[cars] += selling - buying;
    }
  }
  return hold.subarray(0, opening).reduce((worth, value) => worth + value, worthWithoutCars);
}
