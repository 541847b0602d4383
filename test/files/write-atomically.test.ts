import * as fs from 'node:fs';
import promises from 'node:fs/promises';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { writeFileAtomically } from '../../src-core/files/write-atomically.ts';
import { spyOnBuiltin } from '../support/builtins.ts';
import { temporaryFolder } from '../support/folders.ts';

let folder;
beforeEach(() => {
  folder = temporaryFolder();
  fs.writeFileSync(folder.file('plan.csv'), 'old', { mode: 0o600 });
});
afterEach(() => folder.remove());

it('replaces a file and leaves nothing beside it', async () => {
  await writeFileAtomically(folder.file('plan.csv'), 'new');
  expect(fs.readFileSync(folder.file('plan.csv'), 'utf8')).toBe('new');
  expect(fs.readdirSync(folder.path)).toEqual(['plan.csv']);
});

it('keeps the old file, and no part of the new one, when the disk is full', async () => {
  spyOnBuiltin(promises, 'rename').mockRejectedValueOnce(
    Object.assign(new Error(), { code: 'ENOSPC' }),
  );
  await expect(writeFileAtomically(folder.file('plan.csv'), 'new')).rejects.toMatchObject({
    code: 'storage',
    message: `Cannot write ${folder.file('plan.csv')}: the disk is full.`,
  });
  expect(fs.readFileSync(folder.file('plan.csv'), 'utf8')).toBe('old');
  expect(fs.readdirSync(folder.path)).toEqual(['plan.csv']);
});

it.skipIf(process.platform === 'win32')(
  'writes through a link, and keeps a private file private',
  async () => {
    fs.symlinkSync('plan.csv', folder.file('latest.csv'));
    await writeFileAtomically(folder.file('latest.csv'), 'new');
    expect(fs.readFileSync(folder.file('plan.csv'), 'utf8')).toBe('new');
    expect(fs.statSync(folder.file('plan.csv')).mode & 0o777).toBe(0o600);
  },
);

it('names a missing folder', async () => {
  await expect(writeFileAtomically(folder.file('none', 'plan.csv'), '')).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringContaining('its folder does not exist'),
  });
});
