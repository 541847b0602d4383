import { afterAll, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { asXml, seasideTown } from '../support/osm.ts';

let app, page;
beforeAll(async () => {
  app = await startApp();
  page = app.page;
});
afterAll(() => app.close());

const button = (name) => page.getByRole('button', { name, exact: true });
const { name, bytes } = asXml(seasideTown());

async function saved() {
  await page.getByText(/^Saved/).waitFor();
  const id = /scenarios\/([^?]+)/.exec(page.url())[1];
  return (await app.call('scenarios.get', { id })).scenario;
}

function drop(text) {
  return page.evaluate(
    ([content, fileName]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [text, name],
  );
}

it('goes from an extract to stations on its streets, distances by road and estimated demand', async () => {
  await page.getByRole('button', { name: /^Blank scenario/ }).click();
  const file = { name, mimeType: 'text/xml', buffer: bytes };
  await app.chooseFiles(() => button('Choose an extract…').click(), file);
  await page.getByLabel('Car parks to take').fill('1');
  await page.getByText('It starts with 2 stations.').waitFor();
  expect(await app.axe()).toEqual([]);
  await button('Create scenario').click();
  await page.getByText('Measured the drives between 2 of 2 stations.').waitFor();

  await page.getByLabel('Find a street or place').fill('quay');
  await button('Quay').click();
  await button('Place stations').click();
  await page.getByRole('listbox', { name: 'Station map' }).click();
  await page.getByRole('tab', { name: /Distances.*Stale/ }).waitFor();
  expect(await app.axe()).toEqual([]);
  await button('Measure roads').click();
  await page.getByText('Measured the drives between 3 of 3 stations.').waitFor();
  // From the depot down West Road, and half way along the quay.
  const measured = await saved();
  expect(measured.distanceKm[0][2]).toBeCloseTo(2, 1);

  await drop(bytes.toString().slice(0, 900));
  await page.getByText(/town.osm is cut short/).waitFor();
  await page.keyboard.press('Escape');
  expect(await saved()).toEqual(measured);

  await page.getByRole('tab', { name: 'Demand' }).click();
  await button('Estimate…').click();
  await page.getByText('No station has residents.').waitFor();
  await page.getByLabel('From a transport model').check();
  const buffer = Buffer.from('From,To,Trips\nDepot,Station 3,2400\n');
  const matrix = { name: 'model.csv', mimeType: 'text/csv', buffer };
  await app.chooseFiles(() => button('Choose a matrix…').click(), matrix);
  await page
    .getByRole('dialog')
    .getByLabel('Daily profile')
    .selectOption({ label: 'Even all day' });
  await page.getByText('Trips a day: 0 → 18.').waitFor();
  await button('Estimate').click();
  await page.getByText('Demand is an estimate, taken as 1% of the trips in model.csv').waitFor();
  expect(app.errors).toEqual([]);
});
