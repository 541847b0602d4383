import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { eventually, runInState, testCore } from '../support/core.ts';
import { testFolder } from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';
import { SCRIPTED_WORKER } from './scripted.ts';

const create = (core) => core.call('scenarios.create', { scenario: threeStations() });

const simulated = (core, id) =>
  eventually(async () => {
    const run = await core.call('runs.get', { id });
    expect(run.simulated).toBeDefined();
    return run;
  });

it('simulates every run unasked, and keeps only the summary of a sweep’s', async () => {
  const folder = testFolder();
  const core = testCore(folder, { size: 1 });
  const { id: scenarioId } = await create(core);
  const { id } = await core.call('runs.start', { scenarioId });
  const spec = { axes: [{ parameter: 'carPerDay', values: [17] }] };
  const sweep = await core.call('sweeps.start', { scenarioId, spec });
  const [point] = (await core.call('experiments.get', { id: sweep.id })).runs;

  const alone = await simulated(core, id);
  const member = await simulated(core, point.id);
  expect(member.attachments.simulation).toBeNull();
  expect(member.simulated).toEqual(alone.simulated);
  const opened = await core.call('simulations.get', { runId: point.id });
  await core.close();

  const restarted = testCore(folder);
  for (const runId of [id, point.id]) {
    const { attachments } = await restarted.call('runs.get', { id: runId });
    expect(attachments.simulation).toEqual(JSON.parse(JSON.stringify(opened)));
  }
  const [{ latestRun }] = await restarted.call('scenarios.list');
  expect(latestRun.forecasts).toEqual(alone.simulated.forecasts);
});

it('keeps a run whose simulation fails, and says why when asked', async () => {
  const core = testCore(testFolder(), { script: SCRIPTED_WORKER });
  const { id } = await core.call('runs.start', { scenarioId: (await create(core)).id });
  await runInState(core, id, 'finished');
  await expect(core.call('simulations.get', { runId: id })).rejects.toThrow('simulates nothing');
  await core.call('simulations.summarise', { runIds: [id] });
  const run = await core.call('runs.get', { id });
  expect([run.state, run.result.plans[0].profit, run.simulated]).toEqual([
    'finished',
    185.8,
    undefined,
  ]);
});

it('simulates the runs of the first release on demand, and keeps their replays', async () => {
  const folder = testFolder();
  copyFileSync(
    new URL('../fixtures/formats/library-1.sqlite', import.meta.url),
    join(folder, 'library.sqlite'),
  );
  const core = testCore(folder, { size: 1 });
  const runs = await core.call('runs.list', { states: ['finished'] });
  const old = runs.find((run) => run.replayed);
  expect(old.simulated).toBeUndefined();
  await core.call('simulations.summarise', { runIds: [old.id] });
  const run = await core.call('runs.get', { id: old.id });
  expect(run.simulated.forecasts).toHaveLength(run.result.plans.length);
  expect(run.replayed).toEqual(old.replayed);
});
