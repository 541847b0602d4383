import { z } from 'zod';
import { badInput } from '../errors.ts';
import { MARKETS, runRequestSchema, type RunOptions } from '../options.ts';
import { resolveOptions } from '../resolve-options.ts';
import type { Scenario } from '../scenario.ts';
import { parseWith } from '../validation.ts';

export const MAX_STUDY_RUNS = 100;

/** CAGA is run as often as in Lu (2022). The optimizer's results hardly depend on a seed. */
export const DEFAULT_STUDY_RUNS = { caga: 10, optimizer: 1 };

export const studyRequestSchema = runRequestSchema
  .pick({ engine: true, flows: true, seed: true, timeLimitSeconds: true, caga: true })
  .extend({ runs: z.int().min(1).max(MAX_STUDY_RUNS).optional() });

/** What a user asks for. `runs` and the time limit are for each market and each run. */
export type StudyRequest = z.input<typeof studyRequestSchema>;

/** A request with its defaults filled in. `seed` is that of each market's first run. */
export type StudySpec = z.output<typeof studyRequestSchema> & { runs: number };

export function resolveStudy(request: unknown): StudySpec {
  const parsed = parseWith(studyRequestSchema, request, 'The study');
  return { ...parsed, runs: parsed.runs ?? DEFAULT_STUDY_RUNS[parsed.engine] };
}

/** The runs of a study, a seed at a time, so that an unfinished study covers every market. */
export function studyRuns(scenario: Scenario, { runs, seed, ...shared }: StudySpec): RunOptions[] {
  if (scenario.operators.length < 2) {
    throw badInput(
      'A study compares one operator with two, and this scenario has one. ' +
        'Add a second operator, or solve the single market.',
    );
  }
  if (scenario.operators.length > 2) {
    throw badInput(
      `The paper's study compares one operator with two, and this scenario has ${scenario.operators.length}. ` +
        'Keep two operators, or solve each market and compare the runs.',
    );
  }
  const seeds = Array.from({ length: runs }, (_, run) => (seed + run) % 2 ** 32);
  return seeds.flatMap((runSeed) =>
    MARKETS.map((market) => resolveOptions(scenario, { ...shared, market, seed: runSeed })),
  );
}
