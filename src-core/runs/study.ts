import type { RunOptions } from '../model/options.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { studyRuns, type StudySpec } from '../model/study/spec.ts';
import type { Study } from '../model/study/study.ts';
import type { TracePoint } from '../model/trace.ts';
import { fromPlainError } from '../model/errors.ts';
import type { WorkerPool } from './pool.ts';
import { solveBatch } from './solving.ts';

export interface StudyProgress {
  onProgress?: (finished: number, planned: number) => void;
  /** Gets the whole trace of each run that has finished. */
  onTrace?: (request: RunOptions, trace: TracePoint[]) => void;
  signal?: AbortSignal;
}

/** Runs a study over the pool's threads. A cancel keeps the runs that had finished by then. */
export async function runStudy(
  pool: WorkerPool,
  scenario: Scenario,
  spec: StudySpec,
  { onProgress, onTrace, signal }: StudyProgress = {},
): Promise<Study> {
  const requests = studyRuns(scenario, spec);
  const finished = new Map<RunOptions, Result>();
  const traces = new Map(requests.map((request): [RunOptions, TracePoint[]] => [request, []]));
  onProgress?.(0, requests.length);
  await solveBatch(pool, {
    members: requests,
    inputOf: (request) => ({ scenario, request }),
    onPoint: onTrace && ((request, point) => traces.get(request)?.push(point)),
    onEnding(request, ending) {
      if (ending.state === 'failed') throw fromPlainError(ending.error);
      if (ending.state === 'cancelled') return;
      finished.set(request, ending.result);
      onTrace?.(request, traces.get(request) ?? []);
      onProgress?.(finished.size, requests.length);
    },
    signal,
  });
  return { scenario, spec, results: requests.flatMap((request) => finished.get(request) ?? []) };
}
