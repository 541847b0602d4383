import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasShared, sharedCase, sharedPath } from '../support/scenarios.ts';
import { importFiles, refusal } from './orders.ts';

function importData(paths, options, like) {
  const contents = paths.map((path) => [path, readFileSync(sharedPath(`data/${path}`))]);
  return importFiles(Object.fromEntries(contents), options, like);
}

const OSLO = ['oslo/22_02.csv', 'oslo/station_information.json'];

describe.skipIf(!hasShared)('published data', () => {
  it('gives the Oslo reference case its rows, minutes and kilometres', () => {
    const reference = sharedCase('oslo-30');
    const { scenario, report } = importData(
      OSLO,
      { timezone: 'Europe/Oslo', days: 'weekdays' },
      reference,
    );
    const ids = new Set(reference.stations.map(({ id }) => id));
    const keyOf = ({ from, to, step, minutes }) => [from, to, step, Math.ceil(minutes / 60)].join();
    const own = new Map(
      scenario.demand
        .filter(({ from, to }) => ids.has(from) && ids.has(to))
        .map((row) => [keyOf(row), row]),
    );

    expect(report).toMatchObject({ rows: 17_533, days: 20 });
    expect(own.size).toBe(reference.demand.length);
    for (const row of reference.demand) {
      const { trips, minutes, km = 0 } = own.get(keyOf(row));
      expect(trips).toBeCloseTo(row.trips, 9);
      expect(minutes).toBeCloseTo(row.minutes, 1);
      expect(km).toBeCloseTo(row.km ?? 0, 1);
    }
  });

  it('gives February in Oslo 28 days, even around the clock', () => {
    const { report } = importData(OSLO, { timezone: 'Europe/Oslo', start: '00:00' });
    expect(report).toMatchObject({ days: 28, stations: 253 });
    expect(refusal(() => importData(['oslo/20_01.csv'])).message).toContain(
      'has a header but no rows',
    );
  });

  it('says first what the busiest stations lose, and wins much of it back with a walk', () => {
    const [busiest, walked] = [undefined, 400].map((walk) => importData(OSLO, { top: 30, walk }));
    expect(busiest.warnings).toMatch(/^8\d% of the orders/);
    expect(walked.report.used).toBeGreaterThan(3 * busiest.report.used);
  });

  it('reads Edinburgh across the end of summer time', () => {
    const { report, warnings } = importData(
      ['edinburgh/201910.csv', 'edinburgh/station_information.json'],
      { timezone: 'Europe/London' },
    );
    expect(report).toMatchObject({ rows: 12_976, days: 31 });
    expect(warnings).toMatch(
      /^The 89 stations have only 4.4 trips.*\n37 stations not in the station list/,
    );
  });

  it('reads the Pittsburgh workbooks', () => {
    const { report } = importData([
      'pittsburgh/november-2022.xlsx',
      'pittsburgh/pogoh-station-locations-may-2022.xlsx',
    ]);
    expect(report).toMatchObject({
      rows: 7418,
      days: 30,
      skipped: { 'blank-station': 1, 'ends-before-start': 2 },
    });
  });

  it.each([
    ['stations/OPENDATA_RENTAL_ZONE_CALL_A_BIKE.csv', '354', 48.16, 'Left out 30 listed stations'],
    ['stations/Helsingin_ja_Espoon_kaupunkipyöräasemat_avoin.csv', '501', 60.17, 'duplicate'],
    [
      'stations/deer-carsharing-gbfs-2.3.json',
      'DER:Station:5a530bb20d1dff00063bd779',
      48.71,
      'No file gives a capacity',
    ],
    [
      'stations/gbfs-3.0-fixture.json',
      '6efbec5a-6b8c-455b-bed2-8d66be6d6a4b',
      48.85,
      '19 stations with no capacity',
    ],
    ['oslo-2016/oslo_stations.json', '157', 59.92, 'duplicate'],
  ])('reads the stations of %s', (path, id, lat, warning) => {
    const { scenario, warnings } = importData([path]);
    expect(scenario.stations.find((station) => station.id === id).lat).toBeCloseTo(lat);
    expect(warnings).toContain(warning);
  });
});
