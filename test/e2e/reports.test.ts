import { afterAll, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { runInState } from '../support/core.ts';
import { awkwardTexts } from '../support/runs.ts';
import { threeStations } from '../support/scenarios.ts';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

const create = async (changes) =>
  (await app.call('scenarios.create', { scenario: threeStations(changes) })).id;

async function solved(changes) {
  const { id } = await app.call('runs.start', { scenarioId: await create(changes) });
  await runInState(app, id, 'finished');
  return id;
}

async function choose(format) {
  await app.page.getByRole('button', { name: 'Export', exact: true }).click();
  await app.page.getByRole('menuitem', { name: format, exact: true }).click();
}

async function exported(format) {
  const { name, bytes } = await app.savedFile(() => choose(format));
  return { name, text: bytes.toString() };
}

it('saves a run as a PDF, and says why it has no GeoJSON', async () => {
  await app.goto(`/runs/${await solved()}`);
  const { name, text } = await exported('PDF report');
  expect([name, text.slice(0, 4)]).toEqual(['Three stations, run 1.pdf', '%PDF']);
  await choose('GeoJSON for GIS tools');
  await app.page.getByText('GeoJSON needs coordinates').waitFor();
});

it('exports a comparison against the baseline on screen', async () => {
  const ids = [await solved({ name: 'Today' }), await solved({ name: 'Slow', speedKmh: 20 })];
  await app.goto(`/compare?runs=${ids.join()}&baseline=${ids[1]}`);
  const { text } = await exported('CSV with decimal commas');
  expect(text).toMatch(/^\ufeffIndicators;.*Today";Change;"Run \d+, Slow \(baseline\)"/s);
  expect(text).toContain('Speed (km/h);40;20');
});

it('exports a price sweep with its caveat', async () => {
  const spec = { axes: [{ parameter: 'pricePerKm', values: [1, 2] }] };
  const { id, kind } = await app.call('sweeps.start', { scenarioId: await create(), spec });
  await expect.poll(async () => (await app.call('experiments.get', { id })).state).toBe('finished');
  await app.goto(`/${kind}s/${id}`);
  const { text } = await exported('Web page');
  expect(text).toMatch(/Total demand does not respond to price in this scenario.*<svg.*185\.80/s);
});

it('writes a web page that runs nothing, loads nothing and is accessible', async () => {
  const runId = await solved(awkwardTexts());
  await app.call('replays.run', { runId, request: { randomDays: 3 }, taskId: 'replay' });
  const { bytes } = await app.call('reports.export', {
    subject: { runIds: [runId] },
    format: 'html',
  });

  const { page } = app;
  await page.goto('about:blank');
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setContent(Buffer.from(bytes).toString());
  expect(await page.locator('h1').innerText()).toBe('<script>alert(2)</script>');
  expect(await page.locator('img, script').count()).toBe(0);
  expect(await page.locator('svg text', { hasText: '=1+1' }).count()).toBeGreaterThan(3);
  expect(await page.locator('h2').allInnerTexts()).toContain('Replay on random days');
  expect(await app.axe()).toEqual([]);
  expect(requests).toEqual([]);
  expect(app.errors).toEqual([]);
});
