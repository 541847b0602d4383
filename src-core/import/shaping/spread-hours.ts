import { badInput } from '../../model/errors.ts';
import { describeColumn } from '../columns/number-reader.ts';
import type { ImportContext } from '../context.ts';
import { placeOf } from '../tables/sheet.ts';
import { withRows, type TripTable } from '../trips/trip-table.ts';
import { SECONDS_PER_DAY } from '../values/dates.ts';
import type { OperatingDay } from './operating-day.ts';

const HOUR = 3600;

/** Shares each line of a demand table out over the steps in its hour or its band of hours. */
export function spreadOverHours(
  table: TripTable,
  hours: OperatingDay,
  context: ImportContext,
): TripTable {
  if (!table.span) return table;
  const spans = spansOf(table, table.span, context);
  const [rows, starts, trips]: number[][] = [[], [], []];
  for (const [row, span] of spans.entries()) {
    const end = table.start[row] + span;
    const isSpread = span > 0 && !table.skipped[row];
    let time = table.start[row];
    do {
      const next = Math.min(end, hours.nextBoundary(time));
      rows.push(row);
      starts.push(time);
      trips.push(isSpread ? (table.trips[row] * (next - time)) / span : table.trips[row]);
      time = next;
    } while (isSpread && time < end);
  }
  const spread = withRows(table, rows);
  return { ...spread, start: Float64Array.from(starts), trips: Float64Array.from(trips) };
}

function spansOf(table: TripTable, written: Float64Array, context: ImportContext): Float64Array {
  const { source, start, line, skipped } = table;
  const isHourly = 'hour' in source.layout.columns && !start.some((time) => time % HOUR > 0);
  const lastHour = includesLastHour(table, written, context) ? HOUR : 0;
  return written.map((span, row) => {
    if (!(span > 0)) return isHourly ? HOUR : 0;
    // 08:00 to 08:59 is a whole hour.
    const whole = span + ([1, 60].find((short) => (span + short) % 300 === 0) ?? lastHour);
    if (whole < SECONDS_PER_DAY || skipped[row]) return whole;
    throw badInput(
      `${placeOf(source, line[row])} gives the trips of a whole day or more, and not their hours. ` +
        'Give each line an hour, or a band of hours such as 07:00-09:00.',
    );
  });
}

/** In "6-9, 10-15, 16-19" each band takes in the hour that it ends with. */
function includesLastHour(table: TripTable, spans: Float64Array, { warn }: ImportContext): boolean {
  const ends = new Map<number, number>();
  spans.forEach((span, row) => {
    const start = table.start[row] % SECONDS_PER_DAY;
    if (span > 0) ends.set(start, start + span);
  });
  const bands = [...ends].sort(([a], [b]) => a - b);
  const leavesHours = bands.slice(1).every(([start], at) => start - bands[at][1] === HOUR);
  if (bands.length < 3 || !leavesHours || !spans.some((span) => span > HOUR)) return false;
  warn(
    `${describeColumn(table.source, 'hour')} leaves an hour between each band and the next, so a band was taken to include its last hour.`,
  );
  return true;
}
