import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatFigure } from '../../../src-core/presentation/format.ts';
import { relativeGap } from '../../../src-core/model/result.ts';
import { createDeadline } from '../../../src-core/solvers/engine.ts';
import { BranchAndCut } from '../../../src-core/solvers/optimizer/exact/branch-and-cut.ts';
import { singleProblem } from '../../../src-core/solvers/optimizer/problem.ts';
import { temporaryFolder } from '../../support/folders.ts';
import { wholeModelTask } from '../../support/whole-model.ts';

const SOLVE_ONCE = fileURLToPath(new URL('solve-once.ts', import.meta.url));

export const seconds = (value) => `${value.toFixed(value < 1 ? 2 : 1)} s`;
export const money = (value) => formatFigure(value, 'money');
export const percent = (value) => formatFigure(value ?? null, 'percent');

/** One cold solve. `reached(test)` is when the leader's profit and bound first passed a test. */
export function timeSolve(scenario, request = {}, script = SOLVE_ONCE) {
  const folder = temporaryFolder();
  try {
    writeFileSync(folder.file('city.json'), JSON.stringify(scenario));
    const args = [script, folder.file('city.json'), JSON.stringify(request)];
    const run = JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 2 ** 28 }));
    const [{ profit, bound }] = run.plans;
    const reached = (test) =>
      run.trace.find(({ profits, bounds }) => test(profits[0], bounds[0]))?.seconds ?? Infinity;
    return { ...run, profit, bound, gap: relativeGap(profit, bound), reached };
  } finally {
    folder.remove();
  }
}

/** The same solve by the checkout in the folder `BASELINE`, where that variable is set. */
export function timeBaseline(scenario, request) {
  const { BASELINE } = process.env;
  return (
    BASELINE &&
    timeSolve(scenario, request, resolve(BASELINE, 'test/bench/optimizer/solve-once.ts'))
  );
}

/** How long HiGHS takes on the plain model to come within `gap`; undefined if not in time. */
export async function timeWholeModel(scenario, gap, limitSeconds) {
  const task = wholeModelTask(singleProblem(scenario), { relativeGap: gap });
  const deadline = createDeadline(limitSeconds);
  await using highs = new BranchAndCut(task, deadline.isOver);
  while (highs.isRunning && !deadline.isOver()) await highs.wait();
  if (highs.failure) throw new Error(`The baseline failed: ${highs.failure}`);
  const columns = formatFigure(task.model.gain.length, 'count');
  return { columns, seconds: highs.isRunning ? undefined : deadline.elapsedSeconds() };
}
