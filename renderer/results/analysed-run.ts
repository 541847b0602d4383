import type { FinishedRun, RunRecord } from '../../src-core/api/contract/index.ts';
import { analyseRun, type RunAnalysis } from '../../src-core/presentation/run/analysis.ts';
import type { Replay } from '../../src-core/model/replay/replay.ts';
import { runName } from '../runs/run-labels.ts';

export function isFinished(run: RunRecord): run is FinishedRun {
  return run.result !== undefined;
}

export function storedReplay({ attachments }: RunRecord): Replay | undefined {
  return attachments.replay as Replay | undefined;
}

/** Checks the stored plan afresh, and throws if it does not hold. */
export function analyseStoredRun(run: FinishedRun): RunAnalysis {
  const { scenario, result, options } = run;
  return analyseRun({ name: runName(run), scenario, result, options, replay: storedReplay(run) });
}
