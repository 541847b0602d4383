import { computed, onScopeDispose, shallowRef, type Ref } from 'vue';
import type { CallArgs, RunRecord } from '../../src-core/api/contract/index.ts';
import { toPlainError } from '../../src-core/model/errors.ts';
import type { Replay, ReplayProgress } from '../../src-core/model/replay/replay.ts';
import type { ReplayedRun } from '../../src-core/presentation/replay/replayed-run.ts';
import { call, on } from '../api/index.ts';
import { useLiveLoad } from '../runs/live-load.ts';

export interface Replaying {
  run: Ref<RunRecord | undefined>;
  replayed: Readonly<Ref<ReplayedRun | undefined>>;
  error: Readonly<Ref<unknown>>;
  /** Set while a replay is under way. */
  progress: Ref<ReplayProgress | undefined>;
  start(request: CallArgs<'replays.run'>['request']): Promise<void>;
  cancel(): Promise<void>;
}

/** A run's stored replay. One that is under way goes on, and is stored, if the user looks away. */
export function useReplay(runId: () => string): Replaying {
  const loaded = useLiveLoad(
    () => call('runs.get', { id: runId() }),
    () => [runId()],
  );
  const progress = shallowRef<ReplayProgress>();
  const failure = shallowRef<unknown>();
  const taskId = (): string => `replay ${runId()}`;

  onScopeDispose(
    on('replays.progress', (update) => {
      if (update.runId === runId()) progress.value = update.progress;
    }),
  );

  async function start(request: CallArgs<'replays.run'>['request']): Promise<void> {
    failure.value = undefined;
    progress.value = { phase: 'Starting the replay' };
    try {
      await call('replays.run', { runId: runId(), request, taskId: taskId() });
    } catch (error) {
      if (toPlainError(error).code !== 'cancelled') failure.value = error;
    }
    progress.value = undefined;
  }

  const replayed = computed(() => {
    const { scenario, result, attachments } = loaded.data.value ?? {};
    const replay = attachments?.replay as Replay | undefined;
    return scenario && result && replay && { scenario, result, replay };
  });

  return {
    run: loaded.data,
    replayed,
    error: computed(() => loaded.error.value ?? failure.value),
    progress,
    start,
    cancel: () => call('tasks.cancel', { taskId: taskId() }),
  };
}
