import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import {
  csv,
  FIELDS,
  grid,
  PLAIN_COLUMNS,
  STATION_CSV,
  STATIONS,
  TRIPS,
} from '../import/orders.ts';
import { startApp } from '../support/app.ts';
import { temporaryFolder } from '../support/folders.ts';
import { threeStations } from '../support/scenarios.ts';

let app;
let folder;
beforeAll(async () => {
  folder = temporaryFolder();
  app = await startApp();
});
afterAll(async () => {
  await app.close();
  folder.remove();
});

/** 14 and 15 March become 01/03 and 02/03, which could as well be in January and February. */
const ambiguous = (field) => (order) =>
  field(order).replace(/2022-03-(\d\d)/, (_, day) => `0${day - 13}/03/2022`);

const ORDERS = csv(
  grid(
    {
      'Customer name': () => 'Private Person',
      Start: ambiguous(FIELDS.start),
      End: ambiguous(FIELDS.end),
      From: FIELDS.fromId,
      Whither: FIELDS.toId,
    },
    TRIPS,
  ),
);

async function chooseFiles(orders = ORDERS) {
  const paths = Object.entries({ 'march.csv': orders, 'stations.csv': STATION_CSV }).map(
    ([name, content]) => {
      writeFileSync(folder.file(name), content);
      return folder.file(name);
    },
  );
  await app.goto('/import');
  await app.chooseFiles(
    () => app.page.getByRole('button', { name: 'Choose files' }).click(),
    paths,
  );
}

it('takes a trip file to a saved scenario, and remembers its columns', async () => {
  const { page } = app;
  await app.call('scenarios.create', { scenario: threeStations({ currency: 'EUR' }) });
  await chooseFiles();

  await page.getByText('Choose a column for the destination.').waitFor();
  await page.getByLabel('Role of Whither').selectOption({ label: 'Destination id' });
  expect(await app.axe()).toEqual([]);
  await page.getByRole('button', { name: 'Continue' }).click();

  const question = page.getByRole('group', { name: 'Question' });
  await question.getByLabel('Date order').selectOption({ label: 'Day, month, year' });
  await page.getByText(/1\s?–\s?2 Mar 2022/).waitFor();
  await page.getByLabel('Closes').selectOption('22:00');
  await page.getByRole('row', { name: /Outside the operating hours.*march\.csv line 7/ }).waitFor();
  await page.getByLabel('Name', { exact: true }).fill('March');
  expect(await app.axe()).toEqual([]);
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.getByLabel('Prices from').selectOption({ label: 'Three stations' });
  expect(await app.call('scenarios.list', {})).toHaveLength(1);

  await page.getByRole('button', { name: 'Save scenario' }).click();
  await page.getByRole('heading', { name: 'March', level: 1 }).waitFor();
  const [{ id }] = await app.call('scenarios.list', {});
  const record = await app.call('scenarios.get', { id });
  expect(record.scenario).toMatchObject({
    currency: 'EUR',
    stations: STATIONS,
    time: { steps: 16 },
    demand: { length: 4 },
    history: { length: 2 },
  });
  expect(JSON.stringify(record)).not.toContain('Private');

  await app.restart();
  await chooseFiles();
  await app.page.getByText('Columns as you chose them').waitFor();
  expect(await app.page.getByLabel('Role of Whither').inputValue()).toBe('toId');
  expect(app.errors).toEqual([]);
});

it('filters rows, keeps days of the week, and marks example prices until they are confirmed', async () => {
  const { page } = app;
  const orders = csv(grid({ ...PLAIN_COLUMNS, plan: FIELDS.word }));
  const save = async (isConfirmed) => {
    await app.restart();
    await chooseFiles(orders);
    await page.getByRole('button', { name: 'Filter rows' }).click();
    await page.getByLabel('Is one of').fill('casual');
    await page.getByRole('button', { name: 'Continue' }).click();
    await page.getByLabel('Tue').uncheck();
    await page.getByRole('row', { name: /Not on the chosen days/ }).waitFor();
    await page.getByRole('button', { name: 'Continue' }).click();
    await page.getByLabel('Unlock fee').fill('2.5');
    await page.getByLabel('These are our prices').setChecked(isConfirmed);
    expect(await app.axe()).toEqual([]);
    await page.getByRole('button', { name: 'Save scenario' }).click();
    await page.getByRole('heading', { name: /^march/, level: 1 }).waitFor();
    const [{ id }] = await app.call('scenarios.list', {});
    return (await app.call('scenarios.get', { id })).scenario;
  };

  expect(await save(false)).toMatchObject({
    pricesUnconfirmed: true,
    operators: [{ name: 'Our service', unlockFee: 2.5 }],
    importedFrom: { used: 2, skipped: { filtered: 3, 'outside-days': 1 } },
  });
  expect((await save(true)).pricesUnconfirmed).toBeUndefined();
  expect(app.errors).toEqual([]);
});
