import { weekdayRange } from '../../model/import/weekdays.ts';
import { bestBy } from '../statistics.ts';
import { fold } from './cells.ts';

const LANGUAGES = 'en de fr es it pt nl nb sv da fi pl zh zh-TW ja ko'.split(' ');
const A_MONDAY = Date.UTC(2024, 0, 1);
const MS_PER_DAY = 86_400_000;

const KINDS_OF_DAY: [pattern: RegExp, days: number[]][] = [
  [
    /^(weekend|wochenend|fin(es)? de semana|finesettimana|fine settimana|helg|周末|週末|休日|土日|주말)/,
    [5, 6],
  ],
  [
    /^(weekday|work(ing)? ?day|werktag|wochentag|arbeitstag|(en )?semaine|jours? ouvr|(dias? )?labora|entre semana|ferial|werkdag|hverdag|vardag|工作日|平日|평일|주중)/,
    [0, 1, 2, 3, 4],
  ],
];
const RANGE_MARK = / ?[-–~] ?| (?:to|bis|au?|al) |[至到]/;

/** The days of the week in a cell, from 0 for Monday. None where it names no day. */
export type WeekdayReader = (text: string) => number[];

let namesByLanguage: string[][][] | undefined;

/** By language and day: its long and its short name. Most imports never ask. */
function weekdayNames(): string[][][] {
  return (namesByLanguage ??= LANGUAGES.map((language) => {
    const formats = (['long', 'short'] as const).map(
      (weekday) => new Intl.DateTimeFormat(language, { weekday, timeZone: 'UTC' }),
    );
    return weekdayRange(0, 6).map((day) =>
      formats.map((format) => fold(format.format(A_MONDAY + day * MS_PER_DAY)).replace('.', '')),
    );
  }));
}

function readerFor(names: string[][]): WeekdayReader {
  const dayOf = (word: string): number =>
    names.findIndex(
      ([long, short]) =>
        word === short || word === `${long}s` || (word.length > 1 && long.startsWith(word)),
    );
  const daysIn = (part: string): number[] => {
    if (dayOf(part) >= 0) return [dayOf(part)];
    const ends = part.split(RANGE_MARK).map(dayOf);
    return ends.length === 2 && !ends.includes(-1) ? weekdayRange(ends[0], ends[1]) : [];
  };
  return (text) => {
    const folded = fold(text).replaceAll('.', '').replace('week-end', 'weekend');
    const kind = KINDS_OF_DAY.find(([pattern]) => pattern.test(folded));
    const parts = kind ? [kind[1]] : folded.split(/ ?[,/+&] ?/).map(daysIn);
    return parts.some((days) => days.length === 0) ? [] : parts.flat();
  };
}

/** "Di" is Tuesday in German and Sunday in French, so the language that reads most values counts. */
export function weekdayReader(values: string[]): WeekdayReader {
  const distinct = [...new Set(values)];
  const readers = weekdayNames().map(readerFor);
  const fit = (read: WeekdayReader): number =>
    distinct.filter((value) => read(value).length > 0).length;
  return bestBy(readers, fit) ?? readers[0];
}

/** Whether these values name several days of the week, and hardly anything else. */
export function areWeekdays(values: string[]): boolean {
  const distinct = [...new Set(values)];
  if (distinct.length < 2 || distinct.length > 10) return false;
  const read = weekdayReader(distinct);
  return distinct.filter((value) => read(value).length > 0).length >= 0.75 * distinct.length;
}
