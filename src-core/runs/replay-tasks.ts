import type { Replay, ReplayProgress, ReplayRequest } from '../model/replay/replay.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { replay } from '../solvers/replay/replay.ts';
import type { TaskContext, TaskGroup } from './task.ts';

interface ReplayInput {
  scenario: Scenario;
  result: Result;
  request: ReplayRequest;
}

export const replayTasks = {
  'replay.run': (input: ReplayInput, context: TaskContext<ReplayProgress>): Promise<Replay> =>
    replay(input.scenario, input.result, input.request, context.progress, context.signal),
} satisfies TaskGroup<'replay'>;
