import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { withDatabase } from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';

let app, page;
beforeAll(async () => {
  app = await startApp();
  page = app.page;
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const button = (name) => page.getByRole('button', { name, exact: true });
const openTab = (name) => page.getByRole('tab', { name }).click();
const cell = (row, column) => page.locator(`[row-id="${row}"] [col-id="${column}"]`);
const leaderFare = () => page.getByRole('group', { name: 'Leader' }).getByLabel('Price per km');
const openId = () => /scenarios\/([^?]+)/.exec(page.url())[1];

async function saved() {
  await page.getByText(/^Saved/).waitFor();
  return app.call('scenarios.get', { id: openId() });
}

async function edit(tab, scenario = threeStations()) {
  const { id } = await app.call('scenarios.create', { scenario });
  await app.goto(`/scenarios/${id}?tab=${tab}`);
  await page.getByRole('heading', { name: scenario.name, level: 1 }).waitFor();
  return id;
}

async function typeIn(target, text) {
  await target.dblclick();
  await page.locator('.ag-cell-inline-editing input').fill(text);
  await page.keyboard.press('Enter');
}

async function paste(text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

it('goes from a blank scenario to a solved plan', async () => {
  await page.getByRole('button', { name: /^Blank scenario/ }).click();
  await page.getByLabel('Name, latitude and longitude').fill('Square, 40.1, 116.05');
  await button('Create scenario').click();
  await cell(0, 1).click();
  await paste('Name;Capacity;Lat;Lon\nHarbour;10;40;116\nUniversity;10;40,2;116,1\n');
  await page.getByLabel('Replace what is there').check();
  expect(await app.axe()).toEqual([]);
  await button('Paste').click();
  await page.getByRole('option', { name: 'University, 10 spaces' }).waitFor();

  await openTab('Demand');
  await button('Add trips…').click();
  await page.getByLabel('And as many back').check();
  await button('Add').click();
  await typeIn(cell(0, 3), '2');
  await page.getByText('37 trips a day', { exact: true }).waitFor();
  expect(await app.axe()).toEqual([]);

  const id = openId();
  await page.keyboard.press('ControlOrMeta+Enter');
  await button('Start solving').click();
  await page.waitForURL(/#\/runs\//);
  await page.getByText('Optimal', { exact: true }).first().waitFor();
  const { latestRun, scenario } = await app.call('scenarios.get', { id });
  expect(latestRun.scenarioEdited).toBe(false);
  expect(latestRun.profits[0]).toBeGreaterThan(0);
  expect(scenario.stations[1]).toMatchObject({ name: 'University', lat: 40.2, lon: 116.1 });
});

it('edits, undoes, and finds it all after a restart, an invalid draft included', async () => {
  const id = await edit('stations', threeStations({ name: 'Restarted' }));
  await typeIn(cell(0, 0), 'AIR');
  await typeIn(cell(1, 2), 'many');
  await page.getByText('Capacity (spaces) cannot be “many”. Enter a number.').waitFor();
  await cell(2, 1).click();
  await page.keyboard.press('Space');
  await button('Delete 1 row').waitFor();
  await page.keyboard.press('Delete');
  await page.getByText('Stations: 3 → 2. Demand rows: 4 → 1.').waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  await cell(2, 1).getByText('Campus').waitFor();

  await openTab('Operators');
  await leaderFare().fill('-2');
  expect((await saved()).hasDraft).toBe(true);
  await app.restart(`/scenarios/${id}`);

  await cell(0, 0).getByText('AIR').waitFor();
  expect(await button('Solve').isDisabled()).toBe(true);
  await button('Show').click();
  await page.getByRole('alert').getByText('Must not be negative.').waitFor();
  expect(await app.axe()).toEqual([]);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('2,5');
  await page.getByLabel('Share limit').pressSequentially('150');
  await page.getByRole('link', { name: 'Library', exact: true }).click();
  await page.getByRole('heading', { name: 'Library' }).waitFor();

  const { scenario, hasDraft } = await app.call('scenarios.get', { id });
  expect([hasDraft, scenario.maxSpaceShare]).toEqual([false, undefined]);
  expect(scenario.operators[0].pricePerKm).toBe(2.5);
  expect(scenario.demand.map(({ from }) => from)).toEqual(['AIR', 'C', 'B', 'AIR']);
});

it('moves, adds and deletes stations on the map, by pointer and by keyboard', async () => {
  const stations = threeStations().stations.map((station, at) => ({
    ...station,
    lat: 50 + (at % 2) / 10,
    lon: 10 + at / 10,
  }));
  await edit('stations', threeStations({ name: 'Mapped', stations, distanceKm: undefined }));
  const { x, y } = await page.getByRole('option', { name: /Airport/ }).boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 5, y + 65, { steps: 3 });
  await page.mouse.up();
  for (const key of ['ArrowRight', 'ArrowUp', 'Delete', 'a', 'Shift+ArrowUp']) {
    await page.keyboard.press(key);
  }
  const [airport, , added, ...rest] = (await saved()).scenario.stations;
  expect(airport.lat).toBeLessThan(49.99);
  expect(airport.lon).toBeCloseTo(10, 3);
  expect([added.name, rest]).toEqual(['Station 3', []]);
  expect(added.lat).toBeGreaterThan(50.051);

  const line = [
    [10, 50],
    [10.2, 50.1],
  ];
  const buffer = Buffer.from(JSON.stringify({ type: 'LineString', coordinates: line }));
  await button('Streets').click();
  await app.chooseFiles(() => page.getByRole('menuitem', { name: /Load/ }).click(), {
    name: 'river.geojson',
    mimeType: 'application/json',
    buffer,
  });
  await button('Undo: load backdrop').waitFor();
  expect((await saved()).scenario.backdrop).toEqual([line]);
});

it('shows a name that looks like markup as text, in the grid, its tooltip and the map', async () => {
  const name = '<img src=x> and a name too long for its column';
  const stations = threeStations().stations.with(0, { id: 'A', name, capacity: 2 });
  await edit('stations', threeStations({ name: 'Marked up', stations }));
  await cell(0, 1).hover();
  await page.locator('.ag-tooltip').getByText(name).waitFor();
  expect(await page.locator('main img, .ag-tooltip img').count()).toBe(0);
});

it('scales the demand and changes the steps, saying first what that does', async () => {
  await edit('demand', threeStations({ name: 'Reshaped' }));
  await button('Scale…').click();
  await page.getByLabel('Scale to').fill('200');
  await page.getByText('Trips a day: 8 → 16.').waitFor();
  await page.keyboard.press('Enter');

  await openTab('Day and speed');
  await button('Change hours or steps…').click();
  await page.getByLabel('Lasts').fill('4');
  await page.getByLabel('Step length').fill('30');
  await page.getByText('This removes 4 trips a day.').waitFor();
  await button('Change').click();
  const { time, demand } = (await saved()).scenario;
  expect(time).toEqual({ start: '06:00', stepMinutes: 30, steps: 8 });
  expect(demand.map(({ step }) => step)).toEqual([0, 1, 0, 1, 4, 5]);
});

it('pins cars, points at a pin that cannot hold, and copies rows', async () => {
  await edit('pins', threeStations({ name: 'Pinned' }));
  await cell(0, 2).click();
  await paste('2\t1\n9\t');
  await button('Show').click();
  await page
    .getByRole('alert')
    .getByText(/has room for 4/)
    .waitFor();
  await page.keyboard.press('Delete');
  await button('Show').waitFor({ state: 'detached' });
  expect((await saved()).scenario.operators[0].pins).toEqual([
    { station: 'A', spaces: 2, cars: 1 },
  ]);

  await button('Copy rows for a spreadsheet').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('Airport\t2\t2\t1');
});

it('keeps an edit on screen when the library refuses it, and when another window got there first', async () => {
  const id = await edit('operators', threeStations({ name: 'Troubled' }));
  const alter = (sql) =>
    withDatabase(join(app.libraryDirectory, 'library.sqlite'), (database) => database.exec(sql));

  const refuseWrites = () =>
    alter("CREATE TRIGGER refuse BEFORE UPDATE ON scenarios BEGIN SELECT RAISE(ABORT, 'No'); END");

  refuseWrites();
  await leaderFare().fill('3');
  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByRole('dialog', { name: 'Leave without saving?' }).getByText('Cancel').click();
  await page.getByText('Your changes are on screen, but not saved').waitFor();
  alter('DROP TRIGGER refuse');
  await button('Try again').click();
  expect((await saved()).scenario.operators[0].pricePerKm).toBe(3);

  // The refusal keeps the edit unsaved until the other window has had its turn.
  refuseWrites();
  await leaderFare().fill('4');
  await button('Try again').waitFor();
  alter(`DROP TRIGGER refuse; UPDATE scenarios SET revision = revision + 1 WHERE id = '${id}'`);
  await button('Try again').click();
  await button('Keep mine as a variant').click();
  await page.getByRole('heading', { name: 'Troubled (my edits)' }).waitFor();
  expect((await saved()).scenario.operators[0].pricePerKm).toBe(4);
});
