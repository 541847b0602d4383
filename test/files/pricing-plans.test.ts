import { expect, it } from 'vitest';
import { readPricingPlans } from '../../src-core/files/pricing-plans.ts';

const read = (text, encoding = 'utf8') =>
  readPricingPlans({ name: 'plans.json', bytes: Buffer.from(text, encoding) });
const feed = (plan) =>
  JSON.stringify({ data: { plans: [{ plan_id: 'p', currency: 'NOK', price: 0, ...plan }] } });
const BY_THE_MINUTE = {
  name: 'Fleksibel kjøring',
  price: 10,
  per_min_pricing: [{ start: 0, rate: 4.1, interval: 1 }],
};

it('carries a plain plan over whole, however the file was saved', () => {
  const tariff = { pricePerKm: 0, pricePerHour: 246, unlockFee: 10, billingMinutes: 1 };
  const expected = [{ name: 'Fleksibel kjøring', currency: 'NOK', tariff, notCarriedOver: [] }];
  expect(read(feed(BY_THE_MINUTE))).toEqual(expected);
  expect(read(`\ufeff${feed(BY_THE_MINUTE)}\r\n`, 'utf16le')).toEqual(expected);
  expect(read(feed({ ...BY_THE_MINUTE, price: '10.00', is_taxable: 0 }))).toEqual(expected);
  expect(
    read(feed({ ...BY_THE_MINUTE, name: [{ text: 'Fleksibel kjøring', language: 'no' }] })),
  ).toEqual(expected);
});

it('names each part that the model cannot state', () => {
  const [{ tariff, notCarriedOver }] = read(
    feed({
      per_km_pricing: [{ start: 10, rate: 3, interval: 2 }],
      per_min_pricing: [
        { start: 0, rate: 2, interval: 0 },
        { start: 0, end: 60, rate: 20, interval: 15 },
        { start: 60, rate: 10, interval: 15 },
      ],
      fare_capping: { duration: 1440, price: 600 },
      reservation_price_flat_rate: 5,
      surge_pricing: true,
      is_taxable: true,
    }),
  );
  expect(tariff).toEqual({
    pricePerKm: 1.5,
    pricePerHour: 80,
    unlockFee: 2,
    billingMinutes: 15,
    dayCap: 600,
  });
  const parts = [
    /from 10 km is applied/,
    /0 to 60 min is applied/,
    /from 60 min is left out/,
    /steps of 2 km/,
    /cap of 600/,
    /reserving/,
    /surge/,
    /Tax/,
  ];
  expect(notCarriedOver).toEqual(parts.map((part) => expect.stringMatching(part)));
});

it.each([
  ['{"data":{"stations":[]}}', /plans.json has no "data.plans"/],
  ['null', /has no "data.plans"/],
  ['{"data":{"plans":[]}}', /needs at least 1/],
  [feed({ price: -1 }), /data.plans\[0\].price must not be negative/],
  [feed({ price: '' }), /price must be a number/],
])('refuses %s', (text, message) => expect(() => read(text)).toThrow(message));
