import type { RunOptions } from '../model/options.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { studyRuns, type StudySpec } from '../model/study/spec.ts';
import type { Study } from '../model/study/study.ts';
import { toPlainError } from '../model/errors.ts';
import type { WorkerPool } from './pool.ts';

export interface StudyProgress {
  onProgress?: (finished: number, planned: number) => void;
  signal?: AbortSignal;
}

/** Runs a study over the pool's threads. A cancel keeps the runs that had finished by then. */
export async function runStudy(
  pool: WorkerPool,
  scenario: Scenario,
  spec: StudySpec,
  { onProgress, signal }: StudyProgress = {},
): Promise<Study> {
  const requests = studyRuns(scenario, spec);
  let finished = 0;
  onProgress?.(finished, requests.length);

  async function runMember(request: RunOptions): Promise<Result[]> {
    try {
      const result = await pool.run('solve', { scenario, request }, { signal });
      // A run that was cut short would skew its market's mean.
      if (result.status === 'cancelled') return [];
      onProgress?.(++finished, requests.length);
      return [result];
    } catch (error) {
      if (toPlainError(error).code === 'cancelled') return [];
      throw error;
    }
  }

  const results = await Promise.all(requests.map(runMember));
  return { scenario, spec, results: results.flat() };
}
