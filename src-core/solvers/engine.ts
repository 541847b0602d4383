import type { RunOptions } from '../model/options.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import type { TracePoint } from '../model/trace.ts';

/**
 * An AbortSignal fits. Engines compute without yielding, so a cancel from another thread has to
 * arrive through a getter on shared memory.
 */
export interface StopSignal {
  readonly aborted: boolean;
}

export type Progress = (point: TracePoint) => void;

export type StopReason = 'time-limit' | 'cancelled';

/** A run's clock, which also says when to stop. */
export interface Deadline {
  elapsedSeconds(): number;
  /** Infinity without a limit. */
  remainingSeconds(): number;
  reason(): StopReason | undefined;
  isOver: () => boolean;
}

export function createDeadline(limitSeconds = Infinity, signal?: StopSignal): Deadline {
  const start = performance.now();
  const elapsedSeconds = (): number => (performance.now() - start) / 1000;
  const reason = (): StopReason | undefined => {
    if (signal?.aborted) return 'cancelled';
    return elapsedSeconds() >= limitSeconds ? 'time-limit' : undefined;
  };
  return {
    elapsedSeconds,
    remainingSeconds: () => Math.max(0, limitSeconds - elapsedSeconds()),
    reason,
    isOver: () => reason() !== undefined,
  };
}

/** The same clock, stopping once `seconds` more have passed, or earlier with its parent. */
export function limitDeadline(parent: Deadline, seconds: number): Deadline {
  const own = createDeadline(seconds);
  return {
    elapsedSeconds: parent.elapsedSeconds,
    remainingSeconds: () => Math.min(parent.remainingSeconds(), own.remainingSeconds()),
    reason: () => parent.reason() ?? own.reason(),
    isOver: () => parent.isOver() || own.isOver(),
  };
}

/** A stage's deadline: this share of the time that is left. */
export function shareOf(parent: Deadline, share: number): Deadline {
  return limitDeadline(parent, share * parent.remainingSeconds());
}

export interface Job {
  scenario: Scenario;
  options: RunOptions;
  deadline: Deadline;
  progress: Progress;
}

export type Engine = (job: Job) => Promise<Outcome>;

/** What an engine finds. `solve` adds the rest of a result, and checks it. */
export type Outcome = Pick<
  Result,
  | 'status'
  | 'plans'
  | 'regret'
  | 'takeTurns'
  | 'heldStations'
  | 'singleOptimum'
  | 'ruleCosts'
  | 'notes'
>;
