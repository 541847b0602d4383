import { sum } from '../../../model/numbers.ts';
import { mix, type Blend } from './blend.ts';

/** Small enough to fit in the slack that the flows' step leaves. */
const STEP_SHARE = 0.1;

/** A limit on a weighted sum of all cars and spaces (a fleet limit, a budget), and its price. */
export class TotalLimit {
  price = 0;
  readonly limit: number;
  readonly perCar: number;
  readonly perSpace: number;
  private anchor = 0;
  private used = 0;

  constructor(limit: number, perCar: number, perSpace: number) {
    this.limit = limit;
    this.perCar = perCar;
    this.perSpace = perSpace;
  }

  beginEpoch(): void {
    this.anchor = this.price;
  }

  /** Counts one station's part in the current iteration. */
  use(cars: number, spaces: number): void {
    this.used += this.perCar * cars + this.perSpace * spaces;
  }

  adjust(size: number, stationCount: number, blend: Blend): void {
    const step = (STEP_SHARE * size) / (stationCount * (this.perCar ** 2 + this.perSpace ** 2));
    const stepped = Math.max(0, this.price + step * (this.used - this.limit));
    this.price = mix(blend, 2 * stepped - this.price, this.price, this.anchor);
    this.used = 0;
  }
}

/** What the limits' prices add to the cost of one car or one space. */
export function surcharge(limits: TotalLimit[], per: 'perCar' | 'perSpace'): number {
  return sum(limits.map((limit) => limit.price * limit[per]));
}
