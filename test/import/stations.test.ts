import { describe, expect, it } from 'vitest';
import { greatCircleKm } from '../../src-core/model/distance.ts';
import { MAX_STATIONS } from '../../src-core/model/scenario.ts';
import {
  csv,
  FIELDS,
  grid,
  importFiles,
  importOrders,
  MEAN_DAY,
  PLAIN_COLUMNS,
  refusal,
  STATION_CSV,
  STATION_ROWS,
  STATIONS,
  TRIPS,
} from './orders.ts';

const WHEN = '2022-03-14 08:00,2022-03-14 08:20';
const PLACED_HEADER = 'start,end,from_id,from_lat,from_lon,to_id,to_lat,to_lon';
const placed = (...rows) => [PLACED_HEADER, ...rows.map((row) => `${WHEN},${row}`)].join('\n');
const idsOf = ({ scenario }) => scenario.stations.map(({ id }) => id);
const withList = (list, options) =>
  importFiles({ 'orders.csv': csv(grid()), 'list.json': list }, options);

describe('a station list', () => {
  const gbfs = (toName) => ({
    data: {
      stations: STATIONS.map(({ id, name, ...rest }) => ({
        station_id: id,
        name: toName(name),
        ...rest,
      })),
    },
  });
  const feature = ({ lat, lon, ...properties }) => ({
    type: 'Feature',
    properties,
    geometry: { type: 'Point', coordinates: [lon, lat] },
  });

  it.each(
    Object.entries({
      'GBFS 1 and 2': gbfs((name) => name),
      'GBFS 3': gbfs((text) => [{ language: 'de', text }]),
      GeoJSON: { type: 'FeatureCollection', features: STATIONS.map(feature) },
      'a plain list': STATIONS,
      'a list of rows': STATION_ROWS,
      'a map by id': Object.fromEntries(STATIONS.map(({ id, ...rest }) => [id, rest])),
      'nested records': {
        result: STATIONS.map(({ id, name, lat, lon, capacity }) => ({
          id: Number(id),
          title: name,
          number_of_locks: capacity,
          center: { latitude: lat, longitude: lon },
        })),
      },
    }),
  )('may be %s', (_, list) => {
    const { scenario, warnings } = withList(JSON.stringify(list));
    expect(scenario.stations).toEqual(STATIONS);
    expect(warnings).toBe('');
  });

  it('is matched on whichever of its ids the trips use', () => {
    const list = STATIONS.map(({ id, ...rest }, index) => ({
      station_id: `a${index}f`,
      short_name: id,
      ...rest,
    }));
    const { scenario, warnings } = withList(JSON.stringify(list));
    expect(scenario.stations).toEqual(STATIONS);
    expect(warnings).toContain('"short_name"');
  });

  it('is matched by name, whatever the case and accents, where the ids have nothing in common', () => {
    const columns = {
      ...PLAIN_COLUMNS,
      from_id: ({ from }) => `x${from.id}`,
      to_id: ({ to }) => `x${to.id}`,
      from_name: ({ from }) => from.name.toUpperCase(),
      to_name: ({ to }) => to.name.replace('é', 'e'),
    };
    expect(importOrders(csv(grid(columns))).scenario.demand).toEqual(MEAN_DAY);
  });

  it('is warned of where its ids mean other stations than in the trips', () => {
    const shifted = STATIONS.map((station, index) => ({
      ...station,
      id: STATIONS[(index + 1) % 3].id,
    }));
    const orders = csv(
      grid({ ...PLAIN_COLUMNS, from_name: FIELDS.fromName, to_name: FIELDS.toName }),
    );
    const { warnings } = importFiles({
      'orders.csv': orders,
      'list.json': JSON.stringify(shifted),
    });
    expect(warnings).toContain('number their stations differently');
  });

  it('is completed from the coordinates in the orders', () => {
    const { scenario, warnings } = importOrders(placed('101,48.1201,11.5502,900,48.2,11.6'));
    expect(scenario.stations).toEqual([
      STATIONS[0],
      { id: '900', name: '900', capacity: 8, lat: 48.2, lon: 11.6 },
    ]);
    expect(warnings).toMatch(
      /1 station not in the station list.*\n1 station with no capacity got 8 spaces/,
    );
  });

  it('is needed where the orders have no coordinates', () => {
    expect(refusal(() => importFiles({ 'orders.csv': csv(grid()) })).message).toContain(
      'no coordinates in orders.csv',
    );
  });

  it('keeps its unused stations only on request', () => {
    const list = `${STATION_CSV}\n104,Idle,48.2,11.6,5`;
    expect(idsOf(withList(list))).toEqual(['101', '102', '103']);
    expect(idsOf(withList(list, { allStations: true }))).toEqual(['101', '102', '103', '104']);
  });

  it('is warned of for duplicates, of which the first counts', () => {
    const { scenario, warnings } = withList(
      `${STATION_CSV}\n101,Again,48.3,11.3,99\n104,Süd Tor,48.2,11.6,5`,
      { allStations: true },
    );
    expect(scenario.stations[0]).toEqual(STATIONS[0]);
    expect(warnings).toMatch(/1 duplicate station.*"101" \(Again\)/);
    expect(warnings).toContain('"101" (Süd Tor) = "104" (Süd Tor)');
  });

  it('cannot place a name that stations far apart share', () => {
    const orders = csv(grid({ ...PLAIN_COLUMNS, from_id: FIELDS.fromName, to_id: FIELDS.toName }));
    const { report, warnings } = importFiles({
      'orders.csv': orders,
      'list.csv': `${STATION_CSV}\n104,Süd Tor,48.3,11.3,5`,
    });
    expect(report.skipped).toEqual({ 'unknown-station': 4 });
    expect(warnings).toContain('no id tells them apart: "Süd Tor"');
  });

  it('is refused over the limit', () => {
    const rows = Array.from({ length: MAX_STATIONS + 1 }, (_, id) => `${id},48.1,11.${id}`);
    expect(refusal(() => importFiles({ 'list.csv': ['id,lat,lon', ...rows].join('\n') }))).toEqual({
      message: expect.stringContaining('3,001 stations, over the limit of 3000'),
      option: 'top',
    });
  });
});

describe('ids are text', () => {
  it('so those at different places stay apart, with a warning', () => {
    const imported = importFiles({
      'orders.csv': placed('5379.10,48.1,11.5,5379.1,48.2,11.6', '007,48.3,11.5,7,48.4,11.6'),
    });
    expect(idsOf(imported)).toEqual(['007', '7', '5379.1', '5379.10']);
    expect(imported.warnings).toContain('"5379.10" and "5379.1"');
  });

  it('but one that a spreadsheet shortened is its station still', () => {
    const imported = importFiles({
      'orders.csv': placed('5379.1,48.1,11.5,2,48.2,11.6', '2.0,48.2,11.6,5379.10,48.1,11.5'),
    });
    expect(imported.scenario.stations).toHaveLength(2);
    expect(imported.warnings).toContain('"5379.1" as "5379.10"');
  });
});

describe('positions', () => {
  const swappedList = csv([['id', 'name', 'lon', 'lat', 'capacity'], ...STATION_ROWS.slice(1)]);

  it('of one id at several places settle on the usual one', () => {
    const [usual, moved] = ['1,48.1,11.5,2,48.2,11.6', '1,48.11,11.5,2,48.2,11.6'];
    const { scenario, warnings } = importFiles({ 'orders.csv': placed(moved, usual, usual) });
    expect(scenario.stations[0].lat).toBe(48.1);
    expect(warnings).toMatch(/1 id is at several places.*"1" 1,112 m apart/);
  });

  it('are swapped back, unless the user says otherwise', () => {
    expect(withList(swappedList).scenario.stations).toEqual(STATIONS);
    expect(withList(swappedList).warnings).toContain(
      'Latitude and longitude are swapped in list.json',
    );
    expect(withList(swappedList, { coordinates: 'as-given' }).scenario.stations[0].lat).toBe(
      11.5502,
    );
  });

  it('are swapped back in a single row', () => {
    const { scenario, warnings } = withList(
      STATION_CSV.replace('48.1803,11.5704', '11.5704,48.1803'),
    );
    expect(scenario.stations).toEqual(STATIONS);
    expect(warnings).toContain('swapped at "102"');
  });

  it('are swapped to agree with the orders, where both ways round are inhabited', () => {
    const files = {
      'orders.csv': placed('1,40.41,-3.71,2,40.43,-3.69'),
      'list.csv': 'id,lat,lon\n1,-3.71,40.41\n2,-3.69,40.43',
    };
    expect(importFiles(files).scenario.stations[0]).toMatchObject({ lat: 40.41, lon: -3.71 });
  });

  it('may be in degrees, minutes and seconds', () => {
    const { scenario } = importFiles({ 'list.csv': 'id;lat;lon\n1;33°30′S;70°39′36″W' });
    expect(scenario.stations[0]).toMatchObject({ lat: -33.5, lon: -70.66 });
  });

  it('in a map projection are refused', () => {
    expect(refusal(() => withList('id,x,y\n101,691607.9,5334760.4')).message).toContain(
      'are not degrees',
    );
  });
});

describe('trips with coordinates only', () => {
  const jitter = (index) => ((index % 7) - 3) / 5000;
  const columns = {
    pickup_datetime: FIELDS.start,
    dropoff_datetime: FIELDS.end,
    pickup_longitude: ({ from }, index) => from.lon + jitter(index),
    pickup_latitude: ({ from }, index) => from.lat + jitter(3 * index),
    dropoff_longitude: ({ to }, index) => to.lon - jitter(index),
    dropoff_latitude: ({ to }, index) => to.lat - jitter(5 * index),
  };
  const strays = `\n${WHEN},0,0,11.55,48.12\n${WHEN},2.35,48.85,11.55,48.12`;
  const rides = csv(grid(columns, Array(14).fill(TRIPS).flat())) + strays;

  it('need a number of stations', () => {
    expect(refusal(() => importFiles({ 'rides.csv': rides })).option).toBe('clusters');
  });

  it('are clustered around where they gather, without stray fixes', () => {
    const { scenario, report } = importFiles({ 'rides.csv': rides }, { clusters: 3 });
    const misses = STATIONS.map((real) =>
      Math.min(...scenario.stations.map((found) => greatCircleKm(real, found))),
    );
    expect(scenario.stations).toHaveLength(3);
    expect(Math.max(...misses)).toBeLessThan(0.03);
    expect(report.skipped).toEqual({ 'blank-station': 1, 'outside-area': 1 });
  });

  it('go to the nearest listed station where there is a list', () => {
    const { scenario, report } = importOrders(rides);
    expect(scenario.demand).toEqual(MEAN_DAY.map((row) => ({ ...row, trips: row.trips * 14 })));
    expect(report.skipped).toEqual({ 'blank-station': 1, 'unknown-station': 1 });
  });
});
