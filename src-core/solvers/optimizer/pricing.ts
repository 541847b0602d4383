import { wholeSteps } from '../../model/network.ts';
import type { Economics } from '../../model/economics.ts';
import type { Slots } from './slots.ts';

/** The best relocation out of each slot; `station` is -1 where there is none. */
export interface RelocationOffers {
  value: Float64Array;
  station: Int32Array;
}

/**
 * Looks at every relocation of the whole model without storing any. `arrivalValue` is what a car
 * is worth on reaching each slot; stations without `spaces` take and send none. Undefined if
 * it was stopped first.
 */
export function priceRelocations(
  slots: Slots,
  economics: Economics,
  arrivalValue: Float64Array,
  spaces: ArrayLike<number>,
  shouldStop: () => boolean,
): RelocationOffers | undefined {
  const { network, stationCount, layers } = slots;
  const { relocationPerStep, relocationPerKm } = economics;
  const reachable = new Float64Array(slots.count + 1);
  for (let slot = 0; slot < slots.count; slot++) {
    reachable[slot] = spaces[slots.stationOf(slot)] > 0 ? arrivalValue[slot] : -Infinity;
  }

  const value = new Float64Array(slots.count).fill(-Infinity);
  const station = new Int32Array(slots.count).fill(-1);
  for (let from = 0; from < stationCount; from++) {
    if (shouldStop()) return undefined;
    if (spaces[from] === 0) continue;
    const km = network.km[from];
    for (let step = 0; step < layers; step++) {
      const kmPerStep = network.kmPerStep[step];
      const slot = slots.at(from, step);
      let best = -Infinity;
      for (let to = 0; to < stationCount; to++) {
        const duration = wholeSteps(km[to] / kmPerStep);
        const cost = duration * relocationPerStep + km[to] * relocationPerKm;
        const offer = reachable[slots.arrival(to, step, duration)] - cost;
        if (offer > best && to !== from) {
          best = offer;
          station[slot] = to;
        }
      }
      value[slot] = best;
    }
  }
  return { value, station };
}
