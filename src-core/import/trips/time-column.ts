import { badInput } from '../../model/errors.ts';
import { columnTitle, DATE_PARTS, type Role } from '../../model/import/columns.ts';
import type { Source } from '../columns/layout.ts';
import { meaningOf } from '../columns/meaning.ts';
import { titleOf } from '../columns/number-reader.ts';
import { quoted } from '../context.ts';
import { NumberList } from '../number-list.ts';
import { placeOf, type Row } from '../tables/sheet.ts';
import { cellAt, looseId } from '../values/cells.ts';
import { certainDate, isDate, readDate, type DateReadings } from '../values/dates.ts';
import { readClock, readMoment } from '../values/moments.ts';

export const NO_DATE = -1;

/** One way in which a date is written, however many rows have it. */
export interface WrittenDate {
  text: string;
  readings: DateReadings;
  firstLine: number;
  rows: number;
}

/**
 * The times of a column. Dates stay as they are written, since only the whole file can say whether
 * the day or the month comes first.
 */
export interface WrittenTimes {
  dates: WrittenDate[];
  /** By row: an index into `dates`, or NO_DATE. */
  date: Int32Array;
  /** By row: seconds after midnight; NaN where the time cannot be read. */
  seconds: Float64Array;
  /** By row: seconds ahead of UTC; NaN where neither the cell nor the header says. */
  offset: Float64Array;
}

/** Whether the year, the month and the day of the start each have a column. */
export function hasDateParts(source: Source): boolean {
  const { concepts } = meaningOf(titleOf(source, 'month'));
  const isMonth = !concepts.has('week') && !concepts.has('season');
  return isMonth && DATE_PARTS.every((part) => part in source.layout.columns);
}

/** Gives the text of a row's date, where that is not in the cell of its time. */
function dateReader(source: Source, role: Role): ((cells: string[]) => string) | undefined {
  const { columns } = source.layout;
  if (role in columns) return (cells) => cellAt(cells, columns[role]);
  if (role !== 'startDate' || !hasDateParts(source)) return undefined;
  return (cells) => {
    const [year, month, day] = DATE_PARTS.map((part) => looseId(cellAt(cells, columns[part])));
    if (!/^\d+$/.test(month)) return `${day} ${month} ${year}`;
    return `${year.padStart(4, '20')}-${month}-${day}`;
  };
}

/** Reads a column of times, row by row. */
export class TimeColumn {
  readonly #dates: WrittenDate[] = [];
  readonly #date = NumberList.ofIntegers();
  readonly #seconds = NumberList.ofFloats();
  readonly #offset = NumberList.ofFloats();
  readonly #usualOffset: number;
  readonly #source: Source;
  readonly #timeColumn?: number;
  readonly #readDate?: (cells: string[]) => string;
  readonly #readTime: typeof readMoment;
  readonly #needsDate: boolean;
  readonly #dateIndex = new Map<string | number, number>();
  #filledRows = 0;
  #faultyRows = 0;
  #firstFault?: Row;

  constructor(source: Source, time: Role, date: Role) {
    const { columns } = source.layout;
    this.#source = source;
    this.#timeColumn = columns[time];
    this.#readDate = dateReader(source, date);
    // An end with no date of its own is on the day of its start.
    const isClock =
      this.#readDate !== undefined ||
      source.layout.kind === 'demand' ||
      dateReader(source, 'startDate') !== undefined;
    this.#readTime = isClock ? readClock : readMoment;
    this.#needsDate = time === 'startTime' || this.#readDate !== undefined;
    this.#usualOffset = meaningOf(titleOf(source, time)).concepts.has('utc') ? 0 : NaN;
  }

  /** `seconds` stands in for the cell, where a table counts steps rather than hours. */
  add(row: Row, seconds?: number): void {
    const text = cellAt(row.cells, this.#timeColumn);
    const moment = seconds === undefined ? this.#readTime(text) : { seconds };
    const written = this.#readDate ? readMoment(this.#readDate(row.cells))?.date : moment?.date;
    const date = written === undefined ? NO_DATE : this.#intern(written, row.line);
    const isDateSound = date === NO_DATE ? !this.#needsDate : isDate(this.#dates[date].readings);
    const isSound = isDateSound && moment?.seconds !== undefined;
    this.#date.push(date);
    this.#seconds.push(isSound ? (moment.seconds ?? NaN) : NaN);
    this.#offset.push((moment?.offset ?? this.#usualOffset) * 60);
    if (text === '') return;
    this.#filledRows++;
    if (isSound) return;
    this.#faultyRows++;
    this.#firstFault ??= row;
  }

  finish(): WrittenTimes {
    const seconds = this.#seconds.toArray();
    this.#refuseIfLost(seconds);
    return {
      dates: this.#dates,
      date: this.#date.toArray(),
      seconds,
      offset: this.#offset.toArray(),
    };
  }

  /** A few bad times are counted and left out. Where most are bad, the column is beyond use. */
  #refuseIfLost(seconds: Float64Array): void {
    const column = `the column ${quoted(columnTitle(this.#source.header, this.#timeColumn ?? 0))}`;
    if (this.#firstFault && this.#faultyRows > this.#filledRows / 2) {
      const { line, cells } = this.#firstFault;
      const [date, time] = [this.#readDate?.(cells), cellAt(cells, this.#timeColumn)];
      const place = placeOf(this.#source, line);
      if (date !== undefined && !isWrittenDate(date)) {
        throw badInput(
          `${place}: ${quoted(date)}, the date beside ${column}, cannot be read, like most there. A form that always works is 2022-02-01.`,
        );
      }
      throw badInput(`${place}: ${quoted(time)} in ${column} ${diagnose(time)}`);
    }
    const isAllMidnight = this.#filledRows > 1 && seconds.includes(0) && !seconds.some(Boolean);
    if (isAllMidnight && this.#source.layout.kind === 'orders') {
      throw badInput(
        `${this.#source.name}: every time in ${column} is midnight: the times have lost their hour. ${EXPORT_AGAIN}`,
      );
    }
  }

  #intern(written: string | number, line: number): number {
    let index = this.#dateIndex.get(written);
    if (index === undefined) {
      const readings = typeof written === 'number' ? certainDate(written) : readDate(written);
      index = this.#dates.push({ text: String(written), readings, firstLine: line, rows: 0 }) - 1;
      this.#dateIndex.set(written, index);
    }
    this.#dates[index].rows++;
    return index;
  }
}

const EXPORT_AGAIN = 'Export the file again with full dates and times.';

function isWrittenDate(text: string): boolean {
  const date = readMoment(text)?.date;
  return typeof date === 'number' || (date !== undefined && isDate(readDate(date)));
}

function diagnose(text: string): string {
  if (/^\d\d?:\d\d[.,]\d+$/.test(text)) {
    return `has lost its date and hour: a spreadsheet saved only minutes and seconds. ${EXPORT_AGAIN}`;
  }
  if (/^\d[.,]\d+e/i.test(text))
    return `has lost its hour: a spreadsheet rounded the number. ${EXPORT_AGAIN}`;
  const { date, seconds } = readMoment(text) ?? {};
  if (date === undefined && seconds !== undefined) return `has lost its date. ${EXPORT_AGAIN}`;
  if (isWrittenDate(text)) return `has lost its hour: it is only a date. ${EXPORT_AGAIN}`;
  return 'is not a time that can be read, like most there. A form that always works is 2022-02-01 06:30.';
}
