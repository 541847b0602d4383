import { SECONDS_PER_DAY } from './dates.ts';
import { parseNumber } from './numbers.ts';

/** What one cell says of a moment. Any part may be absent. */
export interface Moment {
  /** As written, since the order of its parts may still be open; or days since 1970. */
  date?: string | number;
  /** After midnight. */
  seconds?: number;
  /** Minutes ahead of UTC. */
  offset?: number;
}

/** Days from the start of a spreadsheet's calendar to 1970. */
export const SPREADSHEET_EPOCH = 25_569;

const SPREADSHEET_DAYS = { min: 29_221, max: 73_051 };
const UNIX_SECONDS = { min: 3e8, max: 4.2e9 };

/** Abbreviations with one meaning. A time with another, such as CST or IST, counts as local. */
const ZONE_HOURS: Record<string, number> = {
  ...{ z: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, mez: 1, cest: 2, mesz: 2, eet: 2, eest: 3 },
  ...{ edt: -4, est: -5, mdt: -6, mst: -7, pdt: -7, pst: -8 },
};

const DATE_BEFORE = String.raw`(?:(.*?[^\s,]),?(?:T|\s|_|(?<=\d{4}):|(?<=日)))??`;
const HALF_BEFORE = String.raw`(?:([上下]午|오[전후]) ?)?`;
const CLOCK = String.raw`(\d\d?)[:h时時点](\d\d)(?:[:分](\d\d(?:[.,]\d+)?))?[分秒]?`;
const HALF_AFTER = String.raw`(?: ?([ap])\.? ?m\.?)?`;
const ZONE = String.raw`(?: ?([a-z]{1,4})?(?:([+-])(\d\d?)(?::?(\d\d))?)?(?: ?[a-z]{3,4}| ?[[(].*)?)`;
const YEAR_AFTER = String.raw`( \d{4})?`;
const DATE_AND_CLOCK = new RegExp(
  `^${DATE_BEFORE}${HALF_BEFORE}${CLOCK}${HALF_AFTER}${ZONE}${YEAR_AFTER}$`,
  'i',
);

const DOTTED_CLOCK = /(?<=\d\.? )(\d\d?)\.(\d\d)(?:\.(\d\d))?(?![\d/-])/;
const COMPACT = /^((?:19|20)\d\d[01]\d[0-3]\d)[T _]?([0-2]\d)([0-5]\d)([0-5]\d)?(Z|[+-]\d{4})?$/;
const WHOLE_HOUR = /^(?:(.*\d) )?(\d\d?) ?(?:([ap])\.? ?m\.?|h|uhr|[时時点시])?$/i;
const BAND =
  /^(?:(?:from|von|de|dalle) )?(\d[\d:.h]{0,7}[ a-z时時点시]{0,4}?) ?(?:[-–—~～〜至到]| (?:to|bis|a|à|alle|tot) ) ?(\d[\d:.h]{0,7}[ a-z时時点시]{0,4})$/i;
const DATED_BAND = /^(\S{6,10}) (\d\d?:\d\d) ?[-–] ?(\d\d?:\d\d)$/;

/** Reads a date, a time of day or both. Undefined where the cell is blank or a useless number. */
export function readMoment(text: string): Moment | undefined {
  if (text === '') return undefined;
  const written = writtenMoment(text) ?? writtenMoment(withColons(text));
  if (written) return written;
  if (/^(19|20)\d{6}$/.test(text)) return { date: text };
  // A spreadsheet that shows a Unix time as 1.64E+09 has saved no more digits than that.
  if (/^\d[.,]\d{1,7}e/i.test(text)) return undefined;
  const number = parseNumber(text);
  if (!Number.isNaN(number)) return numericMoment(number, /[.,]/.test(text));
  return wholeHour(text) ?? { date: text };
}

/** For a column of times of day, where a bare number is an hour: also "7-8", "0730" and 0.3125. */
export function readClock(cell: string): Moment | undefined {
  return readBand(cell)?.[0] ?? readOneClock(cell);
}

/** Both ends of "07:00-09:00", "7 to 9" or "4-7 pm". */
export function readBand(cell: string): [start: Moment, end: Moment] | undefined {
  const dated = DATED_BAND.exec(cell);
  const [, first, last] = BAND.exec(dated ? `${dated[2]}-${dated[3]}` : cell) ?? [];
  if (last === undefined) return undefined;
  const [start, end] = [first, last].map(
    (text) => readOneClock(text.trim().replace(/^(\d+)\.(\d\d)/, '$1:$2'))?.seconds,
  );
  if (start === undefined || end === undefined) return undefined;
  const halfDay = SECONDS_PER_DAY / 2;
  const sharesPm = /pm$/i.test(last) && !/m$/i.test(first.trim()) && start + halfDay < end;
  return [{ date: dated?.[1], seconds: sharesPm ? start + halfDay : start }, { seconds: end }];
}

function readOneClock(text: string): Moment | undefined {
  const digits = /^(\d\d)(\d\d)(\d\d)?$/.exec(text);
  if (digits) return writtenMoment(digits.slice(1).filter(Boolean).join(':'));
  const number = parseNumber(text);
  if (number > 0 && number < 1) return { seconds: Math.round(number * SECONDS_PER_DAY) };
  if (Number.isInteger(number) && number >= 0 && number <= 24) return { seconds: number * 3600 };
  return readMoment(text);
}

function withColons(text: string): string {
  const clock = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(':');
  return text
    .replace(COMPACT, (_, date, h, m, s, zone = '') => `${date} ${clock(h, m, s)}${zone}`)
    .replace(DOTTED_CLOCK, (_, h, m, s) => clock(h, m, s));
}

function writtenMoment(text: string): Moment | undefined {
  const parts = DATE_AND_CLOCK.exec(text);
  if (!parts) return undefined;
  const [, date, halfBefore, hours, minutes, seconds = '0', halfAfter] = parts;
  const [zoneName, sign, zoneHours, zoneMinutes = '0', year = ''] = parts.slice(7);
  const hour = hourOfDay(Number(hours), halfAfter ?? halfBefore);
  const second = Number(seconds.replace(',', '.'));
  const total = hour * 3600 + Number(minutes) * 60 + second;
  if (!(total <= SECONDS_PER_DAY) || Number(minutes) > 59 || second >= 61) return undefined;

  let offset = zoneName ? ZONE_HOURS[zoneName.toLowerCase()] * 60 : NaN;
  if (sign) offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return {
    date: date === undefined ? undefined : date + year,
    seconds: total,
    offset: Number.isNaN(offset) ? undefined : offset,
  };
}

function wholeHour(text: string): Moment | undefined {
  const parts = WHOLE_HOUR.exec(text);
  // In "1 Feb 22" the last number is a year, so a date before a bare hour must be all digits.
  if (!parts || (parts[1] !== undefined && !/^\d+[-/.]\d+[-/.]\d+$/.test(parts[1])))
    return undefined;
  const hour = hourOfDay(Number(parts[2]), parts[3]);
  return hour <= 24 ? { date: parts[1], seconds: hour * 3600 } : undefined;
}

function hourOfDay(hour: number, half: string | undefined): number {
  if (half === undefined) return hour;
  const isAfternoon = /p|下|후/i.test(half);
  if (hour > 12) return isAfternoon ? hour : NaN;
  return (hour % 12) + (isAfternoon ? 12 : 0);
}

function numericMoment(number: number, hasFraction: boolean): Moment | undefined {
  if (number >= SPREADSHEET_DAYS.min && number < SPREADSHEET_DAYS.max) {
    const moment = splitSeconds(Math.round((number - SPREADSHEET_EPOCH) * SECONDS_PER_DAY));
    return hasFraction ? moment : { date: moment.date };
  }
  const seconds = [1, 1e3, 1e6, 1e9]
    .map((perSecond) => number / perSecond)
    .find((value) => value >= UNIX_SECONDS.min && value < UNIX_SECONDS.max);
  return seconds === undefined ? undefined : { ...splitSeconds(seconds), offset: 0 };
}

function splitSeconds(since1970: number): Moment {
  const date = Math.floor(since1970 / SECONDS_PER_DAY);
  return { date, seconds: since1970 - date * SECONDS_PER_DAY };
}
