import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkResult } from '../../src-core/model/check/check.ts';
import { fareOf } from '../../src-core/model/check/money.ts';
import { compileEconomics } from '../../src-core/model/economics.ts';
import { scaleTariff } from '../../src-core/model/price.ts';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { resolveSweep, varyScenario } from '../../src-core/model/sweep/plan.ts';
import { fareUnder } from '../../src-core/model/tariff.ts';
import { threeStations, threeStationsResult } from '../support/scenarios.ts';

const [LEADER, FOLLOWER] = threeStations().operators;
const leaderWith = (changes) => ({ operators: [{ ...LEADER, ...changes }, FOLLOWER] });
const stationsWith = (name, values) => ({
  stations: threeStations().stations.map((station, at) => ({ ...station, [name]: values[at] })),
});
const ZONED = stationsWith('zone', ['Centre', 'Centre', 'Outer']);
const zoneRule = (minSpaceShare, zone = 'Outer') => ({
  ...ZONED,
  zoneRules: [{ zone, minSpaceShare }],
});
const TODAY = { pricePerKm: LEADER.pricePerKm, pricePerHour: LEADER.pricePerHour };
/** Fares are twice today's, so that exp(−0.5) of the travellers are left. */
const DOUBLED = { priceResponse: { elasticity: 0.5, today: scaleTariff(TODAY, 0.5) } };

describe('a fare', () => {
  it.each([
    [{ pricePerHour: 240, hourCap: 149 }, 80, 149 + 80],
    [{ pricePerHour: 240, hourCap: 149, dayCap: 900 }, 25 * 60 + 30, 900 + 149 + 120],
    [{ pricePerHour: 60, billingMinutes: 15 }, 30, 30],
    [{ pricePerHour: 60, billingMinutes: 15 }, 31, 45],
    [{ pricePerHour: 60, unlockFee: 4, minimumFare: 22 }, 10, 22],
    [{ pricePerHour: 60, pricePerKm: 2, unlockFee: 4, dayCap: 30 }, 120, 4 + 20 + 30],
    [{ pricePerHour: 60, hourCap: 0 }, 90, 0],
  ])('under %j for 10 km and %d minutes is %d', (given, minutes, fare) => {
    const tariff = { pricePerKm: 0, ...given };
    expect(fareUnder(tariff, { km: 10, hours: minutes / 60 })).toBeCloseTo(fare, 9);
    expect(fareOf(tariff, 10, minutes / 60)).toBeCloseTo(fare, 9);
  });

  it('is the same for the checker, and scales with every charge', () => {
    const amount = fc.integer({ min: 0, max: 300 });
    const tariffs = fc.record(
      {
        pricePerKm: amount,
        pricePerHour: amount,
        unlockFee: amount,
        minimumFare: amount,
        hourCap: amount,
        dayCap: amount,
        billingMinutes: fc.integer({ min: 1, max: 120 }),
      },
      { requiredKeys: ['pricePerKm', 'pricePerHour'] },
    );
    const holds = (tariff, km, minutes) => {
      const rental = { km, hours: minutes / 60 };
      expect(fareUnder(tariff, rental)).toBeCloseTo(fareOf(tariff, km, rental.hours), 6);
      expect(fareUnder(scaleTariff(tariff, 1.7), rental)).toBeCloseTo(
        1.7 * fareUnder(tariff, rental),
        6,
      );
    };
    fc.assert(fc.property(tariffs, amount, fc.integer({ min: 0, max: 5000 }), holds), { seed: 3 });
  });
});

describe('a price response', () => {
  it('leaves everyone where the fare today is nothing', () => {
    const scenario = threeStations({
      priceResponse: { elasticity: 1, today: { pricePerKm: 0, pricePerHour: 0 } },
    });
    expect(compileEconomics(scenario, LEADER).willing({ km: 5, hours: 1 })).toBe(1);
  });

  it("needs expected flows at any fare but today's", () => {
    expect(
      resolveOptions(threeStations({ priceResponse: { elasticity: 1, today: TODAY } })).flows,
    ).toBe('whole');
    expect(resolveOptions(threeStations(DOUBLED)).flows).toBe('expected');
    expect(() => resolveOptions(threeStations(DOUBLED), { flows: 'whole' })).toThrow(
      /price response/,
    );
  });
});

describe('the checker', () => {
  const check = (changes, result = {}) =>
    checkResult(threeStations(changes), {
      ...threeStationsResult(),
      status: 'converged',
      ...result,
    });

  it.each([
    ['zone', zoneRule(0.21), /1 of its 5 spaces are in zone "Outer"/],
    ['duty', leaderWith({ minServedShare: 0.76 }), /6 of 8 trips/],
    ['demand', DOUBLED, /demand of 1.213/],
    [
      'budget',
      { ...stationsWith('openPerDay', [1, 0, 0]), ...leaderWith({ dailyBudget: 111 }) },
      /cost 112/,
    ],
    ['profit', stationsWith('rentPerDay', [3, 0, 1]), /earns 178.8/],
    ['profit', stationsWith('openPerDay', [30, 0, 5]), /earns 150.8/],
    ['profit', leaderWith({ unlockFee: 2 }), /earns 197.8/],
  ])('finds a breach of "%s"', (rule, changes, message) => {
    expect(check(changes)).toContainEqual({ rule, message: expect.stringMatching(message) });
  });

  it('passes a plan that just meets its rules', () => {
    expect(check({ ...zoneRule(0.2), ...leaderWith({ minServedShare: 0.75 }) })).toEqual([]);
  });

  it.each([
    ['priority', 'demand', [0, 0.8], /0.8 trips served exceed the demand of 0.7357/],
    ['priority', 'demand', [1.5, 0.6], /2.1 trips served exceed the demand of 2 /],
    ['choice', 'choice', [0, 0.5], /more than its choice share/],
  ])(
    'holds a dearer follower in the %s market to those who will pay',
    (market, rule, served, message) => {
      const operators = [LEADER, { ...FOLLOWER, ...scaleTariff(TODAY, 2) }];
      const plans = served.map((trips) => ({
        spaces: [1, 1, 0],
        cars: [1, 0, 0],
        served: [trips, 0, 0, 0],
        relocations: [],
        profit: 0,
      }));
      const changes = { operators, priceResponse: { elasticity: 1, today: TODAY } };
      const found = check(changes, { market, flows: 'expected', plans });
      expect(found).toContainEqual({ rule, message: expect.stringMatching(message) });
    },
  );
});

describe('a scenario', () => {
  it.each([
    [leaderWith({ hourCap: -1 }), /operators\[0\].hourCap must not be negative/],
    [leaderWith({ billingMinutes: 0 }), /billingMinutes must be above 0/],
    [leaderWith({ minServedShare: 97 }), /minServedShare must be at most 1/],
    [zoneRule(0.2, 'outer'), /unknown zone "outer": the stations lie in "Centre", "Outer"/],
    [
      { ...ZONED, zoneRules: ['Centre', 'Outer'].map((zone) => ({ zone, minSpaceShare: 0.6 })) },
      /ask for 120%/,
    ],
    [{ priceResponse: { elasticity: -0.66, today: TODAY } }, /elasticity must be above 0/],
    [{ priceResponse: { elasticity: 0.66 } }, /priceResponse.today is missing/],
  ])('is refused with %j', (changes, message) =>
    expect(() => threeStations(changes)).toThrow(message),
  );

  it.each([
    [1, {}],
    [1, { ...ZONED, pricesUnconfirmed: true, ...leaderWith({ unlockFee: 0, maxDrivers: 2 }) }],
    [1, { version: 2 }],
    [2, leaderWith({ hourCap: 0 })],
    [2, stationsWith('rentPerDay', [0, 0, 1])],
    [2, zoneRule(0.2)],
    [2, DOUBLED],
  ])('says version %d with %j', (version, changes) =>
    expect(threeStations(changes).version).toBe(version),
  );

  it('reads a numbered zone as text', () => {
    const scenario = threeStations({
      ...stationsWith('zone', [1, 1, 2]),
      zoneRules: [{ zone: '2', minSpaceShare: 0.2 }],
    });
    expect(scenario.stations[2].zone).toBe('2');
  });
});

describe('a sweep', () => {
  const vary = (changes, parameter, value) =>
    varyScenario(threeStations(changes), [{ parameter, operator: 'both' }], [value]);

  it('sets each new parameter, and the version that it needs', () => {
    expect(vary({}, 'unlockFee', 3)).toMatchObject({
      version: 2,
      operators: [{ unlockFee: 3 }, { unlockFee: 3 }],
    });
    expect(
      vary(stationsWith('rentPerDay', [4, 0, 1]), 'rentLevel', 2).stations.map(
        (one) => one.rentPerDay,
      ),
    ).toEqual([8, 0, 2]);
    expect(vary(stationsWith('openPerDay', [4, 0, 1]), 'openingLevel', 0).version).toBe(1);
    expect(vary(zoneRule(0.2), 'minZoneShare', 0.5).zoneRules[0].minSpaceShare).toBe(0.5);
    expect(vary(DOUBLED, 'elasticity', 2).priceResponse.elasticity).toBe(2);
  });

  it.each(['rentLevel', 'openingLevel', 'minZoneShare', 'elasticity'])(
    'of %s needs something to vary',
    (parameter) => {
      expect(() => resolveSweep(threeStations(), { axes: [{ parameter, values: [0.5] }] })).toThrow(
        /No station has|has no/,
      );
    },
  );
});
