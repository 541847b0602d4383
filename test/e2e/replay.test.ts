import { afterAll, beforeAll, expect, it } from 'vitest';
import { generateCity } from '../../src-core/samples/city.ts';
import { startApp } from '../support/app.ts';
import { runInState } from '../support/core.ts';
import { threeStations } from '../support/scenarios.ts';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

async function solved(scenario, request) {
  const { id: scenarioId } = await app.call('scenarios.create', { scenario });
  const { id } = await app.call('runs.start', { scenarioId, request });
  await runInState(app, id, 'finished');
  return id;
}

const cells = (table, row) =>
  app.page
    .getByRole('table', { name: table })
    .getByRole('row', { name: row })
    .getByRole('cell')
    .allInnerTexts();

it('replays a plan for history on its held-out day, and keeps that over a restart', async () => {
  const { page } = app;
  const { demand } = threeStations();
  const history = [
    { date: '2024-03-04', demand },
    { date: '2024-03-05', demand: [demand[0]] },
  ];
  const request = { planFor: 'history', holdOut: ['2024-03-05'] };
  const id = await solved(threeStations({ history }), request);
  await app.goto(`/runs/${id}?tab=step-model`);
  await page.getByRole('radio', { name: 'Replay' }).check();
  await page.getByRole('button', { name: 'Replay the plan' }).click();
  await page.getByRole('heading', { name: 'Replayed on 2 observed days' }).waitFor();

  // The known optimum earns 185.8 on the first day, and 36.2 from the two trips of the second.
  expect((await cells('Promised and earned', 'With foresight'))[1]).toBe('111.00');
  const trial = await cells('Both plans on days that neither saw', 'Mean-day plan');
  expect(trial.slice(3)).toEqual(['185.80', '185.80', '36.20', '36.20']);
  for (const scheme of ['dark', 'light']) {
    await app.setColorScheme(scheme);
    expect(await app.axe()).toEqual([]);
  }

  await app.restart(`/runs/${id}?tab=replay`);
  await page.getByRole('heading', { name: 'Replayed on 2 observed days' }).waitFor();
  const [listed] = await app.call('runs.list', { ids: [id] });
  expect(listed.replayed.foresight[0]).toBeCloseTo(111, 6);
  expect(app.errors).toEqual([]);
});

it('shows a replay only once one is stored, and keeps it when the next is cancelled', async () => {
  const { page } = app;
  const id = await solved(generateCity(), {});
  await app.goto(`/runs/${id}?tab=replay`);
  await page.getByRole('tabpanel', { name: 'Simulation' }).waitFor();
  await app.call('replays.run', { runId: id });
  await page.getByRole('heading', { name: 'Replayed on 20 random days' }).waitFor();

  await page.getByLabel('Days', { exact: true }).fill('1000');
  await page.getByRole('button', { name: 'Replay again' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('progressbar', { name: 'replay' }).waitFor({ state: 'hidden' });
  expect((await app.call('runs.get', { id })).attachments.replay.days).toHaveLength(20);
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(app.errors).toEqual([]);
});
