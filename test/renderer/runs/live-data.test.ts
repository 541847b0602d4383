import { describe, expect, it, vi } from 'vitest';
import { nextTick, ref } from 'vue';
import { useLiveLoad } from '../../../renderer/runs/live-load.ts';
import { useLiveTrace } from '../../../renderer/runs/live-trace.ts';
import { useQueue } from '../../../renderer/runs/queue.ts';
import { eventually, testCore } from '../../support/core.ts';
import { connectPage } from '../../support/page-api.ts';
import { threeStations } from '../../support/scenarios.ts';

vi.mock('../../../renderer/api/index.ts', () => import('../../support/page-api.ts'));

/** A core whose answers and events come in the order that a test gives them. */
function scriptedCore() {
  const listeners = new Set();
  const answers = [];
  return {
    listeners,
    call: () => new Promise((resolve) => answers.push(resolve)),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    emit: (name, payload) => listeners.forEach((listener) => listener({ name, payload })),
    async answer(value) {
      answers.shift()(value);
      await new Promise((resolve) => setImmediate(resolve));
    },
  };
}

describe('a live trace', () => {
  it('holds each point once and in order, when batches overtake the first answer', async () => {
    const core = scriptedCore();
    const trace = connectPage(core).run(() => useLiveTrace(() => 'a'));
    core.emit('runs.progress', { id: 'a', offset: 2, points: [2, 3] });
    core.emit('runs.progress', { id: 'other', offset: 0, points: [9] });
    expect(trace.value).toEqual([]);
    await core.answer([0, 1, 2]);
    core.emit('runs.progress', { id: 'a', offset: 3, points: [3, 4] });
    expect(trace.value).toEqual([0, 1, 2, 3, 4]);
  });

  it('drops a late answer about the run it followed before', async () => {
    const core = scriptedCore();
    const id = ref('a');
    const scope = connectPage(core);
    const trace = scope.run(() => useLiveTrace(() => id.value));
    id.value = 'b';
    await nextTick();
    await core.answer(['of a', 'more of a']);
    await core.answer(['of b']);
    expect(trace.value).toEqual(['of b']);
    scope.stop();
    expect(core.listeners.size).toBe(0);
  });
});

describe('a live load', () => {
  it('answers a burst of changes with two loads, the last after them all', async () => {
    const core = scriptedCore();
    let changes = 0;
    const fetch = vi.fn(async () => changes);
    const { data } = connectPage(core).run(() => useLiveLoad(fetch));
    fetch.mockClear();
    while (changes++ < 50) core.emit('runs.changed', {});
    await eventually(() => expect(data.value).toBe(changes));
    expect(fetch).toHaveBeenCalledTimes(2);
  });

  it('ignores changes to other runs', () => {
    const core = scriptedCore();
    const fetch = vi.fn(async () => 0);
    connectPage(core).run(() => useLiveLoad(fetch, () => ['a']));
    core.emit('runs.changed', { ids: ['b'] });
    expect(fetch).toHaveBeenCalledTimes(1);
    core.emit('runs.changed', { ids: ['b', 'a'] });
    expect(fetch).toHaveBeenCalledTimes(2);
  });
});

describe('the queue', () => {
  it('holds runs in their order until they end', async () => {
    const core = testCore();
    connectPage(core);
    const queue = useQueue();
    const numbers = () => queue.runs.map(({ number }) => number);
    const scenario = await core.call('scenarios.create', { scenario: threeStations() });
    const endless = { upperGenerations: 100_000, lowerGenerations: 100_000, stopAfter: 1 };
    const request = { market: 'priority', engine: 'caga', caga: endless };
    const first = await core.call('runs.start', { scenarioId: scenario.id, request });
    await core.call('runs.start', { scenarioId: scenario.id, request });
    await eventually(() => expect(numbers()).toEqual([1, 2]));
    await core.call('runs.cancel', { id: first.id });
    await eventually(() => expect(numbers()).toEqual([2]));
  });
});
