import { badInput } from '../../model/errors.ts';
import { formatCount } from '../../presentation/format.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import { sum } from '../../model/numbers.ts';
import type { Source } from '../columns/layout.ts';
import type { ImportContext } from '../context.ts';
import type { Places } from '../stations/places.ts';
import { placeOf } from '../tables/sheet.ts';
import { decideDateOrders } from './date-order.ts';
import { readRows, type RawTrips } from './read-rows.ts';
import { spreadOverHours } from './spread-hours.ts';
import { resolveTimes, type Zones } from './timing.ts';
import { forEachUsed, type TripTable } from './trip-table.ts';

/** Reads every table of orders or demand. `progress` is told the table and the share of them all. */
export function readTrips(
  sources: Source[],
  places: Places,
  zones: Zones,
  context: ImportContext,
  progress: (source: Source, share: number) => void,
): TripTable[] {
  const totalSize = sum(sources.map(({ size }) => size));
  const raws: RawTrips[] = [];
  for (const source of sources) {
    const sizeRead = sum(raws.map((raw) => raw.source.size));
    const reading = {
      places,
      room: IMPORT_LIMITS.rows - sum(raws.map(({ line }) => line.length)),
      progress: (share: number) => progress(source, (sizeRead + share * source.size) / totalSize),
    };
    raws.push(readRows(source, reading, context));
  }
  const orders = decideDateOrders(
    raws.map(({ source, starts, ends }) => ({
      source,
      dates: [...starts.dates, ...(ends?.dates ?? [])],
    })),
    context.options.dateOrder,
  );
  const tables = raws.map((raw, index) => resolveTimes(raw, orders[index], zones, context));
  checkSameKind(tables);
  warnOfRepeats(tables, context);
  return tables.map((table) => spreadOverHours(table, context.options));
}

function checkSameKind(tables: TripTable[]): void {
  const [dated, undated] = [true, false].map((kind) =>
    tables.find(({ isDated }) => isDated === kind),
  );
  if (!dated || undated?.source.layout.kind !== 'demand') return;
  throw badInput(
    `${undated.source.name} is the demand of one day, while ${dated.source.name} has dates. Import them separately.`,
  );
}

/** Exports of overlapping periods repeat orders, and a table for two kinds of day repeats hours. */
function warnOfRepeats(tables: TripTable[], { warn }: ImportContext): void {
  const suspects = tables.filter(
    (table) =>
      table.source.layout.kind === 'demand' ||
      tables.some((other) => other !== table && overlap(table, other)),
  );
  const firstSeenIn = new Map<number, TripTable>();
  const repeats: string[] = [];
  forEachUsed(suspects, (table, row) => {
    const key = fingerprint(table, row);
    const first = firstSeenIn.get(key);
    if (!first) firstSeenIn.set(key, table);
    else if (first !== table || table.source.layout.kind === 'demand')
      repeats.push(placeOf(table.source, table.line[row]));
  });
  if (repeats.length === 0) return;
  const count = formatCount(repeats.length, 'row repeats', 'rows repeat');
  warn(
    `${count} the stations and times of an earlier one, first at ${repeats[0]}. All were counted.`,
  );
}

/** Whether one table's first or last row lies within the other's period. */
function overlap(one: TripTable, other: TripTable): boolean {
  const ends = [one.start[0], one.start.at(-1) ?? NaN];
  return ends.some(
    (time) =>
      other.start.some((start) => start <= time) && other.start.some((start) => start >= time),
  );
}

/** Irrational weights make one number of four, with no likely collision. */
function fingerprint({ start, from, to, minutes }: TripTable, row: number): number {
  return (
    start[row] + from[row] * Math.PI * 1e3 + to[row] * Math.E + (minutes[row] || 0) * Math.SQRT2
  );
}
