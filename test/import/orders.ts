import Papa from 'papaparse';
import { importScenario } from '../../src-core/import/import-scenario.ts';
import { clockMinutes } from '../../src-core/model/clock.ts';
import { sum } from '../../src-core/model/numbers.ts';
import { totalTrips } from '../../src-core/model/scenario.ts';

/** Synthetic stations, a few kilometres apart. */
export const STATIONS = [
  { id: '101', name: 'Süd Tor', lat: 48.1201, lon: 11.5502, capacity: 8 },
  { id: '102', name: 'Café Nord', lat: 48.1803, lon: 11.5704, capacity: 12 },
  { id: '103', name: 'Markt, Ost', lat: 48.1405, lon: 11.6306, capacity: 6 },
];

const [SOUTH, NORTH, EAST] = STATIONS;

function trip(from, to, start, minutes) {
  const begins = new Date(`${start}Z`);
  return { from, to, start: begins, end: new Date(+begins + minutes * 60_000), minutes };
}

/** Synthetic orders on Monday 14 and Tuesday 15 March 2022. */
export const TRIPS = [
  trip(SOUTH, NORTH, '2022-03-14T07:10', 20),
  trip(NORTH, EAST, '2022-03-14T12:30', 45),
  trip(EAST, EAST, '2022-03-14T17:45', 120),
  trip(SOUTH, NORTH, '2022-03-15T07:50', 30),
  trip(EAST, SOUTH, '2022-03-15T09:05', 15),
  trip(NORTH, SOUTH, '2022-03-15T23:40', 35),
];

/** Their mean day. The round trip is driven for half of 2 hours, at the default 30 km/h. */
export const MEAN_DAY = [
  { from: '101', to: '102', step: 1, trips: 1, minutes: 25 },
  { from: '103', to: '101', step: 3, trips: 0.5, minutes: 15 },
  { from: '102', to: '103', step: 6, trips: 0.5, minutes: 45 },
  { from: '103', to: '103', step: 11, trips: 0.5, minutes: 120, km: 30 },
  { from: '102', to: '101', step: 17, trips: 0.5, minutes: 35 },
];

export const iso = (date) => date.toISOString().slice(0, 19).replace('T', ' ');

/** How each field of an order is written, for tests to pick from. */
export const FIELDS = {
  start: ({ start }) => iso(start),
  end: ({ end }) => iso(end),
  startDate: ({ start }) => iso(start).slice(0, 10),
  startClock: ({ start }) => iso(start).slice(11),
  endDate: ({ end }) => iso(end).slice(0, 10),
  endClock: ({ end }) => iso(end).slice(11),
  minutes: ({ minutes }) => minutes,
  seconds: ({ minutes }) => minutes * 60,
  serial: (_, index) => 7001 + 13 * index,
  word: (_, index) => ['member', 'casual'][index % 2],
  ...Object.fromEntries(
    ['from', 'to'].flatMap((side) => [
      [`${side}Id`, (order) => order[side].id],
      [`${side}Name`, (order) => order[side].name],
      [`${side}Lat`, (order) => order[side].lat],
      [`${side}Lon`, (order) => order[side].lon],
      [`${side}Point`, (order) => `POINT (${order[side].lon} ${order[side].lat})`],
    ]),
  ),
};

export const PLAIN_COLUMNS = {
  start_time: FIELDS.start,
  end_time: FIELDS.end,
  from_id: FIELDS.fromId,
  to_id: FIELDS.toId,
};

/** A header and rows, from a function for each column. */
export function grid(columns = PLAIN_COLUMNS, records = TRIPS) {
  const cells = (record, index) => Object.values(columns).map((field) => field(record, index));
  return [Object.keys(columns), ...records.map(cells)];
}

export const csv = (rows, config = {}) => Papa.unparse(rows, { newline: '\n', ...config });

export const STATION_ROWS = [Object.keys(SOUTH), ...STATIONS.map(Object.values)];
export const STATION_CSV = csv(STATION_ROWS);

export const file = (name, content) => ({ name, bytes: Buffer.from(content) });

/** Imports files given as `{ name: content }`. */
export function importFiles(contents, options = {}, like = undefined) {
  const files = Object.entries(contents).map(([name, content]) => file(name, content));
  const { scenario, report } = importScenario({ files, options, like });
  return { scenario, report, warnings: report.warnings.map(({ message }) => message).join('\n') };
}

export const importOrders = (content, options = {}) =>
  importFiles({ 'orders.csv': content, 'stations.csv': STATION_CSV }, options);

/** Orders under the plain header, each as "start,end,from,to". */
export const importLines = (lines, options = {}) =>
  importOrders([Object.keys(PLAIN_COLUMNS).join(), ...lines].join('\n'), options);

/** The message of a refusal, and the option that would settle it. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error.code !== 'bad-input') throw error;
    return { message: error.message, option: error.problems?.[0]?.path[0] };
  }
  throw new Error('The import was not refused.');
}

/** The figures by which an import is judged. `hours` has the trips of all days by the clock. */
export function summary({ scenario, report }) {
  const { demand, time, stations } = scenario;
  const tidy = (number) => Number(number.toFixed(6));
  const meanOf = (field) =>
    tidy(sum(demand.map((row) => row.trips * row[field])) / totalTrips(demand));
  const hourOf = ({ step }) =>
    Math.floor((clockMinutes(time.start) + step * time.stepMinutes) / 60);
  const hours = [...Map.groupBy(demand, hourOf)].map(([hour, rows]) => [
    hour,
    tidy(totalTrips(rows) * report.days),
  ]);
  return {
    ...report,
    capacities: stations.map(({ capacity }) => capacity),
    hours: Object.fromEntries(hours),
    meanMinutes: meanOf('minutes'),
    meanKm: meanOf('km'),
    warnings: report.warnings.map(({ message }) => message).join('\n'),
  };
}
