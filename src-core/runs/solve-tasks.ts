import type { RunRequest } from '../model/options.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import type { TracePoint } from '../model/trace.ts';
import { solve } from '../solvers/solve.ts';
import type { TaskContext } from './task.ts';

interface SolveInput {
  scenario: Scenario;
  request: RunRequest;
}

export const solveTasks = {
  solve: (input: SolveInput, context: TaskContext<TracePoint>): Promise<Result> =>
    solve(input.scenario, input.request, context.progress, context.signal),
};
