import { sum } from '../../../model/numbers.ts';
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

/** Closing a station that costs to open, or opening it at the mean size of the others, or half that. */
export function openingMovesAt(
  station: number,
  { spaces, cars }: Allocation,
  limits: AllocationLimits,
): Move[] {
  if (limits.minSpaces[station] > 0) return [];
  if (spaces[station] > 0) return [{ station, spaces: -spaces[station], cars: -cars[station] }];
  const open = Math.max(1, spaces.filter((count) => count > 0).length);
  return [1, 0.5].flatMap((size) => {
    const room = Math.min(Math.ceil((size * sum(spaces)) / open), limits.maxSpaces[station]);
    const parked = Math.min(Math.round((size * sum(cars)) / open), room, limits.maxCars[station]);
    return room > 1 ? [{ station, spaces: room, cars: parked }] : [];
  });
}

export function applyMoves(allocation: Allocation, moves: Move[]): Allocation {
  const moved = { spaces: [...allocation.spaces], cars: [...allocation.cars] };
  for (const { station, spaces, cars } of moves) {
    moved.spaces[station] += spaces;
    moved.cars[station] += cars;
  }
  return moved;
}
