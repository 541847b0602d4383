import type { DateOrder } from '../../model/import/options.ts';
import { fold } from './cells.ts';

export const SECONDS_PER_DAY = 86_400;
const MS_PER_DAY = SECONDS_PER_DAY * 1000;

/** Two-digit years from here on lie in the last century. */
const CENTURY_PIVOT = 70;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

const MONTH_NAMES = LANGUAGES.flatMap((language) => {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, index) => ({
    name: fold(format.format(Date.UTC(2000, index))),
    month: index + 1,
  }));
}).concat({ name: 'mrz', month: 3 });

const NUMERIC =
  /^(?:\p{L}{2,}\.?,? )?(\d{1,4}) ?([-/.年년]) ?(\d\d?) ?[-/.月월] ?(\d{1,4})[.日号일]?$/u;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;

/** A date as days since 1970 under each order of its parts; NaN where it is no date that way. */
export interface DateReadings extends Record<DateOrder, number> {
  /** Where the order is open, the mark between the parts. */
  mark?: string;
}

function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1970 && year < 2200 ? date.getTime() / MS_PER_DAY : NaN;
}

export function isoDate(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

export function dayOfIsoDate(date: string): number {
  return Date.parse(date) / MS_PER_DAY;
}

/** From 0 for Monday. 1970 began on a Thursday. */
export function weekdayOf(day: number): number {
  return (day + 3) % 7;
}

export function certainDate(day: number): DateReadings {
  return { dmy: day, mdy: day, ymd: day };
}

export function isDate({ dmy, mdy, ymd }: DateReadings): boolean {
  return !Number.isNaN(dmy) || !Number.isNaN(mdy) || !Number.isNaN(ymd);
}

function fullYear(digits: string): number {
  if (digits.length !== 2) return Number(digits);
  return Number(digits) + (Number(digits) < CENTURY_PIVOT ? 2000 : 1900);
}

function dayOfParts(year: string, month: string | number, day: string): number {
  return dayNumber(fullYear(year), Number(month), Number(day));
}

export function readDate(text: string): DateReadings {
  const compact = COMPACT.exec(text);
  if (compact) return certainDate(dayOfParts(compact[1], compact[2], compact[3]));
  const numeric = NUMERIC.exec(text);
  if (!numeric) return certainDate(dayWithMonthName(text));
  const [, first, mark, second, third] = numeric;
  const ymd = dayOfParts(first, second, third);
  if (first.length === 4 || /\p{L}/u.test(mark)) return certainDate(ymd);
  return {
    dmy: dayOfParts(third, second, first),
    mdy: dayOfParts(third, first, second),
    ymd,
    mark,
  };
}

/** Reads "1 Feb 2022", "01-FEB-22", "February 1st, 2022" and "mardi 1 février 2022". */
function dayWithMonthName(text: string): number {
  const folded = fold(text);
  const numbers = folded.match(/\d+/g) ?? [];
  if (numbers.length !== 2) return NaN;
  // The last such word, since the Spanish "mar." for Tuesday would come before the month.
  const month = (folded.match(/[a-z]{3,}/g) ?? [])
    .map((word) => MONTH_NAMES.find(({ name }) => name.startsWith(word))?.month)
    .findLast((found) => found !== undefined);
  if (month === undefined) return NaN;
  const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return dayOfParts(year, month, day);
}
