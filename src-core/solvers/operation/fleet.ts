import type { Allocation } from '../../model/result.ts';

/** One operator's cars and spaces at a moment of the day, by station: all that a dispatcher sees. */
export class Fleet {
  readonly parked: Int32Array;
  /** Spaces that are neither taken nor reserved. */
  readonly free: Int32Array;
  /** Cars that are bound for the station, with a traveller or with a driver. */
  readonly rentedTo: Int32Array;
  readonly movingTo: Int32Array;
  /** Cars that wait for their driver, and still take a space. */
  readonly leaving: Int32Array;
  busyDrivers = 0;

  constructor(stationCount: number) {
    this.parked = new Int32Array(stationCount);
    this.free = new Int32Array(stationCount);
    this.rentedTo = new Int32Array(stationCount);
    this.movingTo = new Int32Array(stationCount);
    this.leaving = new Int32Array(stationCount);
  }

  /** With every car parked. */
  open({ spaces, cars }: Allocation): void {
    for (let station = 0; station < cars.length; station++) {
      this.parked[station] = cars[station];
      this.free[station] = spaces[station] - cars[station];
    }
  }

  /** A round trip keeps the space that it leaves. */
  canServe(from: number, to: number): boolean {
    return this.parked[from] > 0 && (this.free[to] > 0 || from === to);
  }

  rent(from: number, to: number): void {
    this.parked[from]--;
    this.free[from]++;
    this.free[to]--;
    this.rentedTo[to]++;
  }

  endRental(station: number): void {
    this.rentedTo[station]--;
    this.parked[station]++;
  }

  orderMove(from: number, to: number): void {
    this.parked[from]--;
    this.leaving[from]++;
    this.free[to]--;
    this.movingTo[to]++;
    this.busyDrivers++;
  }

  driveOff(station: number): void {
    this.leaving[station]--;
    this.free[station]++;
  }

  endMove(station: number): void {
    this.movingTo[station]--;
    this.parked[station]++;
    this.busyDrivers--;
  }
}
