import type { Ending } from '../library/jobs.ts';
import { toPlainError } from '../model/errors.ts';
import type { Scenario } from '../model/scenario.ts';
import type { TracePoint } from '../model/trace.ts';
import type { TaskOptions, WorkerPool } from './pool.ts';
import type { TaskInput } from './tasks.ts';

/** No solver reads the map, which can be a megabyte to copy into each thread. */
export function withoutMap(scenario: Scenario): Scenario {
  return { ...scenario, map: undefined, backdrop: undefined };
}

/**
 * One run of the queue, a study or a sweep. It never throws, not even where `input` does: a run
 * fails alone. A run that was stopped with a plan in hand has finished.
 */
export async function attemptSolve(
  pool: WorkerPool,
  input: () => TaskInput<'solve'>,
  options: TaskOptions<'solve'>,
): Promise<Ending> {
  try {
    const { scenario, request } = input();
    const result = await pool.run('solve', { scenario: withoutMap(scenario), request }, options);
    return { state: 'finished', result };
  } catch (thrown) {
    const error = toPlainError(thrown);
    return error.code === 'cancelled' ? { state: 'cancelled' } : { state: 'failed', error };
  }
}

export interface Batch<Member> {
  members: Member[];
  /** Called only when a thread is free for the member, which keeps memory flat. */
  inputOf: (member: Member) => TaskInput<'solve'>;
  onPoint?: (member: Member, point: TracePoint) => void;
  /** The member's thread waits for it. */
  onEnding: (member: Member, ending: Ending) => Promise<void> | void;
  signal?: AbortSignal;
}

/**
 * Solves the members of a study or a sweep in order, over all the pool's threads. A run that was cut
 * short counts as cancelled, since its plan would skew a mean or bend a curve.
 */
export async function solveBatch<Member>(
  pool: WorkerPool,
  { members, inputOf, onPoint, onEnding, signal }: Batch<Member>,
): Promise<void> {
  const waiting = members.values();

  async function keepThreadBusy(): Promise<void> {
    for (const member of waiting) {
      if (signal?.aborted) return;
      const onProgress = onPoint && ((point: TracePoint) => onPoint(member, point));
      const ending = await attemptSolve(pool, () => inputOf(member), { onProgress, signal });
      const wasCutShort = ending.state === 'finished' && ending.result.status === 'cancelled';
      await onEnding(member, wasCutShort ? { state: 'cancelled' } : ending);
    }
  }

  await Promise.all(Array.from({ length: pool.size }, keepThreadBusy));
}
