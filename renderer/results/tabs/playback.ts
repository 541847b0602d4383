import { computed, onWatcherCleanup, ref, watch, type ComputedRef, type Ref } from 'vue';
import { clamp } from '../../../src-core/model/numbers.ts';

/** A day takes about this long to play, within limits that keep each step legible. */
const DAY_MS = 15_000;
const STEP_MS = { least: 250, most: 900 };

export interface Playback {
  /** 0 is the whole day, and the steps follow from 1. */
  position: Ref<number>;
  /** Undefined for the whole day. */
  step: ComputedRef<number | undefined>;
  isPlaying: Ref<boolean>;
}

/** A time slider that can walk through the steps by itself, and stops at the last. */
export function usePlayback(stepCount: number): Playback {
  const position = ref(0);
  const isPlaying = ref(false);

  function advance(): void {
    if (position.value < stepCount) position.value++;
    else isPlaying.value = false;
  }

  watch(isPlaying, (hasStarted) => {
    if (!hasStarted) return;
    if (position.value === stepCount) position.value = 0;
    advance();
    const timer = setInterval(advance, clamp(DAY_MS / stepCount, STEP_MS.least, STEP_MS.most));
    onWatcherCleanup(() => clearInterval(timer));
  });

  const step = computed(() => (position.value === 0 ? undefined : position.value - 1));
  return { position, step, isPlaying };
}
