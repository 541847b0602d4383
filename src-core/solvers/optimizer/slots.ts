import { drivingSteps, type Network } from '../../model/network.ts';

/**
 * Numbers the time-space network: a slot is one station at one step. Cars arrive in a slot, count
 * as its stock, and depart from it. With `restore`, one more layer holds the closing stock and
 * leads back to step 0; with `open`, late arrivals go to the `outside` slot.
 */
export class Slots {
  readonly network: Network;
  readonly stationCount: number;
  readonly layers: number;
  readonly count: number;
  readonly outside: number;
  readonly restores: boolean;

  constructor(network: Network) {
    this.network = network;
    this.restores = network.closing === 'restore';
    this.stationCount = network.stationCount;
    this.layers = network.steps + (this.restores ? 1 : 0);
    this.count = this.layers * this.stationCount;
    this.outside = this.count;
  }

  at(station: number, step: number): number {
    return step * this.stationCount + station;
  }

  ofStation(station: number): number[] {
    return Array.from({ length: this.layers }, (_, step) => this.at(station, step));
  }

  stationOf(slot: number): number {
    return slot % this.stationCount;
  }

  stepOf(slot: number): number {
    return Math.floor(slot / this.stationCount);
  }

  /** Where a car that leaves at `step` for `station` is `duration` steps later. */
  arrival(station: number, step: number, duration: number): number {
    const { steps } = this.network;
    if (step + duration < steps) return this.at(station, step + duration);
    if (!this.restores) return this.outside;
    return step === steps ? station : this.at(station, steps);
  }

  /** Where a car goes by staying put. */
  next(slot: number): number {
    return this.arrival(this.stationOf(slot), this.stepOf(slot), 1);
  }

  relocation(slot: number, station: number): { arrival: number; duration: number } {
    const step = this.stepOf(slot);
    const duration = drivingSteps(this.network, this.stationOf(slot), station, step);
    return { arrival: this.arrival(station, step, duration), duration };
  }
}
