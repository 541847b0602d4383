import { clockMinutes } from '../../model/clock.ts';
import type { ImportOptions } from '../../model/import/options.ts';
import type { TripTable } from './trip-table.ts';

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** Hourly demand is shared out over shorter steps, where it would else all leave on the hour. */
export function spreadOverHours(
  table: TripTable,
  { start, stepMinutes }: ImportOptions,
): TripTable {
  const { kind, columns } = table.source.layout;
  const isHourly =
    kind === 'demand' && 'hour' in columns && !table.start.some((time) => time % 3600 > 0);
  const minutes = [clockMinutes(start), Math.ceil(stepMinutes)].reduce(greatestDivisor, 60);
  if (!isHourly || minutes === 60) return table;
  const parts = 60 / minutes;
  const repeat = <T>(column: ArrayLike<T>): T[] =>
    Array.from({ length: column.length * parts }, (_, index) => column[Math.floor(index / parts)]);
  return {
    ...table,
    line: Int32Array.from(repeat(table.line)),
    from: Int32Array.from(repeat(table.from)),
    to: Int32Array.from(repeat(table.to)),
    minutes: Float64Array.from(repeat(table.minutes)),
    km: Float64Array.from(repeat(table.km)),
    trips: Float64Array.from(repeat(table.trips), (trips) => trips / parts),
    start: Float64Array.from(
      repeat(table.start),
      (time, index) => time + (index % parts) * minutes * 60,
    ),
    skipped: repeat(table.skipped),
  };
}
