import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { callHeader, encodeMessage } from '../../src-core/api/contract/wire.ts';
import { startCoreThread } from '../../src-core/hosts/core-thread.ts';
import { testFolder, testLibrary } from '../support/library.ts';
import { clientOf } from '../support/link-client.ts';

function start(folder, script) {
  const link = startCoreThread(folder, script);
  onTestFinished(() => link.close());
  return { link, ...clientOf(link) };
}

it('waits for a lock without holding up the host, and leaves the library closed', async () => {
  const folder = testFolder();
  const { link, call } = start(folder);
  const other = new Sqlite((await call('library.status')).path);
  other.exec('BEGIN IMMEDIATE');
  const adding = call('samples.add', { id: 'tiny' });
  // A core on this thread would never let the lock be released.
  await sleep(200);
  other.exec('COMMIT').close();
  const { id } = await adding;

  await link.close();
  await expect(call('app.info')).rejects.toThrow('The app is closing.');
  expect(testLibrary(folder).scenarios.list()).toMatchObject([{ id }]);
});

it('fails the calls of a thread that dies, and starts another for the next', async () => {
  const script = join(testFolder(), 'dies-once.mjs');
  const real = new URL('../../src-core/hosts/core.worker.ts', import.meta.url);
  writeFileSync(
    script,
    `import { workerData } from 'node:worker_threads';
     if (!workerData.isRestart) throw new Error('A fault.');
     await import('${real}');`,
  );
  const { call, on } = start(testFolder(), pathToFileURL(script));
  await expect(call('app.info')).rejects.toThrow('stopped unexpectedly: A fault.');
  const status = new Promise((resolve) => on('library.status', resolve));
  expect(await call('scenarios.list')).toEqual([]);
  expect(await status).toMatchObject({ state: 'ready' });
});

it('reads the name of a call without its arguments', () => {
  const bytes = encodeMessage({ id: '7', name: 'library.restore', args: new Uint8Array(999) });
  expect(callHeader(bytes.subarray(0, 40))).toEqual({ id: '7', name: 'library.restore' });
  expect(callHeader(new Uint8Array([0xc1, 0xc1]))).toBeUndefined();
});
