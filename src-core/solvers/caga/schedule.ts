import type { CagaOptions } from '../../model/caga-options.ts';

export type Stage = 1 | 2 | 3;

export interface FitnessSpread {
  best: number;
  mean: number;
  worst: number;
}

/** The mean of equal numbers can differ from them in the last digits. */
const EQUAL_FITNESS = 1e-9;

/** By default [1, 0.4 K), [0.4 K, 0.8 K) and [0.8 K, K], for K generations counted from 1. */
export function stageOf(options: CagaOptions, generation: number, generations: number): Stage {
  const [second, third] = options.stageStarts;
  const progress = generation / generations;
  if (progress >= third) return 3;
  return progress >= second ? 2 : 1;
}

/**
 * Equations 27 and 28 of Lu (2022). The rate falls from `atMean` to zero as fitness rises from the
 * mean to the best. Below the mean, or where all are equally fit, it is `otherwise`.
 */
export function adaptiveRate(
  fitness: number,
  { best, mean }: FitnessSpread,
  atMean: number,
  otherwise: number,
): number {
  const allEqual = best - mean <= EQUAL_FITNESS * Math.max(1, Math.abs(best));
  if (allEqual || fitness < mean) return otherwise;
  return (atMean * (best - fitness)) / (best - mean);
}

/** Whether a level ends with this generation, in which its best fitness moved by `change`. */
export function isLastGeneration(
  options: CagaOptions,
  generation: number,
  generations: number,
  change: number,
): boolean {
  if (generation >= generations) return true;
  return generation / generations > options.stopAfter && Math.abs(change) < options.stopTolerance;
}
