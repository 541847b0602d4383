import { greatCircleKm } from '../../model/distance.ts';
import { badInput } from '../../model/errors.ts';
import { AMOUNT } from '../../model/fields.ts';
import { formatCount } from '../../presentation/format.ts';
import { columnTitle, PLACE_ROLES } from '../../model/import/columns.ts';
import type { Source } from '../columns/layout.ts';
import { meaningOf } from '../columns/meaning.ts';
import {
  amountReader,
  describeColumn,
  titleOf,
  type NumberReader,
} from '../columns/number-reader.ts';
import { distinctShare, profileColumns, says } from '../columns/profile.ts';
import { quoted, someOf, type ImportContext } from '../context.ts';
import { bestBy, roundTo, shareOf } from '../statistics.ts';
import { isMalformed } from '../columns/header.ts';
import { placeOf, type Row } from '../tables/sheet.ts';
import { cellAt, looseId } from '../values/cells.ts';
import { isOnEarth, swapped } from '../values/coordinates.ts';
import { describeStation, LISTED_FACTS, type Candidate } from './candidate.ts';
import { centreOf, positionReader } from './position-reader.ts';

const MAX_LISTED = 500_000;
const MAX_CAPACITY = 1e6;
/** A position this many times nearer to the others when swapped was written the wrong way round. */
const SWAP_GAIN = 10;
const STRAY_KM = 100;
const DAYS_IN = { day: 1, week: 7, month: 365 / 12, year: 365 };

/** The stations of all lists. `usedIds` are the ids in the trips, which may be in another column. */
export function readStationLists(
  sources: Source[],
  usedIds: string[],
  context: ImportContext,
): Candidate[] {
  const byId = new Map<string, Candidate>();
  for (const source of sources) {
    const seenHere = new Set<string>();
    const repeats: string[] = [];
    for (const station of readList(source, usedIds, context)) {
      if (seenHere.has(station.id)) repeats.push(describeStation(station));
      seenHere.add(station.id);
      const first = byId.get(station.id) ?? station;
      first.position ??= station.position;
      for (const fact of LISTED_FACTS)
        Object.assign(first, { [fact]: first[fact] ?? station[fact] });
      first.name ||= station.name;
      byId.set(station.id, first);
    }
    if (repeats.length === 0) continue;
    const count = formatCount(repeats.length, 'duplicate station');
    context.warn(
      `${source.name} has ${count}; the first entry counts: ${someOf(repeats)}.`,
      undefined,
      repeats.length / byId.size,
    );
  }
  return [...byId.values()];
}

function readList(source: Source, usedIds: string[], context: ImportContext): Candidate[] {
  const rows = Iterator.from(source.rows())
    .take(MAX_LISTED + 1)
    .toArray();
  if (rows.length > MAX_LISTED) {
    throw badInput(
      `${source.name} is over the limit of ${formatCount(MAX_LISTED, 'station')} a list.`,
    );
  }
  const { columns } = source.layout;
  const idColumn = matchingIdColumn(source, rows, usedIds, context);
  const readPosition = positionReader(source, PLACE_ROLES.station, context);
  const readCapacity = amountReader(source, 'capacity', context);
  const readRent = dailyCostReader(source, 'rent', context);
  const readOpeningCost = dailyCostReader(source, 'openingCost', context);
  const unread: string[] = [];

  const stations = rows.flatMap((row, index): Candidate[] => {
    const [id, name] = [cellAt(row.cells, idColumn), cellAt(row.cells, columns.name)];
    const position = readPosition(row.cells, PLACE_ROLES.station);
    if (isMalformed(row, source) || (!id && !name && !position)) {
      unread.push(placeOf(source, row.line));
      return [];
    }
    const spaces = readCapacity(row);
    const capacity =
      Number.isInteger(spaces) && spaces >= 0 && spaces <= MAX_CAPACITY ? spaces : undefined;
    return [
      {
        id: id || name || `S${index + 1}`,
        name,
        position,
        capacity,
        rentPerDay: asCost(readRent(row)),
        openPerDay: asCost(readOpeningCost(row)),
        zone: cellAt(row.cells, columns.zone) || undefined,
        isListed: true,
        lacksId: !id,
        places: [],
      },
    ];
  });
  if (unread.length > 0) {
    context.warn(
      `Rows with too many cells, or with no station in them, were left out: ${someOf(unread)}.`,
      undefined,
      unread.length / rows.length,
    );
  }
  if (!context.options.coordinates) mendSwappedRows(source.name, stations, context);
  return stations;
}

/** Reads a cost by the day, from a column that may give it by the week, month or year. */
function dailyCostReader(
  source: Source,
  role: 'rent' | 'openingCost',
  context: ImportContext,
): NumberReader {
  const readAmount = amountReader(source, role, context);
  if (!(role in source.layout.columns)) return readAmount;
  const { concepts } = meaningOf(titleOf(source, role));
  const period = (['day', 'week', 'month', 'year'] as const).find((each) => concepts.has(each));
  const column = describeColumn(source, role);
  if (!period)
    context.warn(`${column} names no period, and was read as a cost per day.`, 'columns');
  return (row) => readAmount(row) / DAYS_IN[period ?? 'day'];
}

function asCost(amount: number): number | undefined {
  return amount >= 0 && amount <= (AMOUNT.max ?? Infinity) ? roundTo(amount, 4) : undefined;
}

/** Lists often have several ids, such as a feed's own and the number on the sign. */
function matchingIdColumn(
  source: Source,
  rows: Row[],
  usedIds: string[],
  { warn }: ImportContext,
): number | undefined {
  const guessed = source.layout.columns.id;
  if (source.isChosen || usedIds.length === 0) return guessed;
  const coverage = (column: number | undefined): number => {
    const listed = new Set(rows.map(({ cells }) => looseId(cellAt(cells, column))));
    return shareOf(usedIds, (id) => listed.has(looseId(id)));
  };
  if (coverage(guessed) >= 0.2) return guessed;
  const others = profileColumns(source).filter(
    (column) =>
      says(column, 'id', 'code', 'name', 'station') &&
      column.index !== source.layout.columns.name &&
      distinctShare(column) > 0.9,
  );
  const best = bestBy(others, ({ index }) => coverage(index));
  if (!best || coverage(best.index) < 0.6) return guessed;
  const title = quoted(columnTitle(source.header, best.index));
  warn(
    `The trips' station ids are those in the column ${title} of ${source.name}, so it was used.`,
    'columns',
  );
  return best.index;
}

function mendSwappedRows(name: string, stations: Candidate[], { warn }: ImportContext): void {
  const centre = centreOf(stations.flatMap(({ position }) => position ?? []));
  const mended = stations.filter((station) => {
    if (!station.position || !isOnEarth(swapped(station.position))) return false;
    const km = greatCircleKm(station.position, centre);
    return km > STRAY_KM && km > SWAP_GAIN * greatCircleKm(swapped(station.position), centre);
  });
  if (mended.length === 0) return;
  for (const station of mended) station.position &&= swapped(station.position);
  const which = someOf(mended.map(describeStation));
  warn(
    `Latitude and longitude are swapped at ${which} in ${name}. They were swapped back.`,
    'coordinates',
    mended.length / stations.length,
  );
}
