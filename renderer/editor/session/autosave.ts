import { computed, ref, shallowRef, type Ref } from 'vue';
import { toPlainError, type PlainError } from '../../../src-core/model/errors.ts';

const IDLE_MS = 500;

export interface Autosave<T> {
  /** The state that the library is known to hold. */
  stored: Ref<T>;
  isDirty: Readonly<Ref<boolean>>;
  isSaving: Readonly<Ref<boolean>>;
  /** Why the last save failed, until one works. */
  failure: Ref<PlainError | undefined>;
  /** Saves once the edits pause. */
  schedule(): void;
  /** Saves now, and resolves to whether the present state is stored. */
  flush(): Promise<boolean>;
  stop(): void;
}

/** Saves one state at a time, always the newest. */
export function createAutosave<T>(
  present: () => T,
  save: (state: T, stored: T) => Promise<void>,
): Autosave<T> {
  const stored = shallowRef(present()) as Ref<T>;
  const failure = shallowRef<PlainError>();
  const isSaving = ref(false);
  const isDirty = computed(() => present() !== stored.value);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving = Promise.resolve(true);

  async function saveUntilClean(): Promise<boolean> {
    isSaving.value = true;
    try {
      while (isDirty.value) {
        const state = present();
        await save(state, stored.value);
        stored.value = state;
      }
      failure.value = undefined;
    } catch (error) {
      failure.value = toPlainError(error);
    }
    isSaving.value = false;
    return failure.value === undefined;
  }

  function stop(): void {
    clearTimeout(timer);
  }

  function flush(): Promise<boolean> {
    stop();
    if (!isSaving.value) saving = saveUntilClean();
    return saving;
  }

  function schedule(): void {
    stop();
    timer = setTimeout(flush, IDLE_MS);
  }

  return { stored, isDirty, isSaving, failure, schedule, flush, stop };
}
