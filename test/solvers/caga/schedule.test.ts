import { describe, expect, it } from 'vitest';
import { cagaOptionsSchema } from '../../../src-core/model/caga-options.ts';
import {
  adaptiveRate,
  isLastGeneration,
  stageOf,
} from '../../../src-core/solvers/caga/schedule.ts';

const paper = cagaOptionsSchema.parse({});

describe('equations 27 and 28', () => {
  const spread = { best: 200, mean: 100, worst: 20 };

  it('falls in a line from the first rate at the mean to zero at the best', () => {
    expect(adaptiveRate(100, spread, 0.9, 0.8)).toBeCloseTo(0.9);
    // 0.9 × (200 − 175) / (200 − 100)
    expect(adaptiveRate(175, spread, 0.9, 0.8)).toBeCloseTo(0.225);
    expect(adaptiveRate(150, spread, 0.04, 0.02)).toBeCloseTo(0.02);
    expect(adaptiveRate(200, spread, 0.9, 0.8)).toBe(0);
  });

  it('gives the second rate below the mean', () => {
    expect(adaptiveRate(99.9, spread, 0.9, 0.8)).toBe(0.8);
  });

  it('holds for losses', () => {
    expect(adaptiveRate(-20, { best: -10, mean: -50, worst: -90 }, 0.08, 0.06)).toBeCloseTo(0.02);
  });

  it('gives the second rate where the best and the mean are equal, rounding aside', () => {
    expect(adaptiveRate(0, { best: 0, mean: 0, worst: 0 }, 0.9, 0.8)).toBe(0.8);
    const best = 0.1 + 0.2;
    expect(adaptiveRate(best, { best, mean: 0.3, worst: best }, 0.9, 0.8)).toBe(0.8);
  });
});

describe('stages', () => {
  it('are [1, 40), [40, 80) and [80, 100] at the settings of the paper', () => {
    const stages = [1, 39, 40, 79, 80, 100].map((generation) => stageOf(paper, generation, 100));
    expect(stages).toEqual([1, 1, 2, 2, 3, 3]);
  });

  it('follow the options, with no slip where 0.7 × 10 is not quite 7', () => {
    const options = { ...paper, stageStarts: [0.3, 0.7] };
    const stages = [2, 3, 6, 7].map((generation) => stageOf(options, generation, 10));
    expect(stages).toEqual([1, 2, 2, 3]);
  });

  it('have the rates of table 3', () => {
    expect(paper.stages.map(Object.values)).toEqual([
      [0.9, 0.8, 0.04, 0.02],
      [0.7, 0.6, 0.06, 0.04],
      [0.5, 0.4, 0.08, 0.06],
    ]);
  });
});

describe('stopping rules', () => {
  it('end a level at its last generation, however much it gains', () => {
    expect(isLastGeneration(paper, 99, 100, 500)).toBe(false);
    expect(isLastGeneration(paper, 100, 100, 500)).toBe(true);
  });

  it('end a stalled level only after 80% of its generations', () => {
    expect(isLastGeneration(paper, 80, 100, 0)).toBe(false);
    expect(isLastGeneration(paper, 81, 100, 0.0009)).toBe(true);
    expect(isLastGeneration(paper, 81, 100, 0.001)).toBe(false);
  });

  it('do not take a fall in the best fitness for a stall', () => {
    expect(isLastGeneration(paper, 90, 100, -3)).toBe(false);
  });
});
