import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../../src-core/library/migrations/index.ts';
import { ScenarioStore } from '../../src-core/library/scenarios.ts';
import { Connection } from '../../src-core/library/storage/connection.ts';
import { libraryFolder } from '../../src-core/library/storage/folder.ts';
import { testFolder, testLibrary, thrownBy } from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';

const TRY_SAVE = fileURLToPath(new URL('./processes/try-save.ts', import.meta.url));
const isWindows = process.platform === 'win32';

function closedLibrary() {
  const folder = testFolder();
  const library = testLibrary(folder);
  library.scenarios.create(threeStations({ name: 'Before' }));
  library.close();
  return folder;
}

function trySave(folder, { as = 'self', fileBlocks = 'unlimited' }) {
  const command = [process.execPath, TRY_SAVE, folder, as];
  const script = `ulimit -f ${fileBlocks} && exec "$@"`;
  return JSON.parse(execFileSync('sh', ['-c', script, 'sh', ...command], { encoding: 'utf8' }));
}

describe('a full disk', () => {
  it('refuses an edit clearly, keeps the last one, and takes the edit once there is room', () => {
    const folder = libraryFolder(closedLibrary(), MIGRATIONS);
    const connection = new Connection(folder);
    onTestFinished(() => {
      connection.close();
      folder.presence.leave();
    });
    const scenarios = new ScenarioStore(connection);
    const [{ id }] = scenarios.list();
    const large = threeStations({ name: 'After', padding: randomBytes(50_000).toString('hex') });
    const limitPages = (pages) => connection.use((db) => db.pragma(`max_page_count = ${pages}`));

    limitPages(1);
    expect(thrownBy(() => scenarios.save(id, 1, large))).toMatchObject({
      code: 'storage',
      message: expect.stringMatching(/disk .* is full\. Free some space/),
    });
    expect(scenarios.get(id)).toMatchObject({ name: 'Before', revision: 1 });
    limitPages(1_000_000);
    expect(scenarios.save(id, 1, large).summary).toMatchObject({ name: 'After', revision: 2 });
  });

  it.skipIf(isWindows)('leaves the library whole when the system refuses a write midway', () => {
    const folder = closedLibrary();
    const fileBlocks = statSync(join(folder, 'library.sqlite')).size / 512 + 16;
    const { error, names } = trySave(folder, { fileBlocks });
    expect(error).toMatchObject({ code: 'storage', message: expect.stringMatching(/disk .*full/) });
    expect(names).toEqual(['Before']);
    expect(testLibrary(folder).status().state).toBe('ready');
  });
});

describe.skipIf(isWindows)('a read-only folder', () => {
  function makeReadOnly(folder) {
    chmodSync(folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o755));
    return folder;
  }

  it('is read, and refuses an edit clearly', () => {
    expect(trySave(makeReadOnly(closedLibrary()), { as: 'unprivileged' })).toMatchObject({
      state: 'read-only',
      names: ['Before'],
      error: { code: 'storage', message: expect.stringContaining('its folder is read-only') },
    });
  });

  it('is named where no library can be created in it', () => {
    expect(trySave(makeReadOnly(testFolder()), { as: 'unprivileged' })).toMatchObject({
      state: 'unavailable',
      error: { code: 'storage', message: expect.stringContaining('its folder is read-only') },
    });
  });
});

describe('a library in the wrong place', () => {
  it('says why it cannot open where its folder is a file, and opens once that is mended', () => {
    const folder = join(testFolder(), 'library');
    writeFileSync(folder, '');
    const library = testLibrary(folder);
    expect(library.status()).toMatchObject({
      state: 'unavailable',
      message: expect.stringContaining(`${folder} is a file, and a library needs a folder`),
    });
    renameSync(folder, `${folder}.txt`);
    library.reopen();
    expect(library.scenarios.list()).toEqual([]);
  });

  it.skipIf(isWindows)('acknowledges no edit after its file was moved away', () => {
    const library = testLibrary(closedLibrary());
    const { path } = library.status();
    renameSync(path, `${path}.moved`);
    expect(() => library.settings.set('theme', 'dark')).toThrow('was moved or deleted');
  });
});
