import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { openLibrary } from '../../src-core/library/library.ts';
import { temporaryFolder } from './folders.ts';
import { threeStationsResult } from './scenarios.ts';

/** The path of an empty folder that is removed when the test ends. */
export function testFolder() {
  const { path, remove } = temporaryFolder();
  onTestFinished(remove);
  return path;
}

/** A library that is closed when the test ends. */
export function testLibrary(directory = testFolder(), migrations = undefined) {
  const library = openLibrary(directory, migrations);
  onTestFinished(() => library.close());
  return library;
}

/** Finishes the next queued run as a worker would, with the optimum of `threeStations`. */
export function finishNext(library, { result = threeStationsResult(), trace = [] } = {}) {
  const id = library.jobs.claimNext();
  library.jobs.end(id, { state: 'finished', result }, trace);
  return id;
}

export function finishedRun(library, scenarioId, outcome = undefined) {
  library.runs.add(scenarioId, {});
  return finishNext(library, outcome);
}

export function addStudy(library, scenarioId, seeds = [1, 2]) {
  const members = seeds.map((seed) => ({ point: { seed }, request: { seed } }));
  return library.experiments.add({ scenarioId, kind: 'study', name: 'Study', spec: {}, members });
}

/** Opens a library's file as any other program might. */
export function withDatabase(path, work) {
  const database = new Sqlite(path);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

export const countRows = (library, table) =>
  withDatabase(library.status().path, (database) =>
    database.prepare(`SELECT count(*) FROM ${table}`).pluck().get(),
  );

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
