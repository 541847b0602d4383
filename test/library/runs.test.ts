import { describe, expect, it } from 'vitest';
import { PRODUCT_VERSION } from '../../src-core/library/product-version.ts';
import { runFigures } from '../../src-core/library/run-figures.ts';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import {
  addStudy,
  countRows,
  finishedRun,
  finishNext,
  testFolder,
  testLibrary,
  withDatabase,
} from '../support/library.ts';
import { threeStations, threeStationsResult } from '../support/scenarios.ts';

function libraryWithScenario(folder = undefined) {
  const library = testLibrary(folder);
  return { library, scenarioId: library.scenarios.create(threeStations()).id };
}

const sweep = (scenarioId, members) => ({
  scenarioId,
  kind: 'sweep',
  name: 'Speeds',
  spec: { vary: 'speed' },
  members,
});
const atSpeed = (speedKmh) => ({
  point: [speedKmh],
  request: {},
  scenario: { ...threeStations(), speedKmh },
});

describe('a run', () => {
  it('holds the scenario as it was, its options, version, result and trace', () => {
    const { library, scenarioId } = libraryWithScenario();
    const trace = [{ kind: 'search', seconds: 0, phase: 'Done', profits: [185.8], bounds: [] }];
    library.runs.add(scenarioId, { seed: 7 });
    const id = finishNext(library, { trace });
    library.scenarios.save(scenarioId, 1, threeStations({ name: 'Faster', speedKmh: 90 }));

    const run = library.runs.get(id);
    expect(run.scenario).toEqual(threeStations());
    expect(run.options).toEqual(resolveOptions(threeStations(), { seed: 7 }));
    expect(run.result).toEqual(threeStationsResult());
    expect(run).toMatchObject({ scenarioName: 'Faster', seed: 7, productVersion: PRODUCT_VERSION });
    expect(library.runs.trace(id)).toEqual(trace);
    expect(library.runs.get(library.runs.repeat(id).id)).toMatchObject({
      state: 'queued',
      scenario: run.scenario,
      options: run.options,
    });
  });

  it('says that its scenario was edited, but not after a rename or an undo', () => {
    const { library, scenarioId } = libraryWithScenario();
    const id = finishedRun(library, scenarioId);
    const flags = () => [
      library.runs.get(id).scenarioEdited,
      library.scenarios.get(scenarioId).latestRun.scenarioEdited,
    ];
    library.scenarios.update(scenarioId, 1, { name: 'Renamed' });
    expect(flags()).toEqual([false, false]);
    library.scenarios.save(scenarioId, 2, threeStations({ speedKmh: 90 }));
    expect(flags()).toEqual([true, true]);
    const reordered = Object.fromEntries(Object.entries(threeStations()).reverse());
    library.scenarios.save(scenarioId, 3, reordered);
    expect(flags()).toEqual([false, false]);
  });

  it('cannot be changed once finished, even in SQL', () => {
    const { library, scenarioId } = libraryWithScenario();
    const id = finishedRun(library, scenarioId);
    const before = library.runs.get(id);
    library.runs.stop(id);
    library.jobs.end(id, { state: 'cancelled' }, []);
    withDatabase(library.status().path, (database) => {
      expect(() => database.exec('UPDATE runs SET seed = 2')).toThrow('cannot be changed');
      for (const table of ['results', 'traces', 'snapshots']) {
        const change = `UPDATE ${table} SET document = x'00'`;
        expect(() => database.exec(change)).toThrow('cannot be changed');
      }
    });
    expect(library.runs.get(id)).toEqual(before);
  });

  it('is refused before it is queued, for its options or for a draft', () => {
    const { library, scenarioId } = libraryWithScenario();
    const wholeChoice = { market: 'choice', flows: 'whole' };
    expect(() => library.runs.add(scenarioId, wholeChoice)).toThrow('Choose expected flows');
    library.scenarios.save(scenarioId, 1, { ...threeStations(), speedKmh: -1 });
    expect(() => library.runs.add(scenarioId, {})).toThrow('has errors in the editor');
    expect(library.runs.list()).toEqual([]);
  });

  it('says why it has no result', () => {
    const { library, scenarioId } = libraryWithScenario();
    const { id } = library.runs.add(scenarioId, {});
    expect(() => library.runs.getFinished(id)).toThrow('Run 1 has no result: it is still waiting');
  });

  it('is listed with its key figures and its latest replay', () => {
    const { library, scenarioId } = libraryWithScenario();
    const id = finishedRun(library, scenarioId);
    library.attachments.put(id, 'replay', { days: 1 }, { firstCome: [1] });
    library.attachments.put(id, 'replay', { days: 2 }, { firstCome: [90], foresight: [120] });
    library.attachments.put(id, 'other', { note: true }, { firstCome: [0] });
    expect(library.runs.list()).toMatchObject([
      {
        figures: { profits: [185.8], served: [6], cars: [3], spaces: [5], gap: 0 },
        replayed: { firstCome: [90], foresight: [120] },
      },
    ]);
    expect(library.runs.get(id).attachments).toEqual({
      replay: { days: 2 },
      other: { note: true },
    });
  });

  it('has the widest gap of its plans, and the mean trips of its days', () => {
    const [plan] = threeStationsResult().plans;
    const days = [{ served: [1, 1] }, { served: [5] }];
    const plans = [plan, { ...plan, profit: 90, bound: 100, days }];
    expect(runFigures({ plans })).toMatchObject({ gap: 0.1, served: [6, 3.5] });
    expect(runFigures({ plans: [{ ...plan, bound: undefined }] }).gap).toBeUndefined();
  });

  it('is found by each filter, the newest first', async () => {
    const { library, scenarioId } = libraryWithScenario();
    const first = finishedRun(library, scenarioId);
    const study = await addStudy(library, scenarioId);
    library.runs.add(library.scenarios.duplicate(scenarioId).id, {});
    const numbers = (filter) => library.runs.list(filter).map((run) => run.number);
    expect(numbers({})).toEqual([4, 3, 2, 1]);
    expect(numbers({ scenarioId })).toEqual([3, 2, 1]);
    expect(numbers({ experimentId: study.id })).toEqual([3, 2]);
    expect(numbers({ standalone: true })).toEqual([4, 1]);
    expect(numbers({ states: ['queued'], limit: 2 })).toEqual([4, 3]);
    expect(numbers({ ids: [first, 'gone'] })).toEqual([1]);
    expect(numbers({ ids: [] })).toEqual([]);
  });
});

describe('an experiment', () => {
  it("keeps each point's own scenario, which is neither an edit nor the latest profit", async () => {
    const { library, scenarioId } = libraryWithScenario();
    const { id } = await library.experiments.add(sweep(scenarioId, [atSpeed(20), atSpeed(50)]));
    const runId = finishNext(library);
    expect(library.experiments.get(id)).toMatchObject({
      spec: { vary: 'speed' },
      scenario: threeStations(),
      runsByState: { finished: 1, queued: 1, failed: 0 },
      runs: [{ point: [20], scenarioEdited: false }, { point: [50] }],
    });
    expect(library.runs.get(runId).scenario.speedKmh).toBe(20);
    expect(library.scenarios.get(scenarioId).latestRun).toBeUndefined();
    expect(library.experiments.list({ kind: 'study' })).toEqual([]);
  });

  it('is queued whole or not at all', async () => {
    const { library, scenarioId } = libraryWithScenario();
    const members = [atSpeed(20), atSpeed(-1)];
    await expect(library.experiments.add(sweep(scenarioId, members))).rejects.toThrow('speedKmh');
    const tables = ['experiments', 'runs', 'snapshots'];
    expect(tables.map((table) => countRows(library, table))).toEqual([0, 0, 1]);
  });

  it('is of the scenario as it was asked for, even if an edit comes while it is queued', async () => {
    const { library, scenarioId } = libraryWithScenario();
    const pending = addStudy(library, scenarioId);
    library.scenarios.save(scenarioId, 1, threeStations({ speedKmh: 90 }));
    const { id, scenarioEdited } = await pending;
    expect(scenarioEdited).toBe(true);
    expect(library.experiments.get(id).scenario).toEqual(threeStations());
  });

  it('is deleted whole, and not run by run', async () => {
    const { library, scenarioId } = libraryWithScenario();
    const { id } = await library.experiments.add(sweep(scenarioId, [atSpeed(20)]));
    expect(() => library.runs.delete([finishNext(library)])).toThrow(
      'belongs to a study or a sweep',
    );
    library.experiments.delete(id);
    expect(library.runs.list()).toEqual([]);
    expect(countRows(library, 'snapshots')).toBe(1);
  });

  it('lets a run that was started by hand go first', async () => {
    const { library, scenarioId } = libraryWithScenario();
    await addStudy(library, scenarioId);
    const { id } = library.runs.add(scenarioId, {});
    expect(library.jobs.claimNext()).toBe(id);
  });

  it('gives up a run during which the app died three times', async () => {
    const folder = testFolder();
    const { library, scenarioId } = libraryWithScenario(folder);
    const { id } = await addStudy(library, scenarioId);
    library.close();
    const states = [1, 2, 3, 4].map(() => {
      const session = testLibrary(folder);
      session.jobs.recover();
      const { state } = session.experiments.get(id).runs[0];
      session.jobs.claimNext();
      session.close();
      return state;
    });
    expect(states).toEqual(['queued', 'queued', 'queued', 'interrupted']);
  });
});
