import { computed, ref, type ComputedRef, type WritableComputedRef } from 'vue';
import { clamp } from '../../src-core/model/numbers.ts';

export const PAGE_SIZE = 100;

export interface Paging<T> {
  page: WritableComputedRef<number>;
  shown: ComputedRef<T[]>;
}

/** One page of a long list, so that the list's length never slows the window. */
export function usePaging<T>(items: () => T[]): Paging<T> {
  const wanted = ref(0);
  const page = computed({
    get: () => clamp(wanted.value, 0, Math.max(0, Math.ceil(items().length / PAGE_SIZE) - 1)),
    set: (next) => (wanted.value = next),
  });
  const shown = computed(() => items().slice(page.value * PAGE_SIZE, (page.value + 1) * PAGE_SIZE));
  return { page, shown };
}
