import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { checkResult } from '../../src-core/model/check/check.ts';
import { stepClock } from '../../src-core/model/clock.ts';
import { formatFigure } from '../../src-core/presentation/format.ts';
import { moneyText } from '../../src-core/presentation/phrases.ts';
import { forecastText } from '../../src-core/presentation/simulation/forecast.ts';
import { startApp } from '../support/app.ts';
import { runInState } from '../support/core.ts';
import { threeStations } from '../support/scenarios.ts';

const ENDLESS = { engine: 'caga', caga: { upperGenerations: 100_000, stopAfter: 1 } };

let app, page;
beforeAll(async () => {
  app = await startApp();
  page = app.page;
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app.close());

const button = (name) => page.getByRole('button', { name, exact: true });
const tab = (name) => page.getByRole('tab', { name, exact: true });
const chart = (title) => page.getByRole('img', { name: `Chart: ${title}` });
const headline = () => page.getByRole('region', { name: 'Headline figures' });
const openRunId = () => page.url().match(/runs\/([\w-]+)/)[1];

const create = (changes) => app.call('scenarios.create', { scenario: threeStations(changes) });

async function solved(scenario, request = {}) {
  const { id } = await app.call('runs.start', { scenarioId: scenario.id, request });
  return runInState(app, id, 'finished');
}

async function rowOf(table, label) {
  const rows = page.getByRole('table', { name: table, exact: true }).getByRole('row');
  const row = rows.filter({ has: page.getByRole('cell', { name: label, exact: true }) });
  await row.waitFor();
  return row.getByRole('cell').allInnerTexts();
}

describe('solving', () => {
  it('takes a sample to a checked plan that is still there after a restart', async () => {
    await page.getByRole('button', { name: 'Five stations' }).click();
    await button('Solve').click();
    await page.getByText('Needs observed days').waitFor();
    expect(await app.axe()).toEqual([]);
    await page.keyboard.press('Enter');

    await page.getByText('Proven to be within 0.01%').waitFor();
    const { id, scenario, result, simulated } = await app.call('runs.get', { id: openRunId() });
    const forecast = forecastText(simulated.forecasts[0].profit, scenario.currency);
    expect(await headline().innerText()).toContain(forecast);
    expect(await app.axe()).toEqual([]);

    await button('More actions').click();
    const file = await app.savedFile(() => page.getByText('Save result file').click());
    const saved = JSON.parse(file.bytes.toString());
    expect(saved.plans).toEqual(result.plans);
    expect(checkResult(scenario, saved)).toEqual([]);

    await app.restart('/runs');
    await page.getByRole('link', { name: 'Run 1' }).click();
    expect(await headline().innerText()).toContain(forecast);
    await tab('Step model').click();
    const profit = formatFigure(result.plans[0].profit, 'money');
    expect((await rowOf('Indicators', `Profit (${scenario.currency})`))[1]).toBe(profit);
    expect(openRunId()).toBe(id);
  });

  it('shows progress, and keeps the best plan when stopped', async () => {
    await app.goto(`/scenarios/${(await create()).id}`);
    await button('Solve').click();
    await page.getByRole('radio', { name: 'Genetic algorithm' }).check();
    await page.getByText('Advanced options').click();
    await page.getByLabel('Leader’s generations').fill('100000');
    await page.getByLabel('Leader’s population').fill('2000');
    await button('Start solving').click();

    await page.getByText(/^Generation \d+\./).waitFor();
    await page.getByRole('img', { name: '1 run under way' }).waitFor();
    await button('Stop and keep best plan').click();
    await page.getByText('The best plan found before the run was stopped').waitFor();
    const { options, result } = await app.call('runs.get', { id: openRunId() });
    expect(options.caga).toMatchObject({ upperGenerations: 100_000, upperPopulation: 2000 });
    expect(result.status).toBe('cancelled');
    await page
      .getByText(moneyText(result.plans[0].profit, 'CNY'), { exact: true })
      .first()
      .waitFor();
  });

  it('shows a run that a quit cut off as interrupted, and runs it again', async () => {
    const request = { ...ENDLESS, market: 'priority' };
    const { id } = await app.call('runs.start', { scenarioId: (await create()).id, request });
    await runInState(app, id, 'running');
    await app.restart(`/runs/${id}`);
    await page.getByText('This run was interrupted').waitFor();
    await button('Run again').click();
    await button('Stop and keep best plan').waitFor();
    expect(openRunId()).not.toBe(id);

    await page.getByRole('link', { name: 'All runs' }).click();
    const queue = page.getByRole('table', { name: 'Queue' });
    await queue.getByRole('link').click();
    await button('More actions').click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('table', { name: 'Runs' }).waitFor();
    await queue.waitFor({ state: 'detached' });
    expect(await app.call('runs.list', { states: ['queued', 'running'] })).toEqual([]);
  });

  it('plans for operation where there is a history, and says that prices are unconfirmed', async () => {
    const { demand } = threeStations();
    const history = [4, 5, 6].map((day) => ({ date: `2024-03-0${day}`, demand }));
    const operators = [{ ...threeStations().operators[0], pricePerKm: 3 }];
    const { id } = await create({ history, operators, pricesUnconfirmed: true });
    await app.goto(`/scenarios/${id}`);
    await button('Solve').click();
    await page.getByRole('dialog').getByText('unconfirmed examples').waitFor();
    await button('Start solving').click();
    await page.getByText('too few to rely on').waitFor();
    await page.getByText('unconfirmed examples').waitFor();
    const { result } = await app.call('runs.get', { id: openRunId() });
    expect(result.planFor).toBe('operation');
    expect(await headline().innerText()).toContain(
      forecastText(result.plans[0].forecast.profit, 'CNY'),
    );
  });

  it('plans for the observed days that are not held out', async () => {
    const { demand } = threeStations();
    const history = [4, 5, 6, 7].map((day) => ({ date: `2024-03-0${day}`, demand }));
    await app.goto(`/scenarios/${(await create({ history })).id}`);
    await button('Solve').click();
    await page.getByRole('radio', { name: 'The observed days' }).check();
    await button('Latest 25%').click();
    await button('Start solving').click();
    await headline().waitFor();
    const { result } = await app.call('runs.get', { id: openRunId() });
    expect(result.plans[0].days.map(({ date }) => date.at(-1))).toEqual(['4', '5', '6']);
  });
});

describe('a result', () => {
  it('keeps a station’s name as text in every tab and in tooltips', async () => {
    const name = '<img src=x onerror=console.error(1)>';
    const stations = threeStations().stations.map((station) => ({ ...station, name }));
    await app.goto(`/runs/${(await solved(await create({ stations }))).id}?tab=stations`);
    expect((await rowOf('Plan by station', 'A'))[0]).toBe(`${name} (A)`);

    const bars = chart('Spaces and cars by station');
    await bars.hover();
    await bars.locator('b', { hasText: name }).waitFor();

    await app.setColorScheme('dark');
    for (const label of await page.getByRole('tab').allInnerTexts()) {
      await tab(label).click();
      await page.getByRole('tabpanel', { name: label }).getByRole('heading').first().waitFor();
      expect(await page.locator('img[src="x"]').count()).toBe(0);
      expect(await app.axe()).toEqual([]);
    }
    await app.setColorScheme('light');
  });

  it('copies a table as it is sorted, and saves a chart in both formats', async () => {
    await app.goto(`/runs/${(await solved(await create())).id}?tab=stations`);
    const cars = page
      .getByRole('table', { name: 'Plan by station' })
      .getByRole('button', { name: 'Cars' });
    await cars.press('Enter');
    await button('Copy table: Plan by station').click();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    const rows = copied.split('\n').map((line) => line.split('\t'));
    expect(rows.slice(1, 4).map(([, id]) => id)).toEqual(['A', 'C', 'B']);

    async function saved(format) {
      await button('Save chart: Spaces and cars by station').click();
      return (await app.savedFile(() => page.getByText(`Save as ${format}`).click())).bytes;
    }
    expect(String(await saved('SVG'))).toMatch(/^<svg.*Empty spaces/s);
    expect(String((await saved('PNG')).subarray(1, 4))).toBe('PNG');
  });

  it('lists the relocations of the hour that the slider is at', async () => {
    const { id, result } = await solved(await create());
    const [{ step, count }] = result.plans[0].relocations;
    const clock = stepClock(threeStations().time, step);
    await app.goto(`/runs/${id}?tab=movements`);
    const slider = page.getByRole('slider', { name: 'Time of day' });
    await slider.press('End');
    await page.getByText('No relocations.').waitFor();
    await slider.fill(String(step + 1));
    expect((await rowOf(`Relocations: ${clock}`, clock))[4]).toBe(String(count));
  });

  it('sets the led plan beside taking turns in the choice market', async () => {
    const { id, result } = await solved(await create(), { market: 'choice' });
    await app.goto(`/runs/${id}?tab=first-move`);
    await chart('Taking turns').waitFor();
    const row = page.getByRole('row', { name: 'Leader Profit' });
    const profits = [result.takeTurns, result].map(({ plans }) => plans[0].profit);
    expect((await row.getByRole('cell').allInnerTexts()).slice(2, 4)).toEqual(
      profits.map((profit) => formatFigure(profit, 'money')),
    );
  });

  it('says why a plan serves nothing', async () => {
    const operators = [{ ...threeStations().operators[0], pricePerKm: 0, pricePerHour: 0 }];
    await app.goto(`/runs/${(await solved(await create({ operators }))).id}`);
    await page.getByRole('heading', { name: 'No plan that pays was found' }).waitFor();
    const summary = page.getByRole('tabpanel');
    expect(await summary.innerText()).toContain('no fare covers its cost');
    expect(await summary.innerText()).not.toContain('undefined');
    await summary.getByRole('link', { name: 'Check prices and costs' }).click();
    expect(await page.getByLabel('Price per km').inputValue()).toBe('0');
  });

  it('plays a simulated day, and gives the next moves from a file of cars', async () => {
    const { id } = await solved(await create());
    await app.goto(`/runs/${id}?tab=simulation`);
    await chart('A day on the map').waitFor();
    const slider = page.getByRole('slider', { name: 'Time of day' });
    await slider.fill('9');
    expect(await slider.getAttribute('aria-valuetext')).toBe('07:30');

    await tab('Dispatch').click();
    await page.getByLabel('Time now').fill('23:00');
    const buffer = Buffer.from('station,cars\nCentre,2\nCampus,1\nAirport,0');
    const file = { name: 'now.csv', mimeType: 'text/csv', buffer };
    await app.chooseFiles(() => button('Load cars…').click(), file);
    const move = await rowOf('Moves to order at 23:00', 'Centre');
    expect(move.slice(0, 3)).toEqual(['Centre', 'Airport', '2']);
    await page.getByLabel('Time now').fill('07:00');
    await page.getByRole('table', { name: 'Moves to order' }).waitFor({ state: 'detached' });
  });

  it('becomes a variant with its spaces and cars pinned', async () => {
    const scenario = await create();
    await app.goto(`/runs/${(await solved(scenario)).id}`);
    await button('Edit from this plan').click();
    await page.getByLabel('Name of the variant').fill('As built');
    await button('Create variant').click();
    await page.waitForURL(/#\/scenarios\//);
    const variant = await app.call('scenarios.get', { id: page.url().split('/').at(-1) });
    expect(variant).toMatchObject({ name: 'As built', variantOf: { id: scenario.id } });
    expect(variant.scenario.operators[0].pins[0]).toEqual({ station: 'A', spaces: 2, cars: 2 });
  });
});

describe('comparing', () => {
  it('sets runs of two scenarios against a chosen baseline', async () => {
    const today = await create({ name: 'Today' });
    const operators = threeStations().operators.map((own) => ({ ...own, carPerDay: 16 }));
    const first = await solved(today);
    const second = await solved(await create({ name: 'Cheaper cars', operators }));
    const edited = threeStations({ name: 'Today', closing: 'restore' });
    await app.call('scenarios.save', { id: today.id, revision: today.revision, scenario: edited });

    await app.goto('/runs');
    for (const { number } of [first, second]) {
      await page.getByLabel(`Select Run ${number}`, { exact: true }).check();
    }
    expect(await app.axe()).toEqual([]);
    await page.getByRole('main').getByRole('link', { name: 'Compare' }).click();

    const input = await rowOf('What differs', 'Car cost per day');
    expect(input.slice(1)).toEqual(['17', '16']);
    expect((await rowOf('Compared runs', `Run ${first.number}`))[2]).toContain('Edited since');
    expect((await rowOf('Compared runs', `Run ${second.number}`))[2]).toBe('Cheaper cars');
    expect(await app.axe()).toEqual([]);

    // Three cars cost 1 less each: 3 / 185.8 and 3 / 188.8.
    const profits = async () => (await rowOf('Indicators', 'Idealised profit (CNY)')).slice(1);
    await tab('Indicators').click();
    expect(await profits()).toEqual(['185.80', '188.80', '+1.61%']);
    await page.getByLabel(`Run ${second.number} is the baseline`).check();
    await expect.poll(profits).toEqual(['185.80', '-1.59%', '188.80']);

    const [{ simulated }] = await app.call('runs.list', { ids: [first.id] });
    const forecast = await rowOf('Indicators', 'Forecast profit (CNY)');
    expect(forecast[1]).toBe(formatFigure(simulated.forecasts[0].profit, 'money'));
    await tab('City').click();
    expect((await rowOf('The city’s view', 'Kerb spaces'))[1]).toBe('5');

    // The navigation leads back to the comparison as it was left.
    await page.getByRole('link', { name: `Run ${first.number}`, exact: true }).click();
    await page.getByText('has been edited since this run').waitFor();
    await page.getByRole('navigation').getByRole('link', { name: 'Compare' }).click();
    expect(await page.getByLabel(`Run ${second.number} is the baseline`).isChecked()).toBe(true);
  });

  it('offers the points of a sweep, named by their values', async () => {
    const spec = { axes: [{ parameter: 'carPerDay', values: [16, 17] }] };
    const sweep = await app.call('sweeps.start', { scenarioId: (await create()).id, spec });
    const { runs } = await app.call('experiments.get', { id: sweep.id });
    await Promise.all(runs.map(({ id }) => runInState(app, id, 'finished')));

    await app.goto(`/runs/${runs[0].id}`);
    await page.getByText('This run is part of the sweep').waitFor();
    await page.getByRole('main').getByRole('link', { name: 'Compare' }).click();
    await page.getByLabel('Include studies and sweeps').check();
    await page.getByLabel(`Select Run ${runs[1].number}`).check();
    await button('Compare').click();
    await page.getByRole('columnheader', { name: runs[1].point.label }).waitFor();
    const input = await rowOf('What differs', 'Car cost per day');
    expect(input.slice(1)).toEqual(['16', '17']);
  });
});
