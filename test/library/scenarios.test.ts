import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  addStudy,
  countRows,
  finishedRun,
  testFolder,
  testLibrary,
  thrownBy,
} from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';

const withoutStations = () => ({ ...threeStations(), stations: [] });

describe('scenarios in the library', () => {
  it('are there after a restart, with their size, tags, notes and foreign fields', () => {
    const folder = testFolder();
    const scenario = threeStations({ name: `Robert'); DROP TABLE runs; 北京`, source: 'survey' });
    const first = testLibrary(folder);
    const { id } = first.scenarios.create(scenario, { tags: ['a', 'b', 'a'], notes: 'Why' });
    first.close();

    const { scenarios } = testLibrary(folder);
    expect(scenarios.get(id).scenario).toEqual(scenario);
    expect(scenarios.list()).toMatchObject([
      {
        name: scenario.name,
        tags: ['a', 'b'],
        notes: 'Why',
        size: { stations: 3, steps: 5, demandRows: 4, trips: 8, operators: 2, historyDays: 0 },
      },
    ]);
  });

  it('keep an invalid edit as a draft until it is mended', () => {
    const { scenarios } = testLibrary();
    const { id } = scenarios.create(threeStations());
    const { summary, problems } = scenarios.save(id, 1, withoutStations());
    expect(problems).toEqual([{ path: ['stations'], message: 'needs at least 1 entry' }]);
    expect(summary).toMatchObject({ hasDraft: true, revision: 2 });
    expect(scenarios.get(id).draft).toEqual(withoutStations());
    expect(scenarios.get(id).scenario).toEqual(threeStations());

    scenarios.save(id, 2, threeStations({ currency: 'EUR' }));
    expect(scenarios.get(id)).toMatchObject({ draft: undefined, currency: 'EUR' });
  });

  it('carry a new name into the document and the draft, and leave other details be', () => {
    const { scenarios } = testLibrary();
    const { id } = scenarios.create(threeStations(), { tags: ['kept'], notes: 'Kept' });
    scenarios.save(id, 1, withoutStations());
    scenarios.update(id, 2, { name: 'New' });
    expect(scenarios.get(id)).toMatchObject({
      scenario: { name: 'New' },
      draft: { name: 'New' },
      tags: ['kept'],
      notes: 'Kept',
    });
    expect(scenarios.update(id, 3, { tags: [], notes: '' })).toMatchObject({ tags: [], notes: '' });
  });

  it('are duplicated as variants with names of their own, sharing one snapshot', () => {
    const library = testLibrary();
    const original = library.scenarios.create(threeStations({ name: 'Base' }));
    const first = library.scenarios.duplicate(original.id);
    library.scenarios.save(first.id, 1, withoutStations());
    const second = library.scenarios.duplicate(first.id);
    expect(first).toMatchObject({ name: 'Base (variant)', variantOf: { id: original.id } });
    expect(second).toMatchObject({ name: 'Base (variant 2)', hasDraft: true });
    expect(countRows(library, 'snapshots')).toBe(1);
  });

  it('leave no snapshot behind that nothing refers to', () => {
    const library = testLibrary();
    const { id } = library.scenarios.create(threeStations());
    const runId = finishedRun(library, id);
    for (const revision of [1, 2, 3]) {
      library.scenarios.save(id, revision, threeStations({ speedKmh: 30 + revision }));
    }
    expect(countRows(library, 'snapshots')).toBe(2);
    library.runs.delete([runId]);
    expect(countRows(library, 'snapshots')).toBe(1);
  });

  it('give their disk space back when they are purged', () => {
    const library = testLibrary();
    const size = () => statSync(library.status().path).size;
    const empty = size();
    const padding = randomBytes(50_000).toString('hex');
    const { id } = library.scenarios.create(threeStations({ padding }));
    expect(size()).toBeGreaterThan(empty + 40_000);
    library.trash.put([id]);
    library.trash.purge([id]);
    expect(size()).toBe(empty);
  });

  it('announce a change once it is committed, and a refused one never', () => {
    const library = testLibrary();
    const { id } = library.scenarios.create(threeStations());
    const runId = finishedRun(library, id);
    const events = [];
    library.subscribe((event) => events.push(event));
    expect(() => library.trash.put([id, 'unknown'])).toThrow('no longer in the library');
    library.settings.set('theme', 'dark');
    expect(events).toEqual([]);
    library.scenarios.update(id, 1, { name: 'New' });
    expect(events).toEqual([
      { name: 'scenarios.changed', payload: { ids: [id] } },
      { name: 'runs.changed', payload: { ids: [runId] } },
    ]);
  });
});

describe('the trash', () => {
  it('hides a scenario with its runs and experiments, stops them, and gives all back', async () => {
    const library = testLibrary();
    const { id } = library.scenarios.create(threeStations());
    finishedRun(library, id);
    await addStudy(library, id, [1]);
    library.trash.put([id]);
    const lists = () => [library.scenarios.list(), library.runs.list(), library.experiments.list()];
    expect(lists()).toEqual([[], [], []]);
    expect(library.scenarios.list({ trashed: true })).toMatchObject([{ id }]);
    expect(() => library.runs.add(id, {})).toThrow('is in the trash. Restore it');

    library.trash.restore([id]);
    expect(lists()).toMatchObject([
      [{ id, trashedAt: undefined }],
      [{ state: 'cancelled' }, { state: 'finished' }],
      [{ state: 'incomplete' }],
    ]);
  });

  it('purges only what is in it, with all that hangs on it but not its variants', async () => {
    const library = testLibrary();
    const { id } = library.scenarios.create(threeStations());
    const variant = library.scenarios.create(threeStations({ speedKmh: 9 }), { variantOf: id });
    library.attachments.put(finishedRun(library, id), 'replay', {});
    await addStudy(library, id);
    library.trash.put([id]);
    expect(thrownBy(() => library.trash.purge([id, variant.id])).message).toMatch(
      'not in the trash',
    );
    expect(library.scenarios.get(id).runCount).toBe(3);

    library.trash.purge([id]);
    const tables = ['runs', 'results', 'traces', 'attachments', 'experiments', 'snapshots'];
    expect(tables.map((table) => countRows(library, table))).toEqual([0, 0, 0, 0, 0, 1]);
    expect(library.scenarios.get(variant.id).variantOf).toBeUndefined();
  });
});
