import { formatCount } from '../../presentation/format.ts';
import { needsOption } from '../../model/import/options.ts';
import { chosenWeekdays } from '../../model/import/weekdays.ts';
import { sum, zeros } from '../../model/numbers.ts';
import { someOf, type ImportContext } from '../context.ts';
import { median } from '../statistics.ts';
import { forEachUsed, sift, type TripTable } from '../trips/trip-table.ts';
import { weekdayOfTypicalDay } from '../trips/typical-days.ts';
import { dayOfIsoDate, isoDate, weekdayOf } from '../values/dates.ts';
import type { OperatingDay } from './operating-day.ts';

const SLICES = 96;
/** A day is partial when the hours it lacks hold this share of a usual day's trips. */
const MISSED_SHARE = 0.25;
/** Or when it has under this share of the median day's trips. */
const THIN_SHARE = 0.05;
const BY_CHANCE = 1e-4;
/** With this many trips on a usual day, a day without any is one that the files do not cover. */
const BUSY_DAY = 50;
/** So is a longer stretch than this before the first order, or after the last. */
const LONGEST_LULL = 31;
/** Where a day has had fewer trips than this, another may well have had none. */
const QUIET_DAY = 10;

/** A date that the mean day is a mean of. */
export interface CountedDay {
  day: number;
  trips: number;
  isPartial: boolean;
}

interface Tally {
  trips: number;
  firstSlice: number;
  lastSlice: number;
}

export interface ChosenDays {
  count: number;
  /** In order. None where the demand has no dates. */
  dated: CountedDay[];
}

/** Leaves out rows outside the chosen hours and days, and gives the days that remain. */
export function chooseDays(
  tables: TripTable[],
  hours: OperatingDay,
  context: ImportContext,
): ChosenDays {
  const { options } = context;
  const weekdays = chosenWeekdays(options.days);
  if (!tables.some(({ isDated }) => isDated)) {
    return { count: chooseTypicalDays(tables, hours, weekdays, context), dated: [] };
  }
  if (options.tableDays !== undefined) {
    throw needsOption('tableDays', 'The trips have dates, which say how many days they cover.');
  }
  const first = options.firstDate ? dayOfIsoDate(options.firstDate) : -Infinity;
  const last = options.lastDate ? dayOfIsoDate(options.lastDate) : Infinity;
  const isChosen = (day: number): boolean => weekdays.includes(weekdayOf(day));
  const covered = { first: Infinity, last: -Infinity };
  sift(tables, ({ start }, row) => {
    if (hours.shareOf(start[row]) >= 1) return 'outside-hours';
    const day = hours.dayOf(start[row]);
    covered.first = Math.min(covered.first, day);
    covered.last = Math.max(covered.last, day);
    return day >= first && day <= last && isChosen(day) ? undefined : 'outside-days';
  });

  const withOrders = countDays(tables, hours);
  const kept = withoutPartialDays(withOrders, tables, hours, context);
  const empty = emptyDays(withOrders, { first, last }, covered, isChosen, context);
  const dated = [...kept, ...empty.map((day) => ({ day, trips: 0, isPartial: false }))];
  return { count: Math.max(1, dated.length), dated: dated.sort((a, b) => a.day - b.day) };
}

/** For demand without dates: how many days its lines stand for. */
function chooseTypicalDays(
  tables: TripTable[],
  hours: OperatingDay,
  weekdays: number[],
  { options, warn }: ImportContext,
): number {
  const days = new Set<number>();
  let knowsWeekdays = false;
  sift(tables, ({ start, typicalDay }, row) => {
    const day = typicalDay?.[row] ?? NaN;
    const weekday = weekdayOfTypicalDay(day);
    knowsWeekdays ||= weekday !== undefined;
    if (weekday !== undefined && !weekdays.includes(weekday)) return 'outside-days';
    days.add(day);
    return hours.shareOf(start[row]) >= 1 ? 'outside-hours' : undefined;
  });
  if ((weekdays.length < 7 && !knowsWeekdays) || options.firstDate || options.lastDate) {
    warn('The demand table has no dates, so the choice of days has no effect.');
  }
  return Math.max(1, days.size) * (options.tableDays ?? 1);
}

interface Period {
  first: number;
  last: number;
}

/** The days without an order that count: those in a period that was asked for. */
function emptyDays(
  withOrders: CountedDay[],
  asked: Period,
  covered: Period,
  isChosen: (day: number) => boolean,
  { options, warn }: ImportContext,
): number[] {
  if (withOrders.length === 0) return [];
  const isBusy = median(withOrders.map(({ trips }) => trips)) >= BUSY_DAY;
  const lull = isBusy ? 0 : LONGEST_LULL;
  const first = asked.first >= covered.first - lull ? asked.first : covered.first;
  const last = asked.last <= covered.last + lull ? asked.last : covered.last;
  const taken = new Set(withOrders.map(({ day }) => day));
  const period = Array.from({ length: last - first + 1 }, (_, at) => first + at).filter(isChosen);
  const empty = period.filter((day) => !taken.has(day));

  if ((options.firstDate && first > asked.first) || (options.lastDate && last < asked.last)) {
    const dates = `${isoDate(covered.first)} to ${isoDate(covered.last)}`;
    warn(
      `The files cover only ${dates}, so the days asked for beyond that do not count.`,
      undefined,
      0,
    );
  }
  if (empty.length === 0) return [];
  const days = `${formatCount(empty.length, 'day')} without an order`;
  const which = someOf(empty.map(isoDate));
  const share = empty.length / period.length;
  if ((options.firstDate || options.lastDate) && !(isBusy && options.dropPartialDays)) {
    warn(`Counted ${days}, which lowers the mean day: ${which}.`, undefined, share);
    return empty;
  }
  // Where trips are many, such a day is missing from the files. Where few, it may be a quiet one.
  if (withOrders.some(({ trips, isPartial }) => trips < QUIET_DAY && !isPartial) && !isBusy) {
    warn(
      `Did not count ${days}, which raises the mean day: ${which}. Give the period to count such days.`,
      'firstDate',
      share,
    );
  }
  return [];
}

function withoutPartialDays(
  days: CountedDay[],
  tables: TripTable[],
  hours: OperatingDay,
  { options, warn }: ImportContext,
): CountedDay[] {
  // Another zone, or hours past midnight, can push a few trips onto a day that no file covers.
  const written = new Set(tables.flatMap(({ writtenDays }) => writtenDays));
  const usualTrips = median(days.map(({ trips }) => trips));
  const isSpill = ({ day, trips }: CountedDay): boolean =>
    !written.has(day) && trips < THIN_SHARE * usualTrips;
  const partial = days.filter(({ isPartial }) => isPartial);
  const dropped = options.dropPartialDays ? partial : partial.filter(isSpill);
  const counted = partial.filter((day) => !dropped.includes(day));

  const describe = (some: CountedDay[]): string =>
    someOf(some.map(({ day, trips }) => `${isoDate(day)} (${formatCount(trips, 'trip')})`));
  if (counted.length > 0) {
    const count = formatCount(counted.length, 'day looks', 'days look');
    const message = `${count} partial, which lowers the mean day: ${describe(counted)}.`;
    warn(message, 'dropPartialDays', counted.length / days.length);
  }
  if (dropped.length === 0) return days;
  const tripsOn = (some: CountedDay[]): number => sum(some.map(({ trips }) => trips));
  const message = `Left out ${formatCount(dropped.length, 'partial day')}: ${describe(dropped)}.`;
  warn(message, undefined, tripsOn(dropped) / tripsOn(days) || 0);
  const droppedDays = new Set(dropped.map(({ day }) => day));
  sift(tables, ({ start }, row) =>
    droppedDays.has(hours.dayOf(start[row])) ? 'partial-day' : undefined,
  );
  return days.filter(({ day }) => !droppedDays.has(day));
}

function countDays(tables: TripTable[], hours: OperatingDay): CountedDay[] {
  const tallies = new Map<number, Tally>();
  const profile = zeros(SLICES);
  forEachUsed(tables, ({ start, trips }, row) => {
    const day = hours.dayOf(start[row]);
    const slice = Math.floor(hours.shareOf(start[row]) * SLICES);
    let tally = tallies.get(day);
    if (!tally) tallies.set(day, (tally = { trips: 0, firstSlice: slice, lastSlice: slice }));
    tally.trips += trips[row];
    tally.firstSlice = Math.min(tally.firstSlice, slice);
    tally.lastSlice = Math.max(tally.lastSlice, slice);
    profile[slice] += trips[row];
  });

  const sorted = [...tallies].sort(([a], [b]) => a - b);
  const usualTrips = median(sorted.map(([, { trips }]) => trips));
  return sorted.map(([day, { trips, firstSlice, lastSlice }], index) => {
    const covered = sum(profile.slice(firstSlice, lastSlice + 1)) / sum(profile);
    // An export is cut at its ends. Between them, it takes more than a quiet morning to say so.
    const isEdge = index === 0 || index === sorted.length - 1;
    const isTelling = (isEdge && trips < 0.75 * usualTrips) || covered ** trips < BY_CHANCE;
    const isPartial = trips < THIN_SHARE * usualTrips || (1 - covered > MISSED_SHARE && isTelling);
    return { day, trips, isPartial };
  });
}
