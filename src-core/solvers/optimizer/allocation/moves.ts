import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';

/** A change of one station's spaces and cars. */
export interface Move {
  station: number;
  spaces: number;
  cars: number;
}

const SPACE_STEPS = [
  { spaces: -1, cars: 0 },
  { spaces: 1, cars: 0 },
];

const CAR_STEPS = [
  { spaces: 0, cars: -1 },
  { spaces: 0, cars: 1 },
  { spaces: -1, cars: -1 },
  { spaces: 1, cars: 1 },
];

/** The steps of one space, one car or both that keep a station within its own limits. */
export function movesAt(
  station: number,
  allocation: Allocation,
  limits: AllocationLimits,
  movesCars: boolean,
): Move[] {
  const steps = movesCars ? [...SPACE_STEPS, ...CAR_STEPS] : SPACE_STEPS;
  const fitting = steps.filter((step) => {
    const spaces = allocation.spaces[station] + step.spaces;
    const cars = allocation.cars[station] + step.cars;
    if (spaces < limits.minSpaces[station] || spaces > limits.maxSpaces[station]) return false;
    const mostCars = Math.min(spaces, limits.maxCars[station]);
    return !movesCars || (cars >= limits.minCars[station] && cars <= mostCars);
  });
  return fitting.map((step) => ({ station, ...step }));
}

export function applyMoves(allocation: Allocation, moves: Move[]): Allocation {
  const moved = { spaces: [...allocation.spaces], cars: [...allocation.cars] };
  for (const { station, spaces, cars } of moves) {
    moved.spaces[station] += spaces;
    moved.cars[station] += cars;
  }
  return moved;
}
