import { clamp, sum } from '../../../model/numbers.ts';
import type { Allocation } from '../../../model/result.ts';
import { fitsTotalLimits, type AllocationProblem } from '../problem.ts';

/** Thin demand wants a fraction of a space at stations that are worth a whole one. */
const THRESHOLDS = [0.5, 0.2];

/** Takes away the one car or space that was rounded up the furthest. */
function dropLeastWanted(problem: AllocationProblem, whole: Allocation, wanted: Allocation): void {
  const { minCars, minSpaces, maxFleet } = problem.limits;
  const isFleetOver = sum(whole.cars) > maxFleet;
  let pick = { field: 'cars' as keyof Allocation, station: 0, excess: -Infinity };
  for (const [station, cars] of whole.cars.entries()) {
    const consider = (field: keyof Allocation): void => {
      const excess = whole[field][station] - wanted[field][station];
      if (excess > pick.excess) pick = { field, station, excess };
    };
    if (cars > minCars[station]) consider('cars');
    if (!isFleetOver && whole.spaces[station] > Math.max(cars, minSpaces[station])) {
      consider('spaces');
    }
  }
  whole[pick.field][pick.station]--;
}

/** A fraction of a space above `threshold` rounds up. */
function roundAllocation(
  problem: AllocationProblem,
  wanted: Allocation,
  threshold: number,
): Allocation {
  const { minSpaces, maxSpaces, minCars, maxCars } = problem.limits;
  const round = (value: number): number => Math.floor(value + 1 - threshold);
  const spaces = wanted.spaces.map((value, station) =>
    clamp(round(value), minSpaces[station], maxSpaces[station]),
  );
  const cars = wanted.cars.map((value, station) =>
    clamp(Math.round(value), minCars[station], Math.min(maxCars[station], spaces[station])),
  );
  const whole = { spaces, cars };
  while (!fitsTotalLimits(problem, whole)) dropLeastWanted(problem, whole, wanted);
  return whole;
}

/** Ways to make an allocation whole within every limit, the nearest first. */
export function roundings(problem: AllocationProblem, wanted: Allocation): Allocation[] {
  return THRESHOLDS.map((threshold) => roundAllocation(problem, wanted, threshold));
}
