import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { withDatabase } from '../support/library.ts';
import { THREE_STATIONS_PATH, threeStations } from '../support/scenarios.ts';

let app, page;
beforeAll(async () => {
  app = await startApp();
  page = app.page;
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const button = (name) => page.getByRole('button', { name, exact: true });
const heading = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
const listed = () => page.locator('tbody a.name').allInnerTexts();
const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

async function act(scenario, action) {
  await button(`Actions for ${scenario}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

async function drop(name, text) {
  const dataTransfer = await page.evaluateHandle(
    (dropped) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([dropped.text], dropped.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

it('offers samples at first, then renames, tags, duplicates, finds, trashes and restores', async () => {
  await heading('Try a sample');
  expect(await app.axe()).toEqual([]);
  await page.getByRole('button', { name: /^Five stations/ }).click();
  await heading('Five stations (synthetic)');
  await page.keyboard.press('ControlOrMeta+1');

  await act('Five stations (synthetic)', 'Rename');
  await page.getByLabel('Name', { exact: true }).fill('<b>Town</b>');
  await page.getByLabel('Tags', { exact: true }).fill('2030, base');
  await button('Save').click();
  await expect
    .poll(() => page.locator(':focus').getAttribute('aria-label'))
    .toBe('Actions for <b>Town</b>');
  await act('<b>Town</b>', 'Duplicate');
  await heading('<b>Town</b> (variant)');
  await page.getByRole('link', { name: 'Back to the library' }).click();
  await expect.poll(listed).toEqual(['<b>Town</b> (variant)', '<b>Town</b>']);
  await button('Name').click();
  await expect.poll(listed).toEqual(['<b>Town</b>', '<b>Town</b> (variant)']);
  expect(await app.axe()).toEqual([]);

  await page.getByLabel('Search').fill('base variant');
  await expect.poll(listed).toEqual(['<b>Town</b> (variant)']);
  await page.getByLabel('Search').fill('');
  await act('<b>Town</b>', 'Move to trash');
  await act('<b>Town</b> (variant)', 'Move to trash');
  await page.getByRole('tab', { name: 'Trash' }).click();
  await button('Restore <b>Town</b>').click();
  await button('Delete <b>Town</b> (variant) for good').click();
  await button('Delete').click();
  await heading('The trash is empty');
  expect(await app.call('scenarios.list')).toMatchObject([
    { name: '<b>Town</b>', tags: ['2030', 'base'] },
  ]);
});

it('names what is wrong with bad files, and leaves the library as it was', async () => {
  const before = await app.call('scenarios.list');
  const valid = threeStations();
  const json = (changes) => JSON.stringify({ ...valid, ...changes });
  const cases = [
    ['cut.json', json({}).slice(0, 90), /cut\.json is not valid JSON/],
    ['station.json', json({ demand: [{ ...valid.demand[0], to: 'Z' }] }), /unknown station "Z"/],
    ['step.json', json({ demand: [{ ...valid.demand[0], step: 9 }] }), /outside the day/],
    [
      'price.json',
      json({ operators: [{ ...valid.operators[0], carPerDay: -1 }] }),
      /must not be negative/,
    ],
    ['newer.json', json({ version: 99 }), /is 99, newer than the version/],
  ];
  await app.goto('/');
  for (const [name, text, message] of cases) {
    await app.chooseFiles(() => button('Open file…').click(), file(name, text));
    await page.getByRole('alert').getByText(message).waitFor();
  }
  expect(await app.call('scenarios.list')).toEqual(before);
});

it('opens a dropped scenario, exports it unchanged, and hands other files to the import', async () => {
  await drop('three.json', readFileSync(THREE_STATIONS_PATH, 'utf8'));
  await heading('Three stations');
  const { name, bytes } = await app.savedFile(() => page.keyboard.press('ControlOrMeta+E'));
  expect([name, JSON.parse(bytes)]).toEqual(['Three stations.json', threeStations()]);

  await drop('dropped-orders.csv', 'from,to,start\nA,B,2022-02-01T08:00\n');
  await page.getByText('dropped-orders.csv').first().waitFor();
  expect(page.url()).toContain('#/import');
});

it('remembers the theme, names a newer and a damaged library, and restores a backup', async () => {
  await app.call('scenarios.create', { scenario: threeStations({ name: 'Kept' }) });
  await app.goto('/settings');
  await page.getByLabel('Dark').check();
  const backup = await app.savedFile(() => button('Back up to a file…').click());
  await app.restart('/settings');
  await heading('Appearance');
  expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
  expect(await app.axe()).toEqual([]);

  const path = join(app.libraryDirectory, 'library.sqlite');
  await app.restart('/', () =>
    withDatabase(path, (database) => database.pragma('user_version = 99')),
  );
  await page.getByText('The library is from a newer version').waitFor();
  await app.restart('/', () => writeFileSync(path, 'Not a library.\n'.repeat(100)));
  await page.getByText('The library is damaged', { exact: true }).waitFor();

  await app.chooseFiles(
    () => button('Restore from a file…').click(),
    file(backup.name, backup.bytes),
  );
  await button('Restore').click();
  await expect.poll(listed).toContain('Kept');
});
