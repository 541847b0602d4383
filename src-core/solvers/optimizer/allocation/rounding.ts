import { clamp } from '../../../model/numbers.ts';
import type { Allocation } from '../../../model/result.ts';
import { fitsTotalLimits, type AllocationProblem } from '../problem.ts';

/** Takes away the one car or space that was rounded up the furthest. */
function dropLeastWanted(problem: AllocationProblem, whole: Allocation, wanted: Allocation): void {
  const { minCars, minSpaces, maxFleet } = problem.limits;
  const isFleetOver = whole.cars.reduce((fleet, cars) => fleet + cars) > maxFleet;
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

/** Whole spaces and cars within every limit. A fraction above `threshold` rounds up. */
export function roundAllocation(
  problem: AllocationProblem,
  wanted: Allocation,
  threshold = 0.5,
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
