import { ref, shallowRef, watchEffect, type Ref, type ShallowRef } from 'vue';

export interface Loaded<T> {
  data: ShallowRef<T | undefined>;
  error: ShallowRef<unknown>;
  loading: Ref<boolean>;
  reload: () => Promise<void>;
}

/**
 * Loads now, and again whenever a ref that `fetch` reads before its first await changes.
 * The old data stays up meanwhile, and an answer that a later load has overtaken is dropped.
 */
export function useLoad<T>(fetch: () => Promise<T>): Loaded<T> {
  const data = shallowRef<T>();
  const error = shallowRef<unknown>();
  const loading = ref(true);
  let latest = 0;

  async function reload(): Promise<void> {
    const turn = ++latest;
    loading.value = true;
    try {
      const answer = await fetch();
      if (turn !== latest) return;
      data.value = answer;
      error.value = undefined;
    } catch (failure) {
      if (turn !== latest) return;
      data.value = undefined;
      error.value = failure;
    }
    loading.value = false;
  }

  watchEffect(reload);
  return { data, error, loading, reload };
}
