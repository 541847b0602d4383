import type { Economics } from '../../model/economics.ts';
import { wholeSteps } from '../../model/network.ts';
import type { Slots } from './slots.ts';

/** What a car is worth on reaching each slot, and on leaving it. */
export interface CarValues {
  arrival: ArrayLike<number>;
  departure: ArrayLike<number>;
}

/** The best relocation out of each slot. Where none pays, `station` is -1 and `value` the departure's. */
export interface RelocationOffers {
  value: Float64Array;
  station: Int32Array;
}

/** One layer's open stations and what a car is worth there, the highest first. */
interface Ranking {
  stations: Int32Array;
  values: Float64Array;
}

/** By layer, and then for the outside. */
function rankLayers(slots: Slots, arrival: ArrayLike<number>, open: number[]): Ranking[] {
  return Array.from({ length: slots.layers + 1 }, (_, layer) => {
    const valueAt = (station: number): number =>
      layer < slots.layers ? arrival[slots.at(station, layer)] : 0;
    const stations = open.toSorted((first, second) => valueAt(second) - valueAt(first));
    return { stations: new Int32Array(stations), values: new Float64Array(stations.map(valueAt)) };
  });
}

/**
 * Covers every relocation of the whole model without storing any: for each length of drive, it
 * looks at the most valuable destinations until no other could pay more. Stations without `spaces`
 * take and send none. Undefined if it was stopped first.
 */
export function priceRelocations(
  slots: Slots,
  { relocationPerStep, relocationPerKm }: Economics,
  { arrival, departure }: CarValues,
  spaces: ArrayLike<number>,
  shouldStop: () => boolean,
): RelocationOffers | undefined {
  const { network, stationCount, layers } = slots;
  const open = [...Array(stationCount).keys()].filter((station) => spaces[station] > 0);
  const rankings = rankLayers(slots, arrival, open);
  const value = new Float64Array(slots.count).map((_, slot) => departure[slot]);
  const station = new Int32Array(slots.count).fill(-1);

  for (const from of open) {
    if (shouldStop()) return undefined;
    const km = network.km[from];
    let farthest = 0;
    for (const to of open) if (km[to] > farthest) farthest = km[to];
    for (let step = 0; step < layers; step++) {
      const kmPerStep = network.kmPerStep[step];
      const slot = slots.at(from, step);
      const longest = wholeSteps(farthest / kmPerStep);
      // All drives that outlast the day end in one layer.
      const outlasting = Math.max(1, network.steps - step);
      for (let steps = 1; steps <= longest && steps <= outlasting; steps++) {
        const { stations, values } = rankings[slots.stepOf(slots.arrival(0, step, steps))];
        const leastCost = steps * relocationPerStep + (steps - 1) * kmPerStep * relocationPerKm;
        for (let rank = 0; rank < values.length && values[rank] - leastCost > value[slot]; rank++) {
          const to = stations[rank];
          const duration = wholeSteps(km[to] / kmPerStep);
          if (Math.min(duration, outlasting) !== steps || to === from) continue;
          const offer = values[rank] - duration * relocationPerStep - km[to] * relocationPerKm;
          if (offer <= value[slot]) continue;
          value[slot] = offer;
          station[slot] = to;
        }
      }
    }
  }
  return { value, station };
}
