import { formatCount } from '../../presentation/format.ts';
import { sum, zeros } from '../../model/numbers.ts';
import { someOf, type ImportContext } from '../context.ts';
import { median } from '../statistics.ts';
import { forEachUsed, sift, type TripTable } from '../trips/trip-table.ts';
import { dayOfIsoDate, isoDate, isWeekend } from '../values/dates.ts';
import type { OperatingDay } from './operating-day.ts';

const SLICES = 96;
/** A day is partial when the hours it lacks hold this share of a usual day's trips. */
const MISSED_SHARE = 0.25;
/** Or when it has under this share of the median day's trips. */
const THIN_SHARE = 0.05;
const BY_CHANCE = 1e-4;

/** A day with orders in the operating hours. */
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

/** Leaves out rows outside the chosen hours and days, and gives the days that remain, in order. */
export function chooseDays(
  tables: TripTable[],
  hours: OperatingDay,
  context: ImportContext,
): CountedDay[] {
  const { options, warn } = context;
  const first = options.firstDate ? dayOfIsoDate(options.firstDate) : -Infinity;
  const last = options.lastDate ? dayOfIsoDate(options.lastDate) : Infinity;
  const isChosen = (day: number): boolean =>
    day >= first &&
    day <= last &&
    (options.days === 'all' || isWeekend(day) === (options.days === 'weekends'));
  sift(tables, ({ start, isDated }, row) => {
    if (hours.shareOf(start[row]) >= 1) return 'outside-hours';
    return !isDated || isChosen(hours.dayOf(start[row])) ? undefined : 'outside-days';
  });

  if (!tables.some(({ isDated }) => isDated)) {
    const isNarrowed = options.days !== 'all' || options.firstDate || options.lastDate;
    if (isNarrowed) warn('The demand table has no dates, so the choice of days has no effect.');
    return [];
  }
  return withoutPartialDays(countDays(tables, hours), tables, hours, context);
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
    warn(`${count} partial, which lowers the mean day: ${describe(counted)}.`, 'dropPartialDays');
  }
  if (dropped.length === 0) return days;
  warn(`Left out ${formatCount(dropped.length, 'partial day')}: ${describe(dropped)}.`);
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
