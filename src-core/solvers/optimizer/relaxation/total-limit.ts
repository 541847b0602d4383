import { sum } from '../../../model/numbers.ts';
import { mix, type Blend } from './blend.ts';

/** Small enough to fit in the slack that the flows' step leaves. */
const STEP_SHARE = 0.1;

/** A limit on a weighted sum of all cars and spaces (a fleet limit, a budget), and its price. */
export class TotalLimit {
  price = 0;
  readonly limit: number;
  readonly perCar: number;
  /** By station. */
  readonly perSpace: number[];
  /** The squared length of the weights, over all stations. */
  readonly weight: number;
  private anchor = 0;
  private used = 0;

  constructor(limit: number, perCar: number, perSpace: number[]) {
    this.limit = limit;
    this.perCar = perCar;
    this.perSpace = perSpace;
    this.weight = sum(perSpace.map((ofSpace) => perCar ** 2 + ofSpace ** 2));
  }

  beginEpoch(): void {
    this.anchor = this.price;
  }

  /** Counts one station's part in the current iteration. */
  use(station: number, cars: number, spaces: number): void {
    this.used += this.perCar * cars + this.perSpace[station] * spaces;
  }

  adjust(size: number, blend: Blend): void {
    const step = (STEP_SHARE * size) / this.weight;
    const stepped = Math.max(0, this.price + step * (this.used - this.limit));
    this.price = mix(blend, 2 * stepped - this.price, this.price, this.anchor);
    this.used = 0;
  }
}

/** What the limits' prices add to the cost of one car. */
export function carSurcharge(limits: TotalLimit[]): number {
  return sum(limits.map((limit) => limit.price * limit.perCar));
}

/** What they add to the cost of one space at a station. */
export function spaceSurcharge(limits: TotalLimit[], station: number): number {
  let surcharge = 0;
  for (const limit of limits) surcharge += limit.price * limit.perSpace[station];
  return surcharge;
}
