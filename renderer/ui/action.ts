import { ref, type Ref } from 'vue';
import { useToasts } from './toasts.ts';

export interface Action<Args extends unknown[]> {
  run: (...args: Args) => Promise<void>;
  busy: Ref<boolean>;
}

/** Work that a user starts: it runs once at a time, and its failure is shown, not thrown. */
export function useAction<Args extends unknown[]>(work: (...args: Args) => unknown): Action<Args> {
  const toasts = useToasts();
  const busy = ref(false);

  async function run(...args: Args): Promise<void> {
    if (busy.value) return;
    busy.value = true;
    try {
      await work(...args);
    } catch (error) {
      toasts.failure(error);
    } finally {
      busy.value = false;
    }
  }

  return { run, busy };
}
