import { badInput } from '../../model/errors.ts';
import { columnTitle, type Role } from '../../model/import/columns.ts';
import type { Source } from '../columns/layout.ts';
import { meaningOf } from '../columns/meaning.ts';
import { titleOf } from '../columns/number-reader.ts';
import { quoted } from '../context.ts';
import { NumberList } from '../number-list.ts';
import { placeOf, type Row } from '../tables/sheet.ts';
import { cellAt } from '../values/cells.ts';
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

/** Reads a column of times, row by row. */
export class TimeColumn {
  readonly #dates: WrittenDate[] = [];
  readonly #date = NumberList.ofIntegers();
  readonly #seconds = NumberList.ofFloats();
  readonly #offset = NumberList.ofFloats();
  readonly #usualOffset: number;
  readonly #source: Source;
  readonly #timeColumn?: number;
  readonly #dateColumn?: number;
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
    this.#dateColumn = columns[date];
    // An end with no date of its own is on the day of its start.
    const isClock =
      date in columns || time === 'hour' || (time === 'endTime' && 'startDate' in columns);
    this.#readTime = isClock ? readClock : readMoment;
    this.#needsDate = time === 'startTime' || date in columns;
    this.#usualOffset = meaningOf(titleOf(source, time)).concepts.has('utc') ? 0 : NaN;
  }

  /** `seconds` stands in for the cell, where a table counts steps rather than hours. */
  add(row: Row, seconds?: number): void {
    const text = cellAt(row.cells, this.#timeColumn);
    const moment = seconds === undefined ? this.#readTime(text) : { seconds };
    const written =
      this.#dateColumn === undefined
        ? moment?.date
        : readMoment(cellAt(row.cells, this.#dateColumn))?.date;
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
      const text = [cellAt(cells, this.#dateColumn), cellAt(cells, this.#timeColumn)]
        .join(' ')
        .trim();
      throw badInput(
        `${placeOf(this.#source, line)}: ${quoted(text)} in ${column} ${diagnose(text)}`,
      );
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

function diagnose(text: string): string {
  if (/^\d\d?:\d\d[.,]\d+$/.test(text)) {
    return `has lost its date and hour: a spreadsheet saved only minutes and seconds. ${EXPORT_AGAIN}`;
  }
  if (/^\d[.,]\d+e/i.test(text))
    return `has lost its hour: a spreadsheet rounded the number. ${EXPORT_AGAIN}`;
  const { date, seconds } = readMoment(text) ?? {};
  if (date === undefined && seconds !== undefined) return `has lost its date. ${EXPORT_AGAIN}`;
  const isDay = typeof date === 'number' || (date !== undefined && isDate(readDate(date)));
  if (isDay) return `has lost its hour: it is only a date. ${EXPORT_AGAIN}`;
  return 'is not a time that can be read, like most there. A form that always works is 2022-02-01 06:30.';
}
