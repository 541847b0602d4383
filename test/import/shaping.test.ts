import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wholeTripDay } from '../../src-core/import/shaping/whole-trips.ts';
import { sum } from '../../src-core/model/numbers.ts';
import { parseScenario } from '../../src-core/model/scenario-schema.ts';
import { totalTrips } from '../../src-core/model/scenario.ts';
import { threeStations } from '../support/scenarios.ts';
import {
  csv,
  FIELDS,
  grid,
  importFiles,
  importLines,
  importOrders,
  iso,
  PLAIN_COLUMNS,
  refusal,
  STATION_CSV,
} from './orders.ts';

function order(start, minutes = 20, from = '101', to = '102') {
  return [start, iso(new Date(Date.parse(`${start}Z`) + minutes * 60_000)), from, to].join();
}

/** An order every 20 minutes. */
function busyHours(date, firstHour, lastHour) {
  const opening = Date.parse(`${date}T00:00Z`) + firstHour * 3.6e6;
  return Array.from({ length: 3 * (lastHour - firstHour) }, (_, at) =>
    order(iso(new Date(opening + at * 1.2e6))),
  );
}

describe('accounting', () => {
  const lines = [
    order('2022-03-14 08:00'),
    order('2022-03-14 08:00', 20, 'NULL'),
    order('2022-03-14 08:00', 20, '999'),
    order('2022-03-14 08:00', -1),
    order('2022-03-14 08:00', 1441),
    order('2022-03-14 08:00', 1.9, '101', '101'),
    '2022-02-30 08:00,2022-03-14 08:20,101,102',
    `${order('2022-03-14 08:00')},103`,
    order('2022-03-14 05:59'),
    order('2022-03-19 08:00'),
    order('2022-03-14 08:00', 20, '103', '102'),
    order('2022-03-14 08:00', 2, '101', '101'),
    order('2022-03-14 08:00', 1440),
  ];

  it('puts every row under one reason, with its line', () => {
    const { report } = importLines(lines, { days: 'weekdays', top: 2 });
    const reasons = [
      'blank-station',
      'unknown-station',
      'ends-before-start',
      'over-24-hours',
      'short-round-trip',
      'unreadable-time',
      'malformed-row',
      'outside-hours',
      'outside-days',
      'outside-top',
    ];
    expect(report).toMatchObject({ rows: 13, used: 3, days: 1 });
    expect(report.examples).toEqual(
      Object.fromEntries(
        reasons.map((reason, index) => [reason, [`orders.csv line ${index + 3}`]]),
      ),
    );
  });

  it('gives the reasons where no row is left', () => {
    expect(refusal(() => importLines([order('2022-03-14 03:00')])).message).toBe(
      'No row can be used: outside the operating hours (1, first at orders.csv line 2).',
    );
  });

  it('adds up, and makes a valid scenario, for any orders and options', async () => {
    const station = fc.constantFrom('101', '102', '103', '999', '');
    const anyOrder = fc
      .tuple(
        fc.integer({ min: 0, max: 9 * 1440 }),
        fc.integer({ min: -5, max: 1500 }),
        station,
        station,
      )
      .map(([minute, ...rest]) => order(iso(new Date(Date.UTC(2022, 2, 21, 0, minute))), ...rest));
    const anyOptions = fc.record({
      start: fc.constantFrom('04:00', '05:30', '11:00'),
      end: fc.constantFrom('24:00', '04:00', '13:10'),
      stepMinutes: fc.constantFrom(7, 30, 60, 90),
      days: fc.constantFrom('all', 'weekdays'),
      timezone: fc.constantFrom(undefined, 'Europe/Oslo'),
    });
    const property = fc.property(
      fc.array(anyOrder, { size: 'medium' }),
      anyOptions,
      (orders, options) => {
        const { scenario, report } = importLines([order('2022-03-22 12:00'), ...orders], options);
        expect(report.used + sum(Object.values(report.skipped))).toBe(orders.length + 1);
        expect(totalTrips(scenario.demand) * report.days).toBeCloseTo(report.used, 9);
        expect(sum(scenario.history.map(({ demand }) => totalTrips(demand)))).toBe(report.used);
        expect(scenario.history).toHaveLength(report.days);
        expect(parseScenario(scenario)).toEqual(scenario);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('the operating day', () => {
  it('may run past midnight, and keeps its small hours', () => {
    const lines = [order('2022-03-18 23:00'), order('2022-03-19 01:30'), order('2022-03-19 02:00')];
    const { scenario, report } = importLines(lines, {
      start: '22:00',
      end: '02:00',
      stepMinutes: 30,
      days: 'weekdays',
    });
    expect(scenario.time).toEqual({ start: '22:00', stepMinutes: 30, steps: 8 });
    expect(scenario.history).toMatchObject([
      { date: '2022-03-18', demand: [{ step: 2 }, { step: 7 }] },
    ]);
    expect(report.skipped).toEqual({ 'outside-hours': 1 });
  });

  it('is refused with too many steps, before any file is read', () => {
    expect(refusal(() => importOrders('', { stepMinutes: 0.5 })).option).toBe('stepMinutes');
  });

  it('keeps apart trips that arrive in different steps', () => {
    const lines = [10, 60, 60.1].map((minutes) => order('2022-03-14 08:00', minutes));
    expect(importLines(lines).scenario.demand).toMatchObject([
      { trips: 2, minutes: 35 },
      { trips: 1, minutes: 60.1 },
    ]);
  });
});

describe('days', () => {
  const twoDays = [...busyHours('2022-03-14', 6, 22), ...busyHours('2022-03-16', 6, 22)];

  it('count only with orders in the operating hours, and within the chosen dates', () => {
    expect(importLines([...twoDays, order('2022-03-17 00:30')]).report.days).toBe(2);
    expect(importLines(twoDays, { firstDate: '2022-03-15' }).report.skipped).toEqual({
      'outside-days': 48,
    });
  });

  it('count even where the busiest stations had no trip', () => {
    const { scenario } = importLines([...twoDays, order('2022-03-15 09:00', 20, '103', '103')], {
      top: 2,
    });
    expect(scenario.history.map(({ demand }) => totalTrips(demand))).toEqual([48, 0, 48]);
  });

  it('that are partial are warned of, and left out on request', () => {
    const lines = [...twoDays, ...busyHours('2022-03-17', 6, 12)];
    expect(importLines(lines).warnings).toBe(
      '1 day looks partial, which lowers the mean day: 2022-03-17 (18 trips).',
    );
    expect(importLines(lines, { dropPartialDays: true }).report).toMatchObject({
      days: 2,
      skipped: { 'partial-day': 18 },
    });
  });

  it('do not grow by a trip that a time zone pushes past the end of the file', () => {
    const options = { start: '00:00', sourceTimezone: 'UTC', timezone: 'Europe/Oslo' };
    const { report, warnings } = importLines([...twoDays, order('2022-03-16 23:10')], options);
    expect(report).toMatchObject({ days: 2, skipped: { 'partial-day': 1 } });
    expect(warnings).toBe('Left out 1 partial day: 2022-03-17 (1 trip).');
  });
});

describe('a typical day in whole trips', () => {
  it('keeps the total, and each step within a trip', async () => {
    const id = fc.constantFrom('A', 'B', 'C');
    const row = fc.record({
      from: id,
      to: id,
      step: fc.nat(3),
      trips: fc.integer({ min: 1, max: 50 }).map((count) => count / 20),
    });
    const property = fc.property(fc.array(row, { size: 'medium' }), (rows) => {
      const mean = rows.toSorted((a, b) => a.step - b.step);
      const whole = wholeTripDay(mean);
      expect(whole.every(({ trips }) => Number.isInteger(trips))).toBe(true);
      expect(totalTrips(whole)).toBe(Math.round(totalTrips(mean) + 1e-9));
      for (const step of [0, 1, 2, 3]) {
        const [exact, rounded] = [mean, whole].map((day) =>
          totalTrips(day.filter((each) => each.step === step)),
        );
        expect(Math.abs(exact - rounded)).toBeLessThan(1);
      }
    });
    await fc.assert(property, { seed: 1 });
  });

  it('gives every station its share, where plain rounding would give none any', () => {
    const mean = Array.from({ length: 12 }, (_, step) =>
      ['A', 'B', 'C'].map((from) => ({ from, to: 'D', step, trips: 1 / 3 })),
    ).flat();
    const byOrigin = Object.groupBy(wholeTripDay(mean), ({ from }) => from);
    expect(Object.values(byOrigin).map(totalTrips)).toEqual([4, 4, 4]);
  });
});

describe('the scenario', () => {
  it('borrows operators, currency, speed by the time of day, and closing', () => {
    const lender = threeStations({
      speedKmh: [10, 20, 30, 40, 50],
      closing: 'restore',
      currency: 'EUR',
    });
    lender.operators[0].pins = [{ station: 'A', spaces: 1 }];
    const files = { 'orders.csv': csv(grid()), 'stations.csv': STATION_CSV };
    const { scenario, warnings } = importFiles(
      files,
      { start: '05:00', end: '13:00', stepMinutes: 120 },
      lender,
    );
    expect(scenario).toMatchObject({
      currency: 'EUR',
      closing: 'restore',
      speedKmh: [10, 20, 40, 50],
    });
    expect(scenario.operators).toEqual([{ ...lender.operators[0], pins: [] }, lender.operators[1]]);
    expect(warnings).toContain('1 pin of Leader');
  });

  it('holds nothing from personal columns', () => {
    const columns = {
      'Customer name': () => 'Private Person',
      user_id: FIELDS.serial,
      'Pickup address': () => 'Private Road',
      ...PLAIN_COLUMNS,
    };
    expect(JSON.stringify(importOrders(csv(grid(columns))))).not.toMatch(/Private|7001/);
  });
});
