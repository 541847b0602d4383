import { DATE_PARTS, type Columns } from '../../model/import/columns.ts';
import { areWeekdays } from '../values/weekdays.ts';
import { assign, pick } from './guess-places.ts';
import { numericTimeContent, says, type ColumnProfile } from './profile.ts';

function holdsTimes(column: ColumnProfile): boolean {
  if (column.content === 'number') return numericTimeContent(column) !== undefined;
  return ['moment', 'date', 'clock', 'blank'].includes(column.content);
}

/** The columns that say on which day a row lies without being a date: its parts, or a weekday. */
export function guessCalendar(profiles: ColumnProfile[]): Columns {
  const labels = profiles.filter(
    (column) =>
      column.side !== 'to' &&
      !holdsTimes(column) &&
      !says(column, 'trips', 'count', 'party', 'station', 'hour', 'time', 'duration', 'money'),
  );
  const weekday = pick(
    labels,
    (column) =>
      says(column, 'weekday', 'weekend') ||
      (says(column, 'day') && says(column, 'week', 'kind')) ||
      (column.content === 'text' && !column.side && areWeekdays(column.values)),
  );
  const plain = labels.filter((column) => column !== weekday && column.unknownWords <= 1);
  const day = pick(
    plain,
    (column) => says(column, 'day') || (says(column, 'date') && column.content === 'number'),
  );
  const month = pick(plain, (column) => column !== day && says(column, 'month', 'season', 'week'));
  const year = pick(plain, (column) => column !== day && column !== month && says(column, 'year'));
  return assign({ year, month, day, weekday });
}

/** The parts that a table needs beside its times: none where those have their own date. */
export function neededCalendar(calendar: Columns, hasDates: boolean, isOrders: boolean): Columns {
  if (hasDates) return {};
  return !isOrders || DATE_PARTS.every((part) => part in calendar) ? calendar : {};
}
