import { computed, onScopeDispose, shallowRef, type Ref } from 'vue';
import { toPlainError, type PlainError } from '../../src-core/model/errors.ts';
import type { ImportProgress } from '../../src-core/model/import/report.ts';
import { call } from '../api/index.ts';
import { useCoreEvent } from '../ui/core-event.ts';

export interface CoreTask<T> {
  /** The last answer, which stays up while the next is worked out. */
  result: Readonly<Ref<T | undefined>>;
  /** Has the code `cancelled` once the user has cancelled. */
  error: Readonly<Ref<PlainError | undefined>>;
  progress: Readonly<Ref<ImportProgress | undefined>>;
  isBusy: Readonly<Ref<boolean>>;
  /** Takes the place of any call still under way. Undefined unless this one succeeds. */
  start(): Promise<T | undefined>;
  cancel(): void;
}

/** A long call of the import, with its progress. It is cancelled when its component goes. */
export function useCoreTask<T>(work: (taskId: string) => Promise<T>): CoreTask<T> {
  const result = shallowRef<T>();
  const error = shallowRef<PlainError>();
  const progress = shallowRef<ImportProgress>();
  const current = shallowRef<string>();

  function cancel(): void {
    // If the core cannot be reached, the call under way fails too, and reports it.
    if (current.value) call('tasks.cancel', { taskId: current.value }).catch(() => {});
  }

  async function start(): Promise<T | undefined> {
    cancel();
    const taskId = crypto.randomUUID();
    current.value = taskId;
    progress.value = undefined;
    const outcome = await work(taskId).then(
      (value) => ({ value, failure: undefined }),
      (failure: unknown) => ({ value: undefined, failure: toPlainError(failure) }),
    );
    if (current.value !== taskId) return undefined;
    current.value = undefined;
    result.value = outcome.value;
    error.value = outcome.failure;
    return outcome.value;
  }

  useCoreEvent('import.progress', (update) => {
    if (update.taskId === current.value) progress.value = update;
  });
  onScopeDispose(cancel);
  return {
    result,
    error,
    progress,
    isBusy: computed(() => current.value !== undefined),
    start,
    cancel,
  };
}
