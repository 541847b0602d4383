import type { Trip } from '../../../model/network.ts';
import { NUMBER_BYTES, padded, type KernelMemory } from '../../kernel/memory.ts';
import { stationsUsed, type AllocationProblem } from '../problem.ts';
import type { Slots } from '../slots.ts';

const ROUTES_PER_SLOT = 3;
/** Generous counts of the arrays of one operator, the choice market's included, to size the memory by. */
const MOST_ARRAYS = { byArc: 6, byTrip: 12, bySlot: 40, spare: 1024 };

/** Numbers slots and trips for the kernel, which wants each layer to be whole blocks of lanes. */
export class Layout {
  readonly stations: number;
  readonly slots: number;
  readonly trips: number;
  readonly arcs: number;
  /** Each trip's demand row. A station's trips lie together, so a closed one's are skipped in blocks. */
  readonly rows: number[];
  /** By slot of the model, the outside included: its place in the kernel's arrays. */
  readonly places: Int32Array;

  constructor(slots: Slots, trips: Trip[]) {
    this.stations = padded(slots.stationCount);
    this.slots = slots.layers * this.stations;
    this.trips = padded(trips.length);
    this.arcs = this.trips + ROUTES_PER_SLOT * this.slots;
    this.rows = [...trips.keys()].sort(
      (a, b) => trips[a].from - trips[b].from || trips[a].to - trips[b].to,
    );
    this.places = new Int32Array(slots.count + 1).map(
      (_, slot) => slots.stepOf(slot) * this.stations + slots.stationOf(slot),
    );
  }

  /** An upper bound on the numbers that these operators need together. */
  sizeFor(problems: AllocationProblem[]): number {
    const { byArc, byTrip, bySlot, spare } = MOST_ARRAYS;
    const zones = Math.max(...problems.map(({ limits }) => limits.zones.length));
    const byStation = (2 * bySlot + zones) * (this.stations + 8);
    const ofOne = byArc * this.arcs + byTrip * this.trips + bySlot * this.slots + byStation;
    return (problems.length + 1) * (ofOne + spare);
  }

  offsetOf(slot: number): number {
    return NUMBER_BYTES * this.places[slot];
  }

  slotAt(offset: number, stationCount: number): number {
    const place = offset / NUMBER_BYTES;
    return Math.floor(place / this.stations) * stationCount + (place % this.stations);
  }

  /** A kernel array by slot of the model, with 0 for the outside. */
  bySlot(values: Float32Array): Float64Array {
    const { places } = this;
    const copy = new Float64Array(places.length);
    for (let slot = 0; slot < places.length - 1; slot++) copy[slot] = values[places[slot]];
    return copy;
  }
}

export type DayArrays = ReturnType<typeof dayArrays>;

/**
 * One operator's arrays, by their names in the kernel, with its trips filled in. With
 * `needsBothEnds`, even a trip that outlasts the day needs its destination open.
 */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it is this list of names
export function dayArrays(
  { slots, economics, days }: AllocationProblem,
  layout: Layout,
  memory: KernelMemory,
  needsBothEnds: boolean,
) {
  const arrays = {
    // Trips, then relocations. An `upper` of 0 marks a place that is not in use.
    from: memory.positions(layout.arcs),
    to: memory.positions(layout.arcs),
    ...memory.named(layout.arcs, 'gain', 'upper', 'flow', 'flowAnchor'),
    // The stations that a trip needs open.
    firstStation: memory.positions(layout.trips),
    lastStation: memory.positions(layout.trips),
    ...memory.named(layout.trips, 'willing', 'canServe'),
    // With one more layer for the outside, where a car is worth nothing.
    ...memory.named(
      layout.slots + layout.stations,
      'arrivalValue',
      'arrivalSurplus',
      'arrivalStep',
    ),
    ...memory.named(layout.slots, 'arrivalAnchor', 'departureValue', 'departureShortage'),
    ...memory.named(layout.slots, 'departureStep', 'departureAnchor', 'stay', 'stayAnchor'),
    ...memory.named(layout.slots, 'stock', 'stockAnchor', 'stockReflected', 'stockReward'),
    ...memory.named(layout.stations, 'spaces', 'spacesAnchor', 'spacesReflected', 'spaceReward'),
    ...memory.named(layout.stations, 'spaceCost', 'spaceSurcharge'),
    // `room` is what the rivals leave for now.
    ...memory.named(layout.stations, 'minSpaces', 'maxSpaces', 'room', 'minCars', 'maxCars'),
  };
  arrays.spaceCost.set(economics.spaceCost);
  for (const [at, row] of layout.rows.entries()) {
    const trip = days[0][row];
    const needed = needsBothEnds ? [trip.to] : stationsUsed(slots, trip);
    arrays.from[at] = layout.offsetOf(slots.at(trip.from, trip.step));
    arrays.to[at] = layout.offsetOf(slots.arrival(trip.to, trip.step, trip.arrival - trip.step));
    arrays.firstStation[at] = NUMBER_BYTES * trip.from;
    arrays.lastStation[at] = NUMBER_BYTES * needed[needed.length - 1];
    arrays.gain[at] = economics.margin(trip);
    arrays.willing[at] = trip.demand;
  }
  return arrays;
}
