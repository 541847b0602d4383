import { onWatcherCleanup, shallowRef, watch, type ShallowRef } from 'vue';
import type { RunProgress } from '../../src-core/api/contract/index.ts';
import type { TracePoint } from '../../src-core/model/trace.ts';
import { call, on } from '../api/index.ts';

/** A run's trace, growing while the run is under way. */
export function useLiveTrace(runId: () => string): ShallowRef<TracePoint[]> {
  const trace = shallowRef<TracePoint[]>([]);

  function follow(id: string): void {
    trace.value = [];
    // Batches can overtake the answer that holds the points before them.
    let waiting: RunProgress[] = [];
    let isCurrent = true;

    function receive(batch: RunProgress): void {
      if (!isCurrent || batch.id !== id) return;
      const batches = [...waiting, batch].toSorted((a, b) => a.offset - b.offset);
      waiting = [];
      for (const next of batches) {
        const known = trace.value.length - next.offset;
        if (known < 0) waiting.push(next);
        else trace.value = trace.value.concat(next.points.slice(known));
      }
    }

    const stopListening = on('runs.progress', receive);
    onWatcherCleanup(() => {
      isCurrent = false;
      stopListening();
    });
    call('runs.trace', { id }).then(
      (points) => receive({ id, offset: 0, points }),
      // The run is gone, which the view that shows it reports.
      stopListening,
    );
  }

  watch(runId, follow, { immediate: true });
  return trace;
}
