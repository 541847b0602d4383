import { computed, onScopeDispose, ref, type ComputedRef } from 'vue';

/** Whole seconds since a moment, ticking. It is 0 while there is no such moment. */
export function useElapsedSeconds(since: () => string | undefined): ComputedRef<number> {
  const now = ref(Date.now());
  const timer = setInterval(() => (now.value = Date.now()), 250);
  onScopeDispose(() => clearInterval(timer));
  return computed(() => {
    const start = since();
    return start ? Math.max(0, Math.floor((now.value - Date.parse(start)) / 1000)) : 0;
  });
}
