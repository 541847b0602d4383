import { sum, zeros } from '../../../model/numbers.ts';
import { budgetedCosts, type AllocationProblem } from '../problem.ts';
import { mix, type Blend } from './blend.ts';

/** Small enough to fit in the slack that the flows' step leaves. */
const STEP_SHARE = 0.1;
/** Spaces are in no balance of flows, so the zone rules between them have far more slack. */
const ZONES_STEP_SHARE = 1;

/** What each car, served trip, space and open station adds to a sum. The lists are by station. */
interface Weights {
  perCar: number;
  perTrip: number;
  perSpace: number[];
  perOpening: number[];
}

/** A limit on a weighted sum (a fleet limit, a budget, a zone rule, a duty), and its price. */
export class TotalLimit {
  price = 0;
  /** The sum in the current iteration. */
  used = 0;
  readonly limit: number;
  readonly weights: Weights;
  /** The squared length of the weights. */
  readonly norm: number;
  /** As a multiple of the other prices' step. */
  readonly step: number;
  private anchor = 0;

  constructor(limit: number, weights: Weights, norm: number, stepShare: number) {
    this.limit = limit;
    this.weights = weights;
    this.norm = norm;
    this.step = stepShare / norm;
  }

  beginEpoch(): void {
    this.anchor = this.price;
  }

  /** Counts one station's part in the current iteration. */
  use(station: number, cars: number, spaces: number): void {
    this.used += this.weights.perCar * cars + this.weights.perSpace[station] * spaces;
  }

  adjust(size: number, blend: Blend): void {
    const stepped = Math.max(0, this.price + this.step * size * (this.used - this.limit));
    this.price = mix(blend, 2 * stepped - this.price, this.price, this.anchor);
    this.used = 0;
  }
}

/** The problem's limits. `openingSteps` are the openings' steps, as multiples of the flows'. */
export function totalLimits(
  problem: AllocationProblem,
  openingSteps: ArrayLike<number> = [],
): TotalLimit[] {
  const { limits, slots, days, duty } = problem;
  const { carCost, spaceCost, openCost } = budgetedCosts(problem);
  const none = zeros(slots.stationCount);
  const tripCount = sum(days.map((trips) => trips.length)) / days.length;
  const limit = (most: number, given: Partial<Weights>, stepShare = STEP_SHARE): TotalLimit => {
    const weights = { perCar: 0, perTrip: 0, perSpace: none, perOpening: none, ...given };
    const norm =
      sum(weights.perSpace.map((ofSpace) => weights.perCar ** 2 + ofSpace ** 2)) +
      sum(weights.perOpening.map((cost, station) => cost ** 2 * (openingSteps[station] ?? 0))) +
      weights.perTrip ** 2 * tripCount;
    return new TotalLimit(most, weights, norm, stepShare);
  };
  const zoneRules = limits.zones.map(({ minShare, inZone }) => {
    const perSpace = inZone.map((isIn) => minShare - Number(isIn));
    return limit(0, { perSpace }, ZONES_STEP_SHARE / limits.zones.length);
  });
  return [
    limit(limits.maxFleet, { perCar: 1 }),
    limit(limits.dailyBudget, { perCar: carCost, perSpace: spaceCost, perOpening: openCost }),
    limit(duty ? -duty.trips / days.length : Infinity, { perTrip: -1 }),
    ...zoneRules,
  ].filter((total) => total.limit < Infinity && total.norm > 0);
}

/** What the limits' prices add to the cost of one car, or of serving one trip. */
export function surcharge(limits: TotalLimit[], of: 'perCar' | 'perTrip'): number {
  return sum(limits.map((limit) => limit.price * limit.weights[of]));
}

/** What they add to the cost of one space at a station, or of opening it. */
export function surchargeAt(
  limits: TotalLimit[],
  of: 'perSpace' | 'perOpening',
  station: number,
): number {
  let total = 0;
  for (const limit of limits) total += limit.price * limit.weights[of][station];
  return total;
}
