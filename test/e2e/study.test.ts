import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';

let app;
let scenarioId;

beforeAll(async () => {
  app = await startApp();
  scenarioId = (await app.call('samples.add', { id: 'tiny' })).id;
});
afterAll(() => app.close());

const button = (name) => app.page.getByRole('button', { name, exact: true });
const openTab = (name) => app.page.getByRole('tab', { name }).click();

async function startCagaStudy(generations) {
  const { page } = app;
  await app.goto(`/scenarios/${scenarioId}`);
  await button('Study').click();
  await page.getByRole('radio', { name: 'Genetic algorithm (CAGA)' }).check();
  await page.getByLabel('Runs in each market').fill('2');
  await page.getByText('Advanced options').click();
  await page.getByLabel('Leader’s generations').fill('3');
  await page.getByLabel('Follower’s generations').fill(String(generations));
  expect(await app.axe()).toEqual([]);
  await button('Start study').click();
}

describe('studies', () => {
  it('lead from a sample to the tables, the figures and a comparison', async () => {
    const { page } = app;
    await startCagaStudy(3);
    await page.getByText('Finished', { exact: true }).waitFor();
    await page.getByText(/below the proven optimum/).waitFor();
    expect(await app.axe()).toEqual([]);

    await openTab('Tables');
    await page.getByRole('table', { name: 'Spread between runs' }).waitFor();
    expect(await page.getByRole('table', { name: /^Table [5-8]/ }).count()).toBe(4);
    await openTab('Figures');
    await page.getByRole('img', { name: /Figure 7b/ }).waitFor();
    expect(await page.getByRole('img', { name: /^Chart: Figure/ }).count()).toBe(9);
    await openTab('Runs');
    await page.getByRole('link', { name: 'Run 6' }).waitFor();
    expect(await app.axe()).toEqual([]);

    await page.getByRole('link', { name: 'Compare typical runs' }).click();
    await page.getByRole('heading', { level: 1, name: /Compar/ }).waitFor();
    for (const market of ['Single operator', 'Priority market', 'Choice market']) {
      await page.getByRole('main').getByText(market).first().waitFor();
    }
    expect(app.errors).toEqual([]);
  });

  it('can be stopped, are listed as incomplete after a restart, and can be deleted', async () => {
    const { page } = app;
    await startCagaStudy(100_000);
    await page.getByText('1 of 6 runs finished').first().waitFor();
    await page.getByRole('main').getByRole('button', { name: 'Stop' }).click();
    await button('Resume').waitFor();

    await app.restart('/studies');
    const row = page.getByRole('row', { name: /Incomplete/ });
    await row.getByRole('button', { name: /^Delete/ }).click();
    await button('Delete').click();
    await row.waitFor({ state: 'detached' });
    const left = await app.call('experiments.list', { kind: 'study' });
    expect(left.map((study) => study.state)).not.toContain('incomplete');
    expect(app.errors).toEqual([]);
  });
});
