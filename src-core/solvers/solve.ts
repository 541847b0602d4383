import { assertNoViolations, checkResult } from '../model/check/check.ts';
import type { RunOptions, RunRequest } from '../model/options.ts';
import { resolveOptions } from '../model/resolve-options.ts';
import { RESULT_FORMAT, resultVersion, type Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { runCaga } from './caga/caga.ts';
import { createDeadline, type Engine, type Progress, type StopSignal } from './engine.ts';
import { explainIdlePlans } from './idle-plans.ts';
import { assertFitsInMemory } from './memory.ts';
import { planForOperation } from './operation/plan-for-operation.ts';
import { runOptimizer } from './optimizer/optimizer.ts';
import { withRuleCosts } from './rule-costs.ts';

function engineFor({ engine, planFor }: RunOptions): Engine {
  if (planFor === 'operation') return planForOperation;
  return engine === 'caga' ? runCaga : runOptimizer;
}

async function solveBy(
  engineOf: (options: RunOptions) => Engine,
  scenario: Scenario,
  request: RunRequest,
  progress: Progress,
  signal?: StopSignal,
): Promise<Result> {
  const options = resolveOptions(scenario, request);
  assertFitsInMemory(scenario, options);
  const deadline = createDeadline(options.timeLimitSeconds, signal);
  const outcome = await engineOf(options)({ scenario, options, deadline, progress });

  const { market, flows, planFor, seed } = options;
  const idleness = planFor === 'operation' ? [] : explainIdlePlans(scenario, market, outcome);
  const notes = [...(outcome.notes ?? []), ...idleness];
  const result: Result = {
    format: RESULT_FORMAT,
    version: resultVersion(outcome.plans),
    market,
    engine: options.engine,
    flows,
    planFor,
    seed,
    seconds: Number(deadline.elapsedSeconds().toFixed(3)),
    ...outcome,
    notes,
  };
  assertNoViolations(checkResult(scenario, result));
  return result;
}

/**
 * The one way to a result, which has passed the checker. A time limit or a cancel returns the best
 * plan so far. It keeps its thread busy: hosts call it in a worker.
 */
export function solve(
  scenario: Scenario,
  request: RunRequest = {},
  progress: Progress = () => {},
  signal?: StopSignal,
): Promise<Result> {
  return solveBy(
    (options) => withRuleCosts(engineFor(options)),
    scenario,
    request,
    progress,
    signal,
  );
}

/** `solve` without finding what each of the city's rules costs. */
export function solvePlansOnly(
  scenario: Scenario,
  request: RunRequest = {},
  progress: Progress = () => {},
  signal?: StopSignal,
): Promise<Result> {
  return solveBy(engineFor, scenario, request, progress, signal);
}
