import { afterAll, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { threeStations } from '../support/scenarios.ts';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

async function fillRange(legend, parameter, [from, to, step]) {
  const group = app.page.getByRole('group', { name: legend, exact: true });
  await group.getByRole('combobox').first().selectOption({ label: parameter });
  await group.getByLabel('From').fill(from);
  await group.getByLabel('To', { exact: true }).fill(to);
  await group.getByLabel('In steps of').fill(step);
}

it('sweeps two parameters, and opens a cell of the heat map as a run', async () => {
  const { page } = app;
  const { id } = await app.call('scenarios.create', { scenario: threeStations() });
  await app.goto(`/scenarios/${id}`);
  await page.getByRole('button', { name: 'Sweep', exact: true }).click();

  await fillRange('Vary', 'Price per km', ['1', '0', '1']);
  await page.getByText('must not end below its start').waitFor();
  expect(await page.getByRole('button', { name: 'Start sweep' }).isDisabled()).toBe(true);
  await fillRange('Vary', 'Price per km', ['0', '1', '1']);
  await page.getByLabel('Vary a second parameter').check();
  await fillRange('And vary', 'Car cost per day', ['16', '17', '1']);
  await page.getByText('4 runs').waitFor();
  expect(await app.axe()).toEqual([]);
  await page.getByRole('button', { name: 'Start sweep' }).click();

  // The known optimum is 185.8 with 3 cars at 17. Without a price per km, no trip pays.
  const table = page.getByRole('table', { name: 'Forecast by point' });
  await table.getByText('Optimal').nth(3).waitFor();
  await expect
    .poll(() => table.locator('tbody td:nth-child(4)').allInnerTexts(), { timeout: 20_000 })
    .not.toContain('');
  await page.getByRole('table', { name: 'The city’s view' }).waitFor();
  const profits = await table.locator('tbody td:nth-child(9)').allInnerTexts();
  expect(profits).toEqual(['0.00', '0.00', '188.80', '185.80']);
  expect(await page.getByText('Total demand does not respond to price').isVisible()).toBe(true);
  for (const scheme of ['dark', 'light']) {
    await app.setColorScheme(scheme);
    expect(await app.axe()).toEqual([]);
  }

  const heatMap = page.getByRole('img', { name: 'Chart: Forecast profit' });
  const { width, height } = await heatMap.boundingBox();
  await heatMap.click({ position: { x: 0.75 * width, y: 0.3 * height } });
  await page.waitForURL(/#\/runs\//);
  const run = await app.call('runs.get', { id: page.url().match(/runs\/([\w-]+)/)[1] });
  expect(run.point.values).toEqual([1, 17]);

  await app.goto('/sweeps');
  await page.getByRole('row', { name: /Price per km 0 to 1.*4 of 4/ }).waitFor();
  expect(app.errors).toEqual([]);
});
