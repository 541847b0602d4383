import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { runBytes } from '../../src-core/solvers/memory.ts';
import { eventually, runInState, testCore } from '../support/core.ts';
import { addStudy, testFolder, testLibrary, withDatabase } from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';
import { closedGate, SCRIPTED_WORKER } from './scripted.ts';

const scriptedCore = (folder = testFolder(), pool = {}) =>
  testCore(folder, { size: 1, script: SCRIPTED_WORKER, ...pool });

async function startRun(core, script = {}, request = {}) {
  const scenario = await core.call('scenarios.create', { scenario: threeStations({ script }) });
  return core.call('runs.start', { scenarioId: scenario.id, request });
}

/** A run whose worker has reported its first point, and goes on until its gate opens. */
async function runUnderWay(core, script = {}) {
  const gate = closedGate();
  const run = await startRun(core, { until: gate.path, ...script });
  await eventually(async () =>
    expect(await core.call('runs.trace', { id: run.id })).not.toEqual([]),
  );
  return { ...run, gate };
}

/** A folder in which an earlier session left a study unsolved. */
async function folderWithStudy(script, seeds) {
  const folder = testFolder();
  const library = testLibrary(folder);
  const study = await addStudy(
    library,
    library.scenarios.create(threeStations({ script })).id,
    seeds,
  );
  library.close();
  return { folder, id: study.id };
}

const studyInStates = (core, id, states) =>
  eventually(async () => {
    const study = await core.call('experiments.get', { id });
    expect(study.runs.map((run) => run.state)).toEqual(states);
    return study;
  });

describe('the run queue', () => {
  it('keeps a run queued while those under way leave it too little memory', async () => {
    const scenario = threeStations();
    const memoryBytes = 2.5 * runBytes(scenario, resolveOptions(scenario, {}));
    const core = scriptedCore(testFolder(), { size: 4, memoryBytes });
    const first = await runUnderWay(core);
    await runUnderWay(core);
    const third = await startRun(core);
    await sleep(100);
    expect((await core.call('runs.get', { id: third.id })).state).toBe('queued');
    first.gate.open();
    await runInState(core, third.id, 'finished');
  });

  it('streams a long trace in a few batches that add up to the stored one', async () => {
    const core = scriptedCore();
    const { id } = await startRun(core, { points: 10_000 });
    await runInState(core, id, 'finished');
    const batches = core.events.filter(({ name }) => name === 'runs.progress');
    const streamed = [];
    for (const { payload } of batches) {
      expect(payload).toMatchObject({ id, offset: streamed.length });
      streamed.push(...payload.points);
    }
    expect(batches.length).toBeLessThan(100);
    expect(streamed).toHaveLength(10_000);
    expect(await core.call('runs.trace', { id })).toEqual(streamed);
  });

  it('keeps the best plan of a cancelled run, and never starts a cancelled queued one', async () => {
    const core = scriptedCore();
    const running = await runUnderWay(core);
    const queued = await startRun(core);
    await core.call('runs.cancel', { id: queued.id });
    await core.call('runs.cancel', { id: running.id });
    expect(await core.call('runs.get', { id: running.id })).toMatchObject({ stopping: true });
    expect((await runInState(core, running.id, 'finished')).result.status).toBe('cancelled');
    expect((await runInState(core, queued.id, 'cancelled')).startedAt).toBeUndefined();
  });

  it('ends a run without a plan when its solver does not stop in time', async () => {
    const core = scriptedCore(undefined, { graceMs: 20 });
    const { id } = await runUnderWay(core, { deaf: true });
    await core.call('runs.cancel', { id });
    expect((await runInState(core, id, 'cancelled')).result).toBeUndefined();
  });

  it('fails the run of a crashed worker alone', async () => {
    const core = scriptedCore(undefined, { size: 2 });
    const neighbour = await runUnderWay(core);
    const crashing = await startRun(core, { crashAtSeed: 1 });
    const next = await startRun(core);
    expect((await runInState(core, crashing.id, 'failed')).error.message).toBe(
      'The worker stopped unexpectedly: exit code 7',
    );
    neighbour.gate.open();
    await runInState(core, neighbour.id, 'finished');
    await runInState(core, next.id, 'finished');
  });

  it('frees the thread of a run that is deleted under way', async () => {
    const core = scriptedCore();
    const doomed = await runUnderWay(core);
    const next = await startRun(core);
    await core.call('runs.delete', { ids: [doomed.id] });
    await runInState(core, next.id, 'finished');
    expect(await core.call('runs.list')).toHaveLength(1);
  });

  it('shows runs that a quit cut off as interrupted, and can repeat them', async () => {
    const folder = testFolder();
    const first = scriptedCore(folder);
    const running = await runUnderWay(first);
    await startRun(first);
    await first.close();

    const second = scriptedCore(folder);
    const runs = await second.call('runs.list');
    expect(runs.map((run) => run.state)).toEqual(['interrupted', 'interrupted']);
    running.gate.open();
    const again = await second.call('runs.repeat', { id: running.id });
    await runInState(second, again.id, 'finished');
  });

  it('leaves the run of another live core alone, and can cancel it from there', async () => {
    const folder = testFolder();
    const { id } = await runUnderWay(scriptedCore(folder));
    const other = scriptedCore(folder);
    expect(await other.call('runs.get', { id })).toMatchObject({ state: 'running' });
    await other.call('runs.cancel', { id });
    expect((await runInState(other, id, 'finished')).result.status).toBe('cancelled');
  });

  it('holds a result that cannot be written until it can, and says so once', async () => {
    const core = scriptedCore();
    const { id, gate } = await runUnderWay(core);
    const { path } = await core.call('library.status');
    const execute = (sql) => withDatabase(path, (database) => database.exec(sql));
    execute(`CREATE TRIGGER refuse BEFORE INSERT ON results BEGIN SELECT RAISE(ABORT, 'No.'); END`);
    gate.open();
    const failures = () => core.events.filter(({ name }) => name === 'library.writeFailed');
    await eventually(() => expect(failures()).toHaveLength(1));
    const queued = await startRun(core);
    await new Promise(setImmediate);
    execute('DROP TRIGGER refuse');
    expect((await runInState(core, id, 'finished')).result.status).toBe('optimal');
    await runInState(core, queued.id, 'finished');
    expect(failures()).toHaveLength(1);
  });

  it('stores nothing of a run under way in a library that was restored meanwhile', async () => {
    const core = scriptedCore();
    const { id } = await runUnderWay(core);
    await core.call('library.restore', { file: await core.call('library.backUp') });
    await runInState(core, (await startRun(core)).id, 'finished');
    expect(await core.call('runs.get', { id })).toMatchObject({ state: 'interrupted' });
  });
});

describe('an experiment in the queue', () => {
  it('resumes after a restart, however often the app quits', async () => {
    const gate = closedGate();
    const { folder, id } = await folderWithStudy({ until: gate.path }, [1, 2]);
    for (let session = 0; session < 4; session++) {
      const core = scriptedCore(folder);
      await studyInStates(core, id, ['running', 'queued']);
      await core.close();
    }
    gate.open();
    const study = await studyInStates(scriptedCore(folder), id, ['finished', 'finished']);
    expect(study.state).toBe('finished');
  });

  it('keeps no half-finished plan when cancelled, and redoes those runs when resumed', async () => {
    const gate = closedGate();
    const { folder, id } = await folderWithStudy({ until: gate.path }, [1, 2]);
    const core = scriptedCore(folder);
    await core.call('experiments.cancel', { id });
    expect((await studyInStates(core, id, ['cancelled', 'cancelled'])).state).toBe('incomplete');
    await new Promise(setImmediate);
    await core.call('experiments.resume', { id });
    gate.open();
    const { runs } = await studyInStates(core, id, ['finished', 'finished']);
    expect(runs.map((run) => run.figures.status)).toEqual(['optimal', 'optimal']);
  });

  it('goes on past a failed run, which alone is tried again', async () => {
    const { folder, id } = await folderWithStudy({ crashAtSeed: 1 }, [1, 2]);
    const core = scriptedCore(folder);
    const before = await studyInStates(core, id, ['failed', 'finished']);
    await core.call('experiments.resume', { id });
    const after = await studyInStates(core, id, ['failed', 'finished']);
    expect(after.runs[0].endedAt).not.toBe(before.runs[0].endedAt);
    expect(after.runs[1]).toEqual(before.runs[1]);
  });
});
