import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { startApp } from '../support/app.ts';
import { threeStations } from '../support/scenarios.ts';

let app, page;
beforeAll(async () => {
  app = await startApp();
  page = app.page;
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const button = (name) => page.getByRole('button', { name, exact: true });
const leader = () => page.getByRole('group', { name: 'Leader', exact: true });

/** Opens a scenario's operators, and gives a function that reads it once it is saved. */
async function edit(changes) {
  const scenario = threeStations(changes);
  const { id } = await app.call('scenarios.create', { scenario });
  await app.goto(`/scenarios/${id}?tab=operators`);
  await page.getByRole('heading', { name: scenario.name, level: 1 }).waitFor();
  return () => expect.poll(async () => (await app.call('scenarios.get', { id })).scenario);
}

it('prices typical trips as a tariff is typed, which confirms the prices', async () => {
  const stored = await edit({ name: 'Typed', pricesUnconfirmed: true });
  await page.getByText('These prices and costs are only examples').waitFor();
  expect(await leader().getByLabel('Cap per hour').isVisible()).toBe(false);

  await leader().getByText('Minute', { exact: true }).click();
  await leader().getByLabel('Price per minute').fill('4');
  await leader().getByLabel('Price per km').fill('0');
  await leader().getByText('Minimum, billing and caps').click();
  await leader().getByLabel('Cap per hour').fill('149');
  await leader().getByText('447.00 CNY').waitFor();
  await stored().toMatchObject({
    version: 2,
    operators: [{ pricePerHour: 240, hourCap: 149 }, {}],
  });
  await stored().not.toHaveProperty('pricesUnconfirmed');
  expect(await app.axe()).toEqual([]);
});

it('reads a GBFS tariff, and names what it leaves out', async () => {
  const stored = await edit({ name: 'Published' });
  const plan = {
    name: 'Flex',
    currency: 'EUR',
    price: 1,
    is_taxable: true,
    per_min_pricing: [{ start: 0, rate: 0.3, interval: 1 }],
  };
  const buffer = Buffer.from(JSON.stringify({ data: { plans: [plan] } }));
  const choose = () =>
    leader().getByRole('button', { name: 'Read a tariff from a GBFS file' }).click();
  await app.chooseFiles(choose, {
    name: 'system_pricing_plans.json',
    mimeType: 'application/json',
    buffer,
  });
  await page.getByText('Tax is added to these prices').waitFor();
  await button('Use this tariff').click();
  await stored().toMatchObject({
    operators: [{ pricePerKm: 0, pricePerHour: 18, unlockFee: 1, billingMinutes: 1 }, {}],
  });
});

it('takes a zone rule and a price response, and then finds and uses the best price', async () => {
  const stations = threeStations().stations.map((station, at) => ({
    ...station,
    zone: at === 2 ? 'East' : 'West',
  }));
  const stored = await edit({ name: 'Ruled', stations });
  await button('Best price').click();
  await page.getByText('How does demand answer prices?').waitFor();
  await button('Close').click();

  await button('Add a zone rule').click();
  await page.getByLabel('Demand answers prices').check();
  await stored().toMatchObject({
    zoneRules: [{ zone: 'East', minSpaceShare: 0.2 }],
    priceResponse: { elasticity: 0.66 },
  });

  await button('Best price').click();
  await button('Find the best price').click();
  await page.getByText('far from any that was observed').waitFor({ timeout: 90_000 });
  expect(await app.axe()).toEqual([]);
  await button('Use this price').click();
  await stored().toSatisfy(
    ({ operators }) => operators[0].pricePerKm > 1.3 * operators[1].pricePerKm,
  );
}, 120_000);
