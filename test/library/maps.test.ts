import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  countRows,
  finishedRun,
  testFolder,
  testLibrary,
  withDatabase,
} from '../support/library.ts';
import { TINY_MAP } from '../support/osm.ts';
import { threeStations } from '../support/scenarios.ts';

const countMaps = (library) =>
  withDatabase(library.status().path, (database) =>
    database.prepare("SELECT count(*) FROM parts WHERE field = 'map'").pluck().get(),
  );

function libraryFrom(fixture) {
  const folder = testFolder();
  const source = new URL(`../fixtures/formats/${fixture}`, import.meta.url);
  copyFileSync(source, join(folder, 'library.sqlite'));
  return testLibrary(folder);
}

it('stores a map once for all runs and variants, and drops it with the last of them', () => {
  const library = testLibrary();
  const scenario = threeStations({ map: TINY_MAP });
  const { id } = library.scenarios.create(scenario);
  finishedRun(library, id);
  library.scenarios.save(id, 1, { ...scenario, currency: 'EUR' });
  finishedRun(library, id);
  const variant = library.scenarios.duplicate(id);
  expect([countRows(library, 'snapshots'), countMaps(library)]).toEqual([2, 1]);
  const runs = library.runs.list({}).map((run) => library.runs.get(run.id));
  expect(runs.map((run) => run.scenario.map)).toEqual([TINY_MAP, TINY_MAP]);

  library.trash.put([id, variant.id]);
  library.trash.purge([id]);
  expect(library.scenarios.get(variant.id).scenario.map).toEqual(TINY_MAP);
  library.trash.purge([variant.id]);
  expect(countMaps(library)).toBe(0);
});

it('takes a map into a library of version 1, whose runs stay without one', () => {
  const { scenarios, runs } = libraryFrom('library-1.sqlite');
  const { id, revision, scenario, latestRun } = scenarios.get(scenarios.list()[1].id);
  scenarios.save(id, revision, { ...scenario, map: TINY_MAP });
  expect(scenarios.get(id).scenario).toEqual({ ...scenario, map: TINY_MAP });
  expect(runs.get(latestRun.id).scenario).not.toHaveProperty('map');
});

it('opens the map in a library of version 2', () => {
  const { scenarios } = libraryFrom('library-2.sqlite');
  const [{ id }] = scenarios.list({ trashed: true });
  expect(scenarios.get(id).scenario.map).toEqual(TINY_MAP);
});
