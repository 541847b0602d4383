import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MIGRATIONS } from '../../src-core/library/migrations/index.ts';
import {
  finishedRun,
  testFolder,
  testLibrary,
  thrownBy,
  withDatabase,
} from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';

const ADD_COLUMN = 'ALTER TABLE scenarios ADD COLUMN colour TEXT';
const names = (library) => library.scenarios.list().map(({ name }) => name);

function libraryWith(name, folder = testFolder(), migrations = MIGRATIONS) {
  const library = testLibrary(folder, migrations);
  library.scenarios.create(threeStations({ name }));
  return library;
}

const versionOf = (path) =>
  withDatabase(path, (database) => database.pragma('user_version', { simple: true }));

describe('a backup', () => {
  it('brings everything to another library, whose own content can be had back', () => {
    const source = libraryWith('Backed up');
    const runId = finishedRun(source, source.scenarios.list()[0].id);
    source.attachments.put(runId, 'replay', { days: [] }, { firstCome: [1] });
    source.settings.set('theme', 'dark');

    const target = libraryWith('Replaced');
    target.backups.restore('backup.sqlite', source.backups.serialize());
    expect(names(target)).toEqual(['Backed up']);
    expect(target.runs.get(runId)).toEqual(source.runs.get(runId));
    expect(target.settings.get('theme')).toBe('dark');

    const [safety] = target.backups.list();
    expect(safety.reason).toBe('before-restore');
    target.backups.restoreAutomatic(safety.name);
    expect(names(target)).toEqual(['Replaced']);
  });

  it('is not overwritten by an editor that was open before the restore', () => {
    const library = libraryWith('Open');
    const [{ id, revision }] = library.scenarios.list();
    library.backups.restore('backup.sqlite', library.backups.serialize());
    const save = () => library.scenarios.save(id, revision, threeStations());
    expect(thrownBy(save).code).toBe('conflict');
  });

  const newer = () => testLibrary(undefined, [...MIGRATIONS, ADD_COLUMN]).backups.serialize();
  it.each([
    ['empty', () => new Uint8Array(), 'is not a backup'],
    ['a scenario file', () => Buffer.from(JSON.stringify(threeStations())), 'is not a backup'],
    ['cut short', (whole) => whole.subarray(0, whole.length / 2), 'is damaged or incomplete'],
    ['overwritten in part', (whole) => whole.fill(7, 20_000, 40_000), 'is damaged or incomplete'],
    ['of a later release', newer, 'was written by a newer release'],
  ])('that is %s is refused, and changes nothing', (_, makeBytes, cause) => {
    const folder = testFolder();
    const library = libraryWith('Untouched', folder);
    const before = readFileSync(library.status().path);
    const bytes = makeBytes(library.backups.serialize());
    expect(thrownBy(() => library.backups.restore('mine.sqlite', bytes))).toMatchObject({
      code: 'bad-input',
      message: expect.stringContaining(`mine.sqlite ${cause}`),
    });
    expect(readFileSync(library.status().path).equals(before)).toBe(true);
    expect(names(library)).toEqual(['Untouched']);
    expect(readdirSync(join(folder, 'processes')).join()).not.toContain('.tmp');
  });

  it('that would be too large to hand over says what to do instead', () => {
    expect(() => libraryWith('Large').backups.serialize(1000)).toThrow('Quit, and copy');
  });

  it('is restored by its listed name only, never by a path', () => {
    const restore = () => libraryWith('Any').backups.restoreAutomatic('../library.sqlite');
    expect(thrownBy(restore).code).toBe('not-found');
  });

  it('is made once a day where there is something to lose, and five are kept', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01T09:00Z') });
    onTestFinished(() => vi.useRealTimers());
    const library = testLibrary();
    await library.backups.keepDaily();
    expect(library.backups.list()).toEqual([]);

    library.scenarios.create(threeStations({ name: 'Daily' }));
    for (let halfDay = 0; halfDay < 14; halfDay++) {
      await library.backups.keepDaily();
      vi.setSystemTime(Date.now() + 12 * 3_600_000);
    }
    const backups = library.backups.list();
    expect(backups.map(({ createdAt }) => createdAt)).toEqual(
      [7, 6, 5, 4, 3].map((day) => `2030-01-0${day}T09:00:00.000Z`),
    );
    library.backups.restoreAutomatic(backups[0].name);
    expect(names(library)).toEqual(['Daily']);
  });
});

describe('a migration', () => {
  it('is preceded by a backup of the older version, which can be restored', () => {
    const folder = testFolder();
    libraryWith('Old', folder).close();
    const library = testLibrary(folder, [...MIGRATIONS, ADD_COLUMN]);
    const [backup, ...others] = library.backups.list();
    expect([backup.reason, others]).toEqual(['before-migration', []]);
    expect(versionOf(join(folder, 'backups', backup.name))).toBe(MIGRATIONS.length);
    expect(versionOf(library.status().path)).toBe(MIGRATIONS.length + 1);

    library.backups.restoreAutomatic(backup.name);
    expect(names(library)).toEqual(['Old']);
    expect(versionOf(library.status().path)).toBe(MIGRATIONS.length + 1);
  });

  it('that fails is never skipped, and undoes those before it', () => {
    const folder = testFolder();
    libraryWith('Old', folder).close();
    const before = readFileSync(join(folder, 'library.sqlite'));
    const library = testLibrary(folder, [...MIGRATIONS, ADD_COLUMN, 'DROP TABLE nowhere']);
    expect(library.status()).toMatchObject({
      state: 'unavailable',
      message: expect.stringContaining('no such table: nowhere'),
    });
    expect(readFileSync(library.status().path).equals(before)).toBe(true);
  });

  it('by a later release ends the writes of a release that is still open', () => {
    const folder = testFolder();
    const older = libraryWith('Old', folder);
    testLibrary(folder, [...MIGRATIONS, ADD_COLUMN]);
    expect(() => older.settings.set('theme', 'dark')).toThrow('newer release');
    expect(older.status().state).toBe('newer');
  });
});
