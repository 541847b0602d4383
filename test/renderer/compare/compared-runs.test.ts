import { describe, expect, it, vi } from 'vitest';
import { shallowRef } from 'vue';
import { useComparedRuns } from '../../../renderer/compare/compared-runs.ts';
import { selectionOf } from '../../../renderer/runs/compare-route.ts';
import { eventually, runInState, testCore } from '../../support/core.ts';
import { call, connectPage } from '../../support/page-api.ts';
import { threeStations } from '../../support/scenarios.ts';

vi.mock('../../../renderer/api/index.ts', () => import('../../support/page-api.ts'));

describe('the address of a comparison', () => {
  it.each([
    [{ runs: 'a,b', baseline: 'b' }, ['a', 'b'], 'b'],
    [{ runs: 'a,,b,a', baseline: 'gone' }, ['a', 'b'], 'a'],
    [{ runs: ['a', 'b,c'] }, ['a', 'b', 'c'], 'a'],
    [{ runs: null }, [], undefined],
  ])('reads %j', (query, ids, baseline) => {
    expect(selectionOf(query)).toEqual({ ids, baseline });
  });
});

describe('compared runs', () => {
  it('follow edits, replays and deletions, and fetch a plan only when it has changed', async () => {
    const core = testCore();
    const scenario = await core.call('scenarios.create', { scenario: threeStations() });
    async function solved(market) {
      const run = await core.call('runs.start', { scenarioId: scenario.id, request: { market } });
      return (await runInState(core, run.id, 'finished')).id;
    }
    const [single, priority] = [await solved('single'), await solved('priority')];
    const ids = shallowRef([priority, single]);
    const { data } = connectPage(core).run(() => useComparedRuns(() => ids.value));
    const fetches = () => call.mock.calls.filter(([name]) => name === 'runs.get').length;

    await eventually(() => expect(data.value?.analyses).toHaveLength(2));
    expect(data.value.analyses.map(({ name }) => name)).toEqual([
      'Run 2 · Priority market',
      'Run 1 · Single operator',
    ]);

    const edit = { id: scenario.id, revision: scenario.revision };
    await core.call('scenarios.save', { ...edit, scenario: threeStations({ closing: 'restore' }) });
    await eventually(() => expect(data.value.runs[0].scenarioEdited).toBe(true));
    expect(data.value.analyses[0].scenario.closing).toBe('open');
    expect(fetches()).toBe(2);

    const replay = await core.call('replays.run', { runId: single, request: { randomDays: 2 } });
    await eventually(() => expect(data.value.analyses[1].replay).toEqual(replay));
    expect(fetches()).toBe(3);

    await core.call('runs.delete', { ids: [priority] });
    await eventually(() => expect(data.value.leftOut).toBe(1));
    expect(data.value.runs.map(({ id }) => id)).toEqual([single]);
  });
});
