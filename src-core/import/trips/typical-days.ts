import { DATE_PARTS } from '../../model/import/columns.ts';
import { chosenWeekdays } from '../../model/import/weekdays.ts';
import type { Source } from '../columns/layout.ts';
import { meaningOf } from '../columns/meaning.ts';
import { describeColumn, titleOf } from '../columns/number-reader.ts';
import type { ImportContext } from '../context.ts';
import { cellAt, fold, isNo, isYes, looseId } from '../values/cells.ts';
import { weekdayReader, type WeekdayReader } from '../values/weekdays.ts';

/** Seven days of the week, and one for a day of which the table does not say. */
const SLOTS = 8;
const ANY_WEEKDAY = 7;

export function weekdayOfTypicalDay(day: number): number | undefined {
  return day % SLOTS === ANY_WEEKDAY ? undefined : day % SLOTS;
}

/** Numbers the days of demand tables without dates, such as "day 3" or "a Monday in May". */
export class TypicalDays {
  readonly #periods = new Map<string, number>();

  /** Gives the days that a row stands for: five for "Mon-Fri", and none where it is unreadable. */
  reader(source: Source, context: ImportContext): (cells: string[]) => number[] {
    const { columns } = source.layout;
    const readWeekdays = 'weekday' in columns ? weekdaysOf(source, context) : () => [ANY_WEEKDAY];
    warnOfPeriods(source, context);
    return (cells) => {
      const label = DATE_PARTS.map((part) => looseId(fold(cellAt(cells, columns[part])))).join();
      const period = this.#periods.get(label) ?? this.#periods.size;
      this.#periods.set(label, period);
      return readWeekdays(cellAt(cells, columns.weekday)).map((day) => period * SLOTS + day);
    };
  }
}

function weekdaysOf(source: Source, { options, warn }: ImportContext): WeekdayReader {
  const column = source.layout.columns.weekday;
  const values = [
    ...new Set(Iterator.from(source.rows()).map(({ cells }) => cellAt(cells, column))),
  ];
  const readName = weekdayReader(values);
  const isNumber = (text: string): boolean => /^0?[0-7](\.0)?$/.test(text);
  const { concepts } = meaningOf(titleOf(source, 'weekday'));
  const isFlag =
    (concepts.has('weekend') || concepts.has('weekday')) &&
    values.every((text) => isYes(text) || isNo(text));
  const daysIn = (text: string): number[] => {
    if (isFlag)
      return chosenWeekdays(isYes(text) === concepts.has('weekend') ? 'weekends' : 'weekdays');
    return isNumber(text) ? [(Number(text) + 6) % 7] : readName(text);
  };
  const days = new Map(values.map((text) => [text, daysIn(text)]));
  const facts = describeColumn(source, 'weekday');
  if (options.days !== 'all' && !isFlag && values.some(isNumber)) {
    warn(`${facts} numbers the days: 1 was taken for Monday, and 0 or 7 for Sunday.`, 'days');
  }
  if (days.values().some(({ length }) => length > 1)) {
    warn(`${facts} names several days at once. Such a line was counted on each of them.`);
  }
  return (text) => days.get(text) ?? [];
}

function warnOfPeriods(source: Source, { options, warn }: ImportContext): void {
  const { columns } = source.layout;
  const role = (['month', 'year'] as const).find((part) => part in columns);
  if (!role || 'day' in columns || options.tableDays !== undefined) return;
  warn(
    `${describeColumn(source, role)} names periods. Each line was read as the trips of one day in its ` +
      'period. If it is their sum, say how many days it adds up.',
    'tableDays',
  );
}
