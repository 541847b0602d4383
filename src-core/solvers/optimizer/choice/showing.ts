import { arrivalViewStep } from '../../../model/choice.ts';
import { sum } from '../../../model/numbers.ts';
import type { KernelMemory } from '../../kernel/memory.ts';
import type { Layout } from '../vectorised/arrays.ts';
import type { ChoiceMarket } from './market.ts';

/** In the order of the kernel's `Rival`. */
export const SHOWN = [
  'carsShown',
  'freeShown',
  'carsSeen',
  'freeSeen',
  'offered',
  'worth',
  'fare',
] as const;

/** An operator as travellers and rivals see it, in the kernel's arrays. */
export type Showing = Record<(typeof SHOWN)[number], Float32Array>;

export function showingOf(
  { fares }: ChoiceMarket,
  operator: number,
  layout: Layout,
  memory: KernelMemory,
): Showing {
  const showing = {
    // Presence follows the plan with a lag, which damps the operators' answers to each other.
    ...memory.named(layout.slots, 'carsShown', 'freeShown'),
    // `fare` is a share of all operators' fares, and `worth` what the whole trip's travellers add.
    ...memory.named(layout.trips, 'carsSeen', 'freeSeen', 'offered', 'worth', 'fare'),
  };
  showing.offered.fill(1);
  for (const [at, row] of layout.rows.entries()) {
    showing.fare[at] = fares[operator][row] / (sum(fares.map((ofOne) => ofOne[row])) || 1);
  }
  return showing;
}

/** How a rival looks that holds nothing anywhere. `nothing` is zeros, long enough for any array. */
export function absent({ scenario }: ChoiceMarket, usual: Showing, nothing: Float32Array): Showing {
  const blank = Object.fromEntries(SHOWN.map((name) => [name, nothing])) as Showing;
  const offered = scenario.choiceSet === 'present' ? nothing : usual.offered;
  return { ...blank, offered, fare: usual.fare };
}

/** By trip: where its travellers count cars, and where free spaces. */
export function viewpointsOf(
  { slots, trips }: ChoiceMarket,
  layout: Layout,
  memory: KernelMemory,
): Record<'origin' | 'destination', Uint32Array> {
  const origin = memory.positions(layout.trips);
  const destination = memory.positions(layout.trips);
  for (const [at, row] of layout.rows.entries()) {
    const trip = trips[row];
    origin[at] = layout.offsetOf(slots.at(trip.from, trip.step));
    destination[at] = layout.offsetOf(slots.at(trip.to, arrivalViewStep(slots.network, trip)));
  }
  return { origin, destination };
}
