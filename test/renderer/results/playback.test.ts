import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { effectScope, nextTick } from 'vue';
import { usePlayback } from '../../../renderer/results/tabs/playback.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function play(scope = effectScope()) {
  const playback = scope.run(() => usePlayback(3));
  playback.isPlaying.value = true;
  await nextTick();
  return playback;
}

describe('playing the day', () => {
  it('shows every step, stops at the last, and starts over from there', async () => {
    const { step, isPlaying } = await play();
    const seen = [];
    while (isPlaying.value) {
      seen.push(step.value);
      await vi.advanceTimersToNextTimerAsync();
    }
    expect(seen).toEqual([0, 1, 2]);
    expect(step.value).toBe(2);
    isPlaying.value = true;
    await nextTick();
    expect(step.value).toBe(0);
  });

  it('leaves no timer behind when its view closes', async () => {
    const scope = effectScope();
    await play(scope);
    expect(vi.getTimerCount()).toBe(1);
    scope.stop();
    expect(vi.getTimerCount()).toBe(0);
  });
});
