import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  finishedRun,
  testFolder,
  testLibrary,
  thrownBy,
  withDatabase,
} from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';

function closedLibrary() {
  const folder = testFolder();
  const library = testLibrary(folder);
  const { id } = library.scenarios.create(threeStations());
  const runId = finishedRun(library, id);
  const { path } = library.status();
  const backup = library.backups.serialize();
  library.close();
  return { folder, path, id, runId, backup };
}

function overwriteTable(path, table) {
  const { page, size } = withDatabase(path, (database) => ({
    page: database.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table),
    size: database.pragma('page_size', { simple: true }),
  }));
  const bytes = readFileSync(path).fill(0xee, (page - 1) * size, page * size);
  // Raising the file's change counter makes an open connection read its pages again.
  bytes.writeUInt32BE(bytes.readUInt32BE(24) + 1, 24);
  writeFileSync(path, bytes);
}

const pragma = (setting) => (path) => withDatabase(path, (database) => database.pragma(setting));

const MISHAPS = [
  ['that is text', 'damaged', (path) => writeFileSync(path, 'Dear diary,\n'.repeat(100))],
  ['that is empty', 'damaged', (path) => writeFileSync(path, '')],
  ['that is one character', 'damaged', (path) => writeFileSync(path, '\n')],
  ['that is cut short', 'damaged', (path) => truncateSync(path, 20_000)],
  ['with a page overwritten', 'damaged', (path) => overwriteTable(path, 'results')],
  ["that is another program's", 'damaged', pragma('application_id = 7')],
  ['of a later release', 'newer', pragma('user_version = 99')],
];

describe.each(MISHAPS)('a library file %s', (_, state, spoil) => {
  it(`is named ${state}, is never written to, and is kept when a backup replaces it`, () => {
    const { folder, path, id, backup } = closedLibrary();
    spoil(path);
    const spoilt = readFileSync(path);

    const library = testLibrary(folder);
    expect(library.status()).toMatchObject({ state, message: expect.stringContaining(state) });
    expect(thrownBy(() => library.scenarios.create(threeStations()))).toMatchObject({
      code: 'storage',
      message: expect.stringContaining(path),
    });
    expect(library.settings.get('theme')).toBeNull();
    expect(readFileSync(path).equals(spoilt)).toBe(true);

    library.backups.restore('backup.sqlite', backup);
    expect(library.status().state).toBe('ready');
    expect(library.scenarios.get(id).scenario).toEqual(threeStations());
    const [kept] = readdirSync(join(folder, 'set-aside'));
    const keptBytes = readFileSync(join(folder, 'set-aside', kept, 'library.sqlite'));
    expect(keptBytes.equals(spoilt)).toBe(true);
  });
});

describe('a damaged library', () => {
  it('still gives up what is intact', () => {
    const { folder, path, id } = closedLibrary();
    overwriteTable(path, 'results');
    expect(testLibrary(folder).scenarios.get(id).scenario).toEqual(threeStations());
  });

  it('is noticed while open, and takes no more writes', () => {
    const { folder, path, runId } = closedLibrary();
    const library = testLibrary(folder);
    const events = [];
    library.subscribe((event) => events.push(event));
    overwriteTable(path, 'results');
    expect(() => library.runs.get(runId)).toThrow('is damaged');
    expect(events).toMatchObject([{ name: 'library.status', payload: { state: 'damaged' } }]);
    expect(() => library.settings.set('theme', 'dark')).toThrow('is damaged');
  });

  it('can give way to an empty one, which a sound library cannot', () => {
    const { folder, path } = closedLibrary();
    truncateSync(path, 20_000);
    const library = testLibrary(folder);
    library.backups.startEmpty();
    expect(library.scenarios.list()).toEqual([]);
    expect(readdirSync(join(folder, 'set-aside'))).toHaveLength(1);
    expect(() => library.backups.startEmpty()).toThrow('in working order');
  });

  it('shows no result in which a bit has changed, and stays usable', () => {
    const { folder, path, runId } = closedLibrary();
    const document = withDatabase(path, (database) =>
      database.prepare('SELECT document FROM results').pluck().get(),
    );
    const bytes = readFileSync(path);
    bytes[bytes.indexOf(document) + 60] ^= 1;
    writeFileSync(path, bytes);
    const library = testLibrary(folder);
    expect(() => library.runs.get(runId)).toThrow('The result of run 1 is damaged');
    library.runs.delete([runId]);
    expect(library.runs.list()).toEqual([]);
  });
});
