import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { LibraryState, LibraryStatus } from '../../src-core/api/contract/index.ts';
import { fromPlainError } from '../../src-core/model/errors.ts';
import { call } from '../api/index.ts';
import { useCoreEvent } from '../ui/core-event.ts';
import { useToasts } from '../ui/toasts.ts';

const TROUBLES: Record<LibraryState, string | undefined> = {
  ready: undefined,
  'read-only': 'The library is read-only',
  damaged: 'The library is damaged',
  newer: 'The library is from a newer version',
  unavailable: 'The library cannot be opened',
};

export const useLibraryState = defineStore('library-state', () => {
  const toasts = useToasts();
  const status = shallowRef<LibraryStatus>();
  const trouble = computed(() => status.value && TROUBLES[status.value.state]);

  /** Rises when the library is replaced or comes back, so that the views read it again. */
  const generation = ref(0);

  useCoreEvent('library.status', (next) => {
    status.value = next;
    if (next.state === 'ready') generation.value++;
  });
  useCoreEvent('library.writeFailed', (error) => toasts.failure(fromPlainError(error)));

  async function load(): Promise<void> {
    status.value = await call('library.status');
  }

  async function reopen(): Promise<void> {
    status.value = await call('library.reopen');
    if (trouble.value) toasts.hint(`${trouble.value}, as before.`);
  }

  return { status, trouble, generation, load, reopen };
});
