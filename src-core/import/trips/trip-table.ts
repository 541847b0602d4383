import type { SkipReason } from '../../model/import/report.ts';
import type { Source } from '../columns/layout.ts';

/** The rows of one table of orders or demand, a column a field: there may be millions. */
export interface TripTable {
  source: Source;
  /** False for a demand table that stands for any one day. */
  isDated: boolean;
  /** The dates as the file writes them, in days since 1970. */
  writtenDays: number[];
  line: Int32Array;
  /** Indices of places. */
  from: Int32Array;
  to: Int32Array;
  /** Seconds since 1970 on the scenario's clock. */
  start: Float64Array;
  /** NaN where unknown. */
  minutes: Float64Array;
  km: Float64Array;
  /** 1 for an order. */
  trips: Float64Array;
  /** Where orders have numbers: a key for each. */
  orderKeys?: Float64Array;
  /** In a demand table: the seconds over which a line's trips leave, NaN where it does not say. */
  span?: Float64Array;
  /** In a demand table without dates: the day that a line stands for. See `typical-days.ts`. */
  typicalDay?: Int32Array;
  /** Each stage marks the rows that it leaves out. */
  skipped: (SkipReason | undefined)[];
}

/** Visits the rows that are still in use. What `visit` returns is a reason to leave one out. */
export function sift(
  tables: TripTable[],
  visit: (table: TripTable, row: number) => SkipReason | undefined,
): void {
  forEachUsed(tables, (table, row) => (table.skipped[row] = visit(table, row)));
}

export function forEachUsed(
  tables: TripTable[],
  visit: (table: TripTable, row: number) => void,
): void {
  for (const table of tables) {
    for (let row = 0; row < table.line.length; row++) if (!table.skipped[row]) visit(table, row);
  }
}

/** A table of these rows, which may repeat. */
export function withRows(table: TripTable, rows: number[]): TripTable {
  const integers = (column: Int32Array): Int32Array => Int32Array.from(rows, (row) => column[row]);
  const floats = (column: Float64Array): Float64Array =>
    Float64Array.from(rows, (row) => column[row]);
  return {
    ...table,
    line: integers(table.line),
    from: integers(table.from),
    to: integers(table.to),
    start: floats(table.start),
    minutes: floats(table.minutes),
    km: floats(table.km),
    trips: floats(table.trips),
    orderKeys: table.orderKeys && floats(table.orderKeys),
    span: table.span && floats(table.span),
    typicalDay: table.typicalDay && integers(table.typicalDay),
    skipped: rows.map((row) => table.skipped[row]),
  };
}
