import { onScopeDispose } from 'vue';
import { useCoreEvent } from '../ui/core-event.ts';
import { useLoad, type Loaded } from '../ui/load.ts';

const PAUSE_MS = 200;

/**
 * Loads something about runs, and again when runs or scenarios change. `runIds` narrows which runs
 * matter. A sweep changes hundreds in seconds, so changes during a load cause only one more.
 */
export function useLiveLoad<T>(fetch: () => Promise<T>, runIds?: () => string[]): Loaded<T> {
  const loaded = useLoad(fetch);
  let isStale = false;
  let isRefreshing = false;

  async function refresh(): Promise<void> {
    isStale = true;
    if (isRefreshing) return;
    isRefreshing = true;
    while (isStale) {
      isStale = false;
      await loaded.reload();
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
    isRefreshing = false;
  }

  useCoreEvent('runs.changed', ({ ids }) => {
    if (!ids || !runIds || runIds().some((id) => ids.includes(id))) void refresh();
  });
  useCoreEvent('scenarios.changed', refresh);
  onScopeDispose(() => (isStale = false));
  return loaded;
}
