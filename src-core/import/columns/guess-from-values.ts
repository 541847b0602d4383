import {
  hasLabel,
  hasPosition,
  isLocated,
  PLACE_ROLES,
  type Columns,
} from '../../model/import/columns.ts';
import { bestBy, median, shareOf } from '../statistics.ts';
import { parseDegrees } from '../values/coordinates.ts';
import { assign, guessPlace } from './guess-places.ts';
import { timeContent } from './guess-times.ts';
import { distinctShare, looksLikeDegrees, says, type ColumnProfile } from './profile.ts';

/** Fills in what the headers of an order table left open. Origins are taken to stand first. */
export function ordersFromValues(profiles: ColumnProfile[], known: Columns): Columns {
  const placeColumns = Object.entries(known).filter(([role]) => /^(from|to)/.test(role));
  const free = profiles.filter(({ index }) => !placeColumns.some(([, taken]) => taken === index));
  const columns = { ...known };

  const moments = free.filter((column) => !column.side && timeContent(column) === 'moment');
  if (!('endTime' in known) && moments.length === 2) {
    const [first, second] = moments;
    const isEndFirst =
      shareOf([...first.values.entries()], ([row, value]) => value > second.values[row]) > 0.8;
    const [startTime, endTime] = isEndFirst ? [second, first] : moments;
    Object.assign(columns, assign({ startTime, endTime }));
  }
  const { from, to } = PLACE_ROLES;
  if (placeColumns.length > 0) return withOtherEnd(free, columns);

  for (const [role, contents] of [
    ['id', ['number', 'code']],
    ['name', ['text']],
  ] as const) {
    const labels = free.filter(
      (column) => contents.some((content) => content === column.content) && couldBeStations(column),
    );
    const [origin, destination] = twinColumns(labels) ?? [];
    Object.assign(columns, assign({ [from[role]]: origin, [to[role]]: destination }));
  }
  return { ...columns, ...fourCoordinates(free) };
}

function fourCoordinates(free: ColumnProfile[]): Columns {
  const [lats, lons] = [
    free.filter((column) => says(column, 'lat', 'y')),
    free.filter((column) => says(column, 'lon', 'x')),
  ];
  if (lats.length === 2 && lons.length === 2) {
    return assign({ fromLat: lats[0], fromLon: lons[0], toLat: lats[1], toLon: lons[1] });
  }
  const degrees = free.filter(looksLikeDegrees);
  if (degrees.length !== 4) return {};
  const [first, second, third] = degrees.map(({ values }) => median(values.map(parseDegrees)));
  const isPaired = Math.abs(first - third) < Math.abs(first - second);
  const [fromLat, fromLon, toLat, toLon] = isPaired
    ? degrees
    : [0, 2, 1, 3].map((at) => degrees[at]);
  return assign({ fromLat, fromLon, toLat, toLon });
}

/** Where the headers name only one end, a like column with no side in its name is the other. */
function withOtherEnd(free: ColumnProfile[], known: Columns): Columns {
  const { from, to } = PLACE_ROLES;
  const [named, open] = isLocated(known, from) ? [from, to] : [to, from];
  if (isLocated(known, open)) return known;
  const sideless = free.filter(
    (column) => !column.side && says(column, 'station', 'lat', 'lon', 'x', 'y', 'point'),
  );
  const found = guessPlace(sideless, open);
  const degrees = free.filter(looksLikeDegrees);
  if (hasPosition(known, named) && !hasPosition(found, open) && degrees.length === 2) {
    const isLatFirst = (known[named.lat] ?? 0) <= (known[named.lon] ?? 0);
    const [lat, lon] = isLatFirst ? degrees : degrees.toReversed();
    Object.assign(found, assign({ [open.lat]: lat, [open.lon]: lon }));
  }
  return { ...known, ...found };
}

/** Bookings that end where they began name their station once. */
export function roundTripEnds(profiles: ColumnProfile[], known: Columns): Columns {
  const { from, to } = PLACE_ROLES;
  const start = profiles.find(({ index }) => index === known.startTime);
  const isRental =
    start && timeContent(start) !== 'date' && ('endTime' in known || 'duration' in known);
  const isSided = profiles.some(
    ({ index, side }) => side && Object.values(from).some((role) => known[role] === index),
  );
  if (!isRental || isSided || isLocated(known, to)) return {};
  const own = profiles.filter(
    (column) => !column.side && says(column, 'station', 'lat', 'lon', 'point'),
  );
  return { ...guessPlace(own, from), ...guessPlace(own, to) };
}

function couldBeStations(column: ColumnProfile): boolean {
  const isOther = says(
    column,
    'party',
    'trip',
    'duration',
    'distance',
    'minutes',
    'seconds',
    'km',
    'odometer',
  );
  return (
    !isOther && !timeContent(column) && !looksLikeDegrees(column) && new Set(column.values).size > 1
  );
}

/** Origins and destinations draw on the same stations, yet differ in most rows. */
function twinColumns(columns: ColumnProfile[]): ColumnProfile[] | undefined {
  const overlap = ([first, second]: ColumnProfile[]): number => {
    if (first.values.every((value, row) => value === second.values[row])) return 0;
    const [inFirst, inSecond] = [new Set(first.values), new Set(second.values)];
    return Math.min(
      shareOf(first.values, (value) => inSecond.has(value)),
      shareOf(second.values, (value) => inFirst.has(value)),
    );
  };
  const pairs = columns.flatMap((first, at) =>
    columns.slice(at + 1).map((second) => [first, second]),
  );
  const alike = pairs.filter((pair) => overlap(pair) >= 0.4);
  return bestBy(alike, (pair) => overlap(pair) * Math.log(new Set(pair[0].values).size));
}

/** Fills in what the headers of a station list left open. */
export function stationsFromValues(profiles: ColumnProfile[], known: Columns): Columns {
  const free = profiles.filter(({ index }) => !Object.values(known).includes(index));
  const columns = { ...known };
  const degrees = free.filter(looksLikeDegrees);
  if (!hasPosition(known, PLACE_ROLES.station) && degrees.length === 2) {
    Object.assign(columns, assign({ lat: degrees[0], lon: degrees[1] }));
  }
  if (hasLabel(known, PLACE_ROLES.station) || !hasPosition(columns, PLACE_ROLES.station))
    return columns;
  const unique = free.filter((column) => !degrees.includes(column) && distinctShare(column) > 0.9);
  const id = unique.find(({ content }) => content === 'number' || content === 'code');
  const name = unique.find(({ content }) => content === 'text');
  return { ...columns, ...assign({ id, name }) };
}
