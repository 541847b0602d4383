/**
 * How an iteration mixes a variable's reflected step, its current value and its value when the
 * epoch began (a reflected Halpern iteration).
 */
export interface Blend {
  reflected: number;
  current: number;
  anchor: number;
}

/** Halfway to the reflection is the step itself, which respects every bound. */
const PLAIN_STEP: Blend = { reflected: 0.5, current: 0.5, anchor: 0 };

/** Short epochs price relocations in quickly; long ones converge further. */
const FIRST_EPOCH = 40;
const EPOCH_GROWTH = 10;
const LONGEST_EPOCH = 500;

/** In iterations, for an epoch counted from 0. */
export function epochLength(epoch: number): number {
  return Math.min(FIRST_EPOCH + EPOCH_GROWTH * epoch, LONGEST_EPOCH);
}

/** The last iteration of an epoch is a plain step, so that an epoch ends within the bounds. */
export function blendOf(iteration: number, epochLength: number): Blend {
  if (iteration === epochLength - 1) return PLAIN_STEP;
  const anchor = 1 / (iteration + 2);
  return { reflected: 1 - anchor, current: 0, anchor };
}

export function mix(blend: Blend, reflected: number, current: number, anchor: number): number {
  return blend.reflected * reflected + blend.current * current + blend.anchor * anchor;
}
