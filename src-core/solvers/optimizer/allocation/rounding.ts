import { clamp, sum } from '../../../model/numbers.ts';
import { zoneShortfall } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { cheapestFirst, fillZones, type Reluctance } from '../../../model/zones.ts';
import { budgetedCosts, costsToOpen, fitsTotalLimits, type AllocationProblem } from '../problem.ts';
import { idleCandidate } from './incumbent.ts';

/** Thin demand wants a fraction of a space at stations that are worth a whole one. */
const THRESHOLDS = [0.5, 0.2];

/** A duty can need every fraction of a space that the relaxation wanted. */
const GENEROUS_THRESHOLD = 0.01;

/** Takes away the one car or space that was rounded up the furthest; false if only pins are left. */
function dropLeastWanted(
  problem: AllocationProblem,
  whole: Allocation,
  wanted: Allocation,
  spared: boolean[] = [],
): boolean {
  const { minCars, minSpaces, maxFleet } = problem.limits;
  const isFleetOver = sum(whole.cars) > maxFleet;
  let pick = { field: 'cars' as keyof Allocation, station: 0, excess: -Infinity };
  for (const [station, cars] of whole.cars.entries()) {
    const consider = (field: keyof Allocation): void => {
      const excess = whole[field][station] - wanted[field][station];
      if (excess > pick.excess) pick = { field, station, excess };
    };
    if (spared[station]) continue;
    if (cars > minCars[station]) consider('cars');
    if (!isFleetOver && whole.spaces[station] > Math.max(cars, minSpaces[station])) {
      consider('spaces');
    }
  }
  if (pick.excess === -Infinity) return false;
  whole[pick.field][pick.station]--;
  return true;
}

/** Prefers the spaces that were rounded down the furthest, and opens a station only if it must. */
function mostWantedFirst(problem: AllocationProblem, wanted: Allocation): Reluctance {
  const costs = costsToOpen(problem);
  const cheapest = cheapestFirst(budgetedCosts(problem));
  const lastResort = Math.max(...problem.limits.maxSpaces);
  return (station, held, adding) =>
    held === 0 && costs[station]
      ? lastResort + cheapest(station, held, adding)
      : held - wanted.spaces[station];
}

/** Adds what the zone rules ask for, and takes away until that fits the room and every limit. */
function withinLimits(
  problem: AllocationProblem,
  whole: Allocation,
  wanted: Allocation,
): Allocation {
  const { limits } = problem;
  const reluctance = mostWantedFirst(problem, wanted);
  for (;;) {
    const spaces = fillZones(limits, whole.spaces, reluctance);
    if (spaces && fitsTotalLimits(problem, { ...whole, spaces })) return { ...whole, spaces };
    const short = limits.zones.find((zone) => zoneShortfall(zone, whole.spaces) > 0);
    if (short && dropLeastWanted(problem, whole, wanted, short.inZone)) continue;
    if (dropLeastWanted(problem, whole, wanted)) continue;
    return { spaces: idleCandidate(problem).spaces, cars: whole.cars };
  }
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
  const roundCars = threshold === GENEROUS_THRESHOLD ? round : Math.round;
  const cars = wanted.cars.map((value, station) =>
    clamp(roundCars(value), minCars[station], Math.min(maxCars[station], spaces[station])),
  );
  return withinLimits(problem, { spaces, cars }, wanted);
}

/** Ways to make an allocation whole within every limit, the nearest first. */
export function roundings(problem: AllocationProblem, wanted: Allocation): Allocation[] {
  const thresholds = problem.duty ? [...THRESHOLDS, GENEROUS_THRESHOLD] : THRESHOLDS;
  return thresholds.map((threshold) => roundAllocation(problem, wanted, threshold));
}
