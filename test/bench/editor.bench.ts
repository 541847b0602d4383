import { generateCity } from '../../src-core/samples/city.ts';
import { startApp } from '../support/app.ts';

const ROWS = 50_000;
const REPEATS = 10;
const SCROLL_FRAMES = 20;

/** About four rows, which makes 240 rows a second. */
const PIXELS_A_FRAME = 120;

function largeCity() {
  const city = generateCity({ seed: 1, stations: 300, steps: 72, stepMinutes: 15, trips: 60_000 });
  if (city.demand.length < ROWS) throw new Error('The city has too few demand rows.');
  return { ...city, demand: city.demand.slice(0, ROWS) };
}

/** Milliseconds that the page's own thread spends on an action, up to the frame that shows it. */
async function createStopwatch(page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function spent() {
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    );
    const { metrics } = await devTools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }
  return async (action, prepare = async () => {}) => {
    const times = [];
    for (let round = 0; round < REPEATS; round++) {
      await prepare(round);
      const before = await spent();
      await action(round);
      times.push((await spent()) - before);
    }
    return times.sort((a, b) => a - b)[REPEATS / 2];
  };
}

function scrollSteadily(page) {
  return page.locator('.sheet-grid').evaluate(
    async (grid, [frames, pixels]) => {
      const scrollers = [...grid.querySelectorAll('[class*=viewport]')];
      const viewport = scrollers.find((each) => each.scrollHeight > 10 * each.clientHeight);
      for (let frame = 0; frame < frames; frame++) {
        viewport.scrollTop += pixels;
        await new Promise(requestAnimationFrame);
      }
    },
    [SCROLL_FRAMES, PIXELS_A_FRAME],
  );
}

export async function measure() {
  const app = await startApp();
  try {
    const { page } = app;
    const { id } = await app.call('scenarios.create', { scenario: largeCity() });
    await app.goto(`/scenarios/${id}?tab=demand`);
    await page.locator('[row-id="0"] [col-id="3"]').click();
    const median = await createStopwatch(page);
    const press = (key) => () => page.keyboard.press(key);

    const edit = await median(press('Enter'), (round) => page.keyboard.type(String(round + 100)));
    const undo = await median(press('ControlOrMeta+Z'));
    await page.getByText('Saved', { exact: true }).waitFor();
    const scroll = (await median(() => scrollSteadily(page))) / SCROLL_FRAMES;
    const remove = await median(press('Delete'), async (round) => {
      await page
        .locator('.ag-row [col-id="3"]')
        .nth(round + 12)
        .click();
      await page.keyboard.press('Space');
      await page.getByRole('button', { name: 'Delete 1 row' }).waitFor();
    });

    return [
      ['one frame of fast scrolling', 16, scroll],
      ['editing a cell', 100, edit],
      ['undoing an edit', 100, undo],
      ['deleting a row', 100, remove],
    ].map(([action, limit, milliseconds]) => ({
      name: `Demand grid of 50,000 rows: ${action} (median page CPU time)`,
      target: `${limit} ms`,
      measured: `${Math.round(milliseconds)} ms`,
      met: milliseconds <= limit,
    }));
  } finally {
    await app.close();
  }
}
