import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { threeStations } from '../support/scenarios.ts';
import {
  csv,
  FIELDS,
  grid,
  importFiles,
  MEAN_DAY,
  PLAIN_COLUMNS,
  STATION_CSV,
  STATIONS,
} from './orders.ts';

const PLACE = Object.fromEntries(['id', 'name', 'lat', 'lon'].map((key) => [key, (at) => at[key]]));
const listWith = (columns) => csv(grid({ ...PLACE, ...columns }, STATIONS));
const stationsOf = (list) => importFiles({ list }).scenario.stations;

describe('a station list', () => {
  it.each([
    'Stellplätze',
    'Stellplatzanzahl',
    'Kapacitet',
    'Aantal plaatsen',
    'Posti auto',
    'Lugares',
    '収容台数',
    '주차면수',
  ])('gives its capacity as %s', (title) =>
    expect(stationsOf(listWith({ [title]: (at) => at.capacity }))).toEqual(STATIONS),
  );

  it.each([
    (count) => ({ vehicle_capacity: { car: count - 1, van: 1 } }),
    (count) => ({ vehicle_docks_capacity: [{ count: count - 1 }, { count: 1 }] }),
    (count) => ({ capacity: `${count} spaces` }),
  ])('gives its capacity in parts or with a word', (written) => {
    const stations = STATIONS.map(({ capacity, ...rest }) => ({ ...rest, ...written(capacity) }));
    expect(stationsOf(JSON.stringify({ data: { stations } }))).toEqual(STATIONS);
  });

  it('is not said to give no capacity where a column may', () => {
    const { warnings } = importFiles({ list: listWith({ Koko: (at) => at.capacity }) });
    expect(warnings).toContain('It may be "Koko"');
  });

  it.each([
    ['rentPerDay', 'openPerDay', 'zone', 12],
    ['rent_per_space', 'opening_cost', 'district', 12],
    ['Miete pro Stellplatz und Monat', 'Fixkosten pro Monat', 'Stadtteil', '365 €'],
    ['Loyer mensuel', 'Coût fixe par mois', 'Quartier', 365],
  ])('gives %s, %s and %s', (rent, opening, zone, amount) => {
    const list = listWith({
      [rent]: () => amount,
      [opening]: () => amount,
      [zone]: (_, at) => (at ? 'Outer' : 'Inner'),
      capacity: (at) => at.capacity,
    });
    expect(stationsOf(list)[0]).toEqual({
      ...STATIONS[0],
      rentPerDay: 12,
      openPerDay: 12,
      zone: 'Inner',
    });
  });

  it.each([
    ['shift_jis', ['東京', '品川', '新宿']],
    ['shift_jis', ['本町', '港', '北口']],
    ['gbk', ['火车站', '市政府', '中心公园']],
    ['big5', ['火車站', '市政府', '中央公園']],
    ['euc-kr', ['서울역', '시청앞', '중앙공원']],
  ])('of a few names is read as %s', (page, names) => {
    const list = iconv.encode(listWith({ name: (_, at) => names[at] }), page);
    expect(stationsOf(list).map(({ name }) => name)).toEqual(names);
  });
});

describe('a second file with other ids', () => {
  const shifted = (side) => (order) => 101 + ((order[side].id - 100) % 3);
  const foreign = (side) => (order) => `x${order[side].id}`;
  const NAMES = { from_name: FIELDS.fromName, to_name: FIELDS.toName };
  const POSITIONS = {
    from_lat: FIELDS.fromLat,
    from_lon: FIELDS.fromLon,
    to_lat: FIELDS.toLat,
    to_lon: FIELDS.toLon,
  };

  describe.each([shifted, foreign])('that are $name', (idOf) => {
    it.each([
      ['names and a list', NAMES, { list: STATION_CSV }],
      ['positions and a list', POSITIONS, { list: STATION_CSV }],
      ['positions alone', POSITIONS, {}],
      ['names and positions', { ...NAMES, ...POSITIONS }, {}],
    ])('is matched by %s', (_, evidence, list) => {
      const first = { ...PLAIN_COLUMNS, ...evidence };
      const second = csv(grid({ ...first, from_id: idOf('from'), to_id: idOf('to') }));
      const files = { a: csv(grid(first)), b: second.replaceAll('2022-03', '2022-04'), ...list };
      expect(importFiles(files).scenario.demand).toEqual(MEAN_DAY);
    });
  });

  it('keeps apart an id that it uses far away', () => {
    const orders = csv(grid({ ...PLAIN_COLUMNS, ...POSITIONS }));
    const later = orders.replaceAll('2022-03', '2022-04').replaceAll('48.1201', '48.0201');
    const { scenario, warnings } = importFiles({ a: orders, b: later });
    expect(scenario.stations.map(({ id }) => id)).toEqual(['101', '101 (2)', '102', '103']);
    expect(warnings).toContain('kept apart: "101 (2)"');
  });
});

describe('prices', () => {
  const FILES = { orders: csv(grid()), list: STATION_CSV };

  it('are an example, and marked so, unless a scenario lends its own', () => {
    expect(importFiles(FILES).scenario).toMatchObject({ currency: 'CNY', pricesUnconfirmed: true });
    expect(importFiles(FILES, { prices: 'minute-eur' }).scenario.currency).toBe('EUR');
    expect(importFiles(FILES, {}, threeStations()).scenario.pricesUnconfirmed).toBeUndefined();
    const example = importFiles(FILES).scenario;
    expect(importFiles(FILES, {}, example).scenario.pricesUnconfirmed).toBe(true);
  });

  it("come with the lender's rents, and the rules of the zones that remain", () => {
    const lender = {
      ...threeStations(),
      stations: [
        { ...STATIONS[0], rentPerDay: 3, zone: 'Inner' },
        { ...STATIONS[1], name: 'In another city', rentPerDay: 9, zone: 'Outer' },
      ],
      zoneRules: ['Inner', 'Outer'].map((zone) => ({ zone, minSpaceShare: 0.2 })),
    };
    const { scenario, warnings } = importFiles(FILES, {}, lender);
    expect(scenario.stations.slice(0, 2)).toEqual([lender.stations[0], STATIONS[1]]);
    expect(scenario).toMatchObject({ version: 2, zoneRules: [{ zone: 'Inner' }] });
    expect(warnings).toContain('"Outer"');
  });
});
