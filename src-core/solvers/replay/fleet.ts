import type { Network, Trip } from '../../model/network.ts';
import { zeros } from '../../model/numbers.ts';
import type { Allocation } from '../../model/result.ts';

/** One operator's cars and spaces as a traveller sees them at booking. */
export class Fleet {
  /** Cars that stand at each station. */
  readonly parked: number[];
  /** Spaces at each station that neither hold a car nor are reserved for one. */
  readonly free: number[];
  private readonly network: Network;
  /** Cars under way, by step of arrival and station. */
  private readonly arriving: number[][];

  constructor(network: Network, { spaces, cars }: Allocation) {
    this.network = network;
    this.parked = [...cars];
    this.free = spaces.map((count, station) => count - cars[station]);
    this.arriving = Array.from({ length: network.steps + 1 }, () => zeros(cars.length));
  }

  /** Parks the cars that arrive at this step, in the spaces reserved for them. */
  advanceTo(step: number): void {
    this.arriving[step].forEach((count, station) => (this.parked[station] += count));
  }

  /** How many could book this trip now. A round trip keeps the space that it leaves. */
  roomFor(trip: Trip): number {
    const needsSpace = trip.to !== trip.from && !this.leavesModel(trip);
    return Math.min(this.parked[trip.from], needsSpace ? this.free[trip.to] : Infinity);
  }

  book(trip: Trip, count: number): void {
    this.parked[trip.from] -= count;
    this.free[trip.from] += count;
    if (this.leavesModel(trip)) return;
    this.free[trip.to] -= count;
    this.arriving[Math.min(trip.arrival, this.network.steps)][trip.to] += count;
  }

  private leavesModel(trip: Trip): boolean {
    return this.network.closing === 'open' && trip.arrival >= this.network.steps;
  }
}
