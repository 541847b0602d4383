import type { FinishedRun, RunRecord } from '../../src-core/api/contract/index.ts';
import {
  analyseRun,
  type Run,
  type RunAnalysis,
} from '../../src-core/presentation/run/analysis.ts';
import type { Replay } from '../../src-core/model/replay/replay.ts';
import { toPlainError } from '../../src-core/model/errors.ts';
import type { Simulation } from '../../src-core/model/simulation.ts';
import { call } from '../api/index.ts';
import { runName } from '../runs/run-labels.ts';

export function isFinished(run: RunRecord): run is FinishedRun {
  return run.result !== undefined;
}

export function storedReplay({ attachments }: RunRecord): Replay | undefined {
  return attachments.replay as Replay | undefined;
}

async function simulationOf(
  run: FinishedRun,
): Promise<Pick<Run, 'simulation' | 'simulationFailure'>> {
  const stored = run.attachments.simulation as Simulation | null | undefined;
  try {
    return { simulation: stored ?? (await call('simulations.get', { runId: run.id })) };
  } catch (error) {
    return { simulationFailure: toPlainError(error).message };
  }
}

/** Checks the stored plan afresh, and throws if it does not hold. It is simulated if need be. */
export async function analyseStoredRun(run: FinishedRun): Promise<RunAnalysis> {
  const { scenario, result, options } = run;
  const stored = { name: runName(run), scenario, result, options, replay: storedReplay(run) };
  return analyseRun({ ...stored, ...(await simulationOf(run)) });
}
