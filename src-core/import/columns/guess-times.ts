import type { Columns } from '../../model/import/columns.ts';
import { readBand } from '../values/moments.ts';
import { assign, pick, plainness } from './guess-places.ts';
import { numericTimeContent, says, type ColumnProfile, type Content } from './profile.ts';

export const UNITS = ['milliseconds', 'seconds', 'minutes', 'hours'] as const;

/** What a column holds if it is a time: by its values, or failing that by its header. */
export function timeContent(column: ColumnProfile): Content | undefined {
  const { content } = column;
  if (
    says(
      column,
      'duration',
      'trips',
      'count',
      'station',
      'id',
      'code',
      'distance',
      'km',
      'odometer',
    )
  ) {
    return content === 'moment' ? content : undefined;
  }
  if (content === 'moment' || content === 'date' || content === 'clock') return content;
  const isNamedTime = says(column, 'date', 'time', 'hour');
  const numeric = content === 'number' ? numericTimeContent(column) : undefined;
  // Five-digit station ids would pass for a spreadsheet's dates.
  if (numeric === 'moment' || (numeric && isNamedTime)) return numeric;
  if (!isNamedTime || says(column, ...UNITS)) return undefined;
  return says(column, 'time', 'hour') ? 'clock' : 'date';
}

/** A moment in one column, or a time of day and a date in two. */
function guessMoment(columns: ColumnProfile[]): { time?: ColumnProfile; date?: ColumnProfile } {
  const holding = (content: Content): ColumnProfile | undefined =>
    pick(
      columns,
      (column) => timeContent(column) === content,
      // Of the same time in two zones, the local one needs no conversion.
      (column) =>
        plainness(column) - (says(column, 'utc') ? 1 : 0) + (column.content === content ? 2 : 0),
    );
  const [moment, date, clock] = [holding('moment'), holding('date'), holding('clock')];
  if (moment) return { time: moment };
  return clock ? { time: clock, date } : { time: date };
}

export function guessTimes(columns: ColumnProfile[]): Columns {
  const sideless = columns.filter((column) => !column.side);
  const general = guessMoment(sideless.filter((column) => !isDuration(column)));
  const end = guessMoment(columns.filter((column) => column.side === 'to'));
  let start = guessMoment(columns.filter((column) => column.side === 'from'));

  if (!start.time) {
    start = general;
  } else if (timeContent(start.time) === 'clock' && !start.date) {
    const isDay = general.time && timeContent(general.time) !== 'clock';
    start.date = isDay ? general.time : general.date;
  } else if (
    timeContent(start.time) === 'date' &&
    general.time &&
    timeContent(general.time) === 'clock'
  ) {
    start = { time: general.time, date: start.time };
  }
  return assign({
    startTime: start.time,
    startDate: start.date,
    endTime: end.time,
    endDate: end.date,
  });
}

export function isDuration(column: ColumnProfile): boolean {
  const isSpan = column.content !== 'moment' && column.content !== 'date';
  if (!isSpan || says(column, 'id', 'code', 'distance', 'km', 'trips')) return false;
  if (says(column, 'hours') && column.values.every((value) => readBand(value))) return false;
  if (says(column, 'duration')) return true;
  if (column.content === 'number' && numericTimeContent(column)) return false;
  if (says(column, ...UNITS)) return true;
  // "Travel time" and "ride time" are durations, unless they are the hours of a demand table.
  const exceedsHours = column.values.some((value) => Number(value) > 24);
  const isPart = says(column, 'driven', 'parked', 'waiting', 'total');
  return says(column, 'time') && column.content === 'number' && (exceedsHours || isPart);
}
