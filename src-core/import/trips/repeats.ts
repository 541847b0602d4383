import { sum } from '../../model/numbers.ts';
import { formatCount } from '../../presentation/format.ts';
import { describeColumn } from '../columns/number-reader.ts';
import type { ImportContext } from '../context.ts';
import { NumberList } from '../number-list.ts';
import { placeOf } from '../tables/sheet.ts';
import { forEachUsed, type TripTable } from './trip-table.ts';

/** Friends may set off together, but not on this share of one file's trips. */
const TOO_MANY_TWINS = 0.25;

interface RowAt {
  table: TripTable;
  row: number;
}

/** 53 bits that stand for an order number, which is itself never kept. NaN for a blank one. */
export function orderKey(text: string): number {
  if (text === '') return NaN;
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(at), 0x5bd1e995) ^ (high >>> 15);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** The used rows that share a key with another. A sort finds the few without a map of millions. */
function rowsSharing(
  tables: TripTable[],
  keyOf: (table: TripTable, row: number) => number,
): RowAt[][] {
  const keys = NumberList.ofFloats();
  forEachUsed(tables, (table, row) => keys.push(keyOf(table, row)));
  const shared = keys
    .toArray()
    .sort()
    .filter((key, at, sorted) => key === sorted[at - 1]);
  if (shared.length === 0) return [];
  const groups = new Map<number, RowAt[]>(Array.from(shared, (key) => [key, []]));
  forEachUsed(tables, (table, row) => groups.get(keyOf(table, row))?.push({ table, row }));
  return [...groups.values()];
}

const placeAt = ({ table, row }: RowAt): string => placeOf(table.source, table.line[row]);
const rowsIn = (tables: TripTable[]): number => sum(tables.map(({ line }) => line.length));

/**
 * Leaves out an order that stands again under its number, and warns of rows that only look alike.
 * `stationAt` gives each place a number that is the same for one station in all files.
 */
export function siftRepeats(
  tables: TripTable[],
  stationAt: number[],
  context: ImportContext,
): void {
  // Irrational weights make one number of several, with no likely collision.
  const departureOf = ({ start, from, to }: TripTable, row: number): number =>
    start[row] + stationAt[from[row]] * Math.PI * 1e3 + stationAt[to[row]] * Math.E;
  siftByOrderNumber(tables, departureOf, context);

  const twins = rowsSharing(
    tables,
    (table, row) =>
      departureOf(table, row) +
      (table.minutes[row] || 0) * Math.SQRT2 +
      (table.typicalDay?.[row] ?? 0) * Math.LN2 * 1e5,
  );
  warnOfTwins(twins, rowsIn(tables), context);
}

function siftByOrderNumber(
  tables: TripTable[],
  departureOf: (table: TripTable, row: number) => number,
  { warn }: ImportContext,
): void {
  const numbered = tables.filter(({ orderKeys }) => orderKeys);
  const [repeats, others]: RowAt[][] = [[], []];
  for (const rows of rowsSharing(numbered, (table, row) => table.orderKeys?.[row] ?? NaN)) {
    const firsts = new Map<number, RowAt>();
    for (const [index, { table, row }] of rows.entries()) {
      const first = firsts.get(departureOf(table, row));
      if (first) {
        table.skipped[row] = 'repeated-order';
        repeats.push({ table, row });
        // An invoice has one line for the time and another for the distance.
        first.table.km[first.row] ||=
          table.km[row] >= 0 ? table.km[row] : first.table.km[first.row];
        continue;
      }
      firsts.set(departureOf(table, row), { table, row });
      // Each month's export may count from 1 again.
      if (rows[index - 1]?.table === table) others.push({ table, row });
    }
  }
  const tell = (rows: RowAt[], outcome: string): void => {
    if (rows.length === 0) return;
    const column = describeColumn(rows[0].table.source, 'orderId');
    const message = `${column} repeats a number in ${formatCount(rows.length, 'row')}, first at ${placeAt(rows[0])}`;
    warn(`${message}, ${outcome}.`, 'columns', rows.length / rowsIn(tables));
  };
  tell(repeats, 'with the same start and stations. Each such order was counted once');
  tell(others, 'with another start or station. All were counted');
}

/** Exports of overlapping periods repeat orders, and a table for two kinds of day repeats hours. */
function warnOfTwins(twins: RowAt[][], allRows: number, { warn }: ImportContext): void {
  const later = twins.flatMap(([first, ...rest]) =>
    rest.map((twin) => ({
      ...twin,
      isOdd: twin.table !== first.table || twin.table.source.layout.kind === 'demand',
    })),
  );
  const unnumbered = later.filter(({ table, isOdd }) => isOdd || !table.orderKeys);
  const areMany = unnumbered.length >= TOO_MANY_TWINS * allRows;
  const repeats = unnumbered.filter(({ isOdd }) => isOdd || areMany);
  if (repeats.length === 0) return;
  const count = formatCount(repeats.length, 'row repeats', 'rows repeat');
  warn(
    `${count} the stations and times of an earlier one, first at ${placeAt(repeats[0])}. All were counted.`,
    undefined,
    repeats.length / allRows,
  );
}
