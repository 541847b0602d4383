import { afterAll, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { threeStations } from '../support/scenarios.ts';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

const press = (name) => app.page.getByRole('button', { name, exact: true }).click();

it('edits six operators, solves their market and exports its trace', async () => {
  const { page } = app;
  const { id } = await app.call('scenarios.create', { scenario: threeStations() });
  await app.goto(`/scenarios/${id}?tab=operators`);
  for (let added = 0; added < 4; added++) await press('Add a follower');
  await press('Move Follower 5 earlier');
  await press('Follower 2');
  await page.getByRole('group', { name: 'Follower 2' }).getByLabel('Car cost per day').fill('5');
  await press('Add a kind of traveller');
  await page.getByLabel('Only operators at both ends').check();
  expect(await page.getByRole('button', { name: 'Add a follower' }).count()).toBe(0);
  expect(await app.axe()).toEqual([]);
  const stored = async () => (await app.call('scenarios.get', { id })).scenario;
  await expect.poll(stored, { timeout: 20_000 }).toMatchObject({
    version: 2,
    choiceSet: 'present',
    travellers: [{ share: 0.5 }, { share: 0.5 }],
    operators: [{}, {}, { carPerDay: 5 }, {}, { name: 'Follower 5' }, { name: 'Follower 4' }],
  });

  await press('Study');
  await page.getByText('compares one operator with two, and this scenario has 6').waitFor();
  expect(await page.getByRole('button', { name: 'Start study' }).isDisabled()).toBe(true);
  await press('Cancel');

  await press('Solve');
  await page.getByLabel('Priority market').check();
  expect(await page.getByLabel('Genetic algorithm (CAGA)').isDisabled()).toBe(true);
  await press('Start solving');
  await page.getByText('Follower 4: gap to the bound').waitFor();
  await press('Export');
  const { bytes } = await app.savedFile(() =>
    page.getByRole('menuitem', { name: 'Search traces as CSV' }).click(),
  );
  expect(bytes.toString()).toContain('Follower 5 profit,Follower 5 bound');
  expect(app.errors).toEqual([]);
});
