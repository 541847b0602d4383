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
