import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import {
  readDocumentFile,
  readResultFile,
  readScenarioFile,
} from '../../src-core/files/documents.ts';
import { MIGRATIONS } from '../../src-core/library/migrations/index.ts';
import { checkResult } from '../../src-core/model/check/check.ts';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { RESULT_VERSION } from '../../src-core/model/result.ts';
import { unknownFields } from '../../src-core/model/scenario-schema.ts';
import { SCENARIO_VERSION } from '../../src-core/model/scenario.ts';
import { parseStudy, STUDY_VERSION } from '../../src-core/model/study/study.ts';
import { parseSweep, SWEEP_VERSION } from '../../src-core/model/sweep/sweep.ts';
import { runInState, testCore } from '../support/core.ts';
import { testFolder, testLibrary, withDatabase } from '../support/library.ts';

// What each release wrote. These files never change: a new version of a format adds its own.
const FORMATS = fileURLToPath(new URL('../fixtures/formats', import.meta.url));
const fixture = (name) => join(FORMATS, name);
const fixturesOf = (format) => readdirSync(FORMATS).filter((name) => name.startsWith(format));

const scenario = readScenarioFile(fixture('scenario-1.json'));

/** Every field but the version, which a later release raises as it reads. */
const contentOf = (name) => ({
  ...JSON.parse(readFileSync(fixture(name), 'utf8')),
  version: expect.any(Number),
});

it.each([
  ['library', MIGRATIONS.length],
  ['scenario', SCENARIO_VERSION],
  ['result', RESULT_VERSION],
  ['study', STUDY_VERSION],
  ['sweep', SWEEP_VERSION],
])('has a fixture of every version of the %s format', (format, latest) => {
  const versions = new Set(fixturesOf(format).map((name) => Number(name.match(/\d+/)[0])));
  expect(versions).toEqual(new Set(Array.from({ length: latest }, (_, index) => index + 1)));
});

it.each(fixturesOf('scenario'))('reads every field of %s', (name) => {
  const read = readScenarioFile(fixture(name));
  expect(read).toEqual(contentOf(name));
  expect(unknownFields(read)).toEqual([]);
});

it.each(fixturesOf('result'))('reads every field of %s, which still passes the check', (name) => {
  const result = readResultFile(fixture(name));
  expect(result).toEqual(contentOf(name));
  const solved =
    result.plans.length > 2 ? readScenarioFile(fixture('scenario-2-rivals.json')) : scenario;
  expect(checkResult(solved, result)).toEqual([]);
});

it.each(fixturesOf('study'))('reads the scenario, spec and checked results of %s', (name) => {
  const { scenario, spec, results } = contentOf(name);
  expect(readDocumentFile(fixture(name), parseStudy)).toEqual({ scenario, spec, results });
  expect(results).toHaveLength(3);
});

it.each(fixturesOf('sweep'))('reads every field of %s', (name) => {
  expect(readDocumentFile(fixture(name), parseSweep)).toEqual(contentOf(name));
});

describe.each(fixturesOf('library'))('%s', (name) => {
  function folderWithCopy() {
    const folder = testFolder();
    copyFileSync(fixture(name), join(folder, 'library.sqlite'));
    return folder;
  }

  it('migrates to the tables of a new library', () => {
    const tables = (library) =>
      withDatabase(library.status().path, (database) =>
        database.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all(),
      );
    expect(tables(testLibrary(folderWithCopy()))).toEqual(tables(testLibrary()));
  });

  it('has its scenarios, draft, trash and settings', () => {
    const { scenarios, settings } = testLibrary(folderWithCopy());
    const [variant, original] = scenarios.list().map(({ id }) => scenarios.get(id));
    expect(original.scenario).toEqual({ ...scenario, closing: 'open' });
    expect(original).toMatchObject({
      tags: ['synthetic', 'fixture'],
      notes: 'Two lines\nof notes',
      size: { stations: 3, trips: 11, historyDays: 2 },
      latestRun: { scenarioEdited: true },
    });
    expect(variant).toMatchObject({ variantOf: { id: original.id }, draft: { speedKmh: -1 } });
    expect(scenarios.list({ trashed: true })).toMatchObject([{ name: 'In the trash' }]);
    expect(settings.get('example')).toEqual({ nested: [1, 'two'] });
  });

  it('has its finished runs, each with its options, checked result, figures and trace', () => {
    const { runs } = testLibrary(folderWithCopy());
    const finished = runs.list({ states: ['finished'] }).map(({ id }) => runs.get(id));
    expect(finished).toHaveLength(8);
    for (const run of finished) {
      expect(checkResult(run.scenario, run.result)).toEqual([]);
      expect(resolveOptions(run.scenario, run.options)).toMatchObject(run.options);
      expect(run.figures.profits).toEqual(run.result.plans.map((plan) => plan.profit));
      expect(runs.trace(run.id).at(-1).kind).toBe(run.engine === 'caga' ? 'generation' : 'search');
    }
    const first = finished.at(-1);
    expect(first.scenario).toEqual(scenario);
    expect(first.attachments.replay.days).toHaveLength(2);
    expect(first.replayed).toEqual(first.attachments.replay.meanProfit);
  });

  it('resumes its unfinished sweep, and reports on its replay, study and sweep', async () => {
    const core = testCore(folderWithCopy());
    const standalone = await core.call('runs.list', { standalone: true });
    expect(standalone.slice(0, 2).map((run) => run.state)).toEqual(['interrupted', 'cancelled']);
    const [unfinished, sweep, study] = await core.call('experiments.list');
    const [resumed] = await core.call('runs.list', { experimentId: unfinished.id });
    await runInState(core, resumed.id, 'finished');

    const { markets } = await core.call('studies.summary', { id: study.id });
    expect(Object.keys(markets)).toEqual(['single', 'priority', 'choice']);
    for (const [subject, heading] of [
      [{ runIds: [standalone.at(-1).id] }, /first come/i],
      [{ experimentId: study.id }, /priority/i],
      [{ experimentId: sweep.id }, /price per km/i],
    ]) {
      const { bytes } = await core.call('reports.export', { subject, format: 'html' });
      expect(new TextDecoder().decode(bytes)).toMatch(heading);
    }
  });
});
