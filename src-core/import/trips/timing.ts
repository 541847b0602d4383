import type { DateOrder, ImportOptions } from '../../model/import/options.ts';
import type { SkipReason } from '../../model/import/report.ts';
import { describeColumn } from '../columns/number-reader.ts';
import { percent, type ImportContext } from '../context.ts';
import { SECONDS_PER_DAY } from '../values/dates.ts';
import { TimeZone } from '../values/zone.ts';
import { settleKilometres } from './kilometres.ts';
import type { RawTrips } from './read-rows.ts';
import { NO_DATE, type WrittenTimes } from './time-column.ts';
import type { TripTable } from './trip-table.ts';

const MAX_MINUTES = 24 * 60;
/** An undated end this little before its start is a fault, and not the next day. */
const BACKWARD_SECONDS = 3600;
const QUARTER_HOUR = 900;
const ROWS_TO_MISS_AFTERNOON = 100;

export interface Zones {
  /** The scenario's clock. */
  target?: TimeZone;
  /** The clock of times that are written without an offset. */
  source?: TimeZone;
}

export function zonesOf({ timezone, sourceTimezone }: ImportOptions): Zones {
  const target = timezone === undefined ? undefined : new TimeZone(timezone, 'timezone');
  const source =
    sourceTimezone === undefined ? target : new TimeZone(sourceTimezone, 'sourceTimezone');
  return { target, source };
}

/** Puts each start on the scenario's clock, and measures each rental in real minutes. */
export function resolveTimes(
  raw: RawTrips,
  order: DateOrder,
  zones: Zones,
  context: ImportContext,
): TripTable {
  const { starts, ends, hasDurations, hasDistances, ...table } = raw;
  const isDated = starts.dates.length > 0;
  const isOrders = table.source.layout.kind === 'orders';
  const mustBeTimed = isOrders && (ends !== undefined || hasDurations);
  const [startDays, endDays] = [starts.dates, ends?.dates ?? []].map((dates) =>
    dates.map(({ readings }) => readings[order]),
  );
  /** NaN where neither the cell nor an option says which clock it is. */
  const instantOf = (wall: number, offset: number, notBefore?: number): number =>
    Number.isNaN(offset) ? (zones.source?.instant(wall, notBefore) ?? NaN) : wall - offset;

  const secondsUntilEnd = (
    column: WrittenTimes,
    row: number,
    wall: number,
    instant: number,
  ): number => {
    let endWall = endDays[column.date[row]] * SECONDS_PER_DAY + column.seconds[row];
    if (column.date[row] === NO_DATE) {
      endWall = wall - starts.seconds[row] + column.seconds[row];
      if (endWall < wall - BACKWARD_SECONDS) endWall += SECONDS_PER_DAY;
    }
    if (Number.isNaN(endWall)) return NaN;
    const elapsed = instantOf(endWall, column.offset[row], instant) - instant;
    return Number.isNaN(elapsed) ? endWall - wall : elapsed;
  };

  const start = starts.seconds.map((seconds, row) => {
    const wall = (isDated ? startDays[starts.date[row]] : 0) * SECONDS_PER_DAY + seconds;
    if (Number.isNaN(wall)) {
      table.skipped[row] ??= 'unreadable-time';
      return NaN;
    }
    const offset = starts.offset[row];
    const instant = instantOf(wall, offset);
    if (ends && table.span) {
      table.span[row] = secondsUntilEnd(ends, row, wall, instant);
      if (table.span[row] < 0) table.skipped[row] ??= 'ends-before-start';
    } else if (ends && Number.isNaN(table.minutes[row])) {
      table.minutes[row] = secondsUntilEnd(ends, row, wall, instant) / 60;
    }

    table.skipped[row] ??= rentalFault(table.minutes[row], mustBeTimed);
    const isLocal = Number.isNaN(offset) && zones.source === zones.target;
    return zones.target && isDated && !isLocal ? zones.target.wallClock(instant) : wall;
  });
  warnOfClock(raw, zones, context);
  if (!ends && !hasDurations && isOrders) {
    context.warn(
      `No end time or duration was found in ${table.source.name}: each row is one trip that takes the driving time.`,
      'columns',
    );
  }
  const resolved = { ...table, start, isDated, writtenDays: startDays };
  if (ends && !hasDurations) readSpansAsRentals(resolved);
  if (hasDurations) warnOfUnreadDurations(resolved, context);
  if (hasDistances) settleKilometres(resolved, context);
  return resolved;
}

/** Lines of differing lengths that begin at odd times are like orders, and not periods. */
function readSpansAsRentals({ span, start, minutes, skipped }: TripTable): void {
  if (!span || !start.some((time) => time % QUARTER_HOUR > 0)) return;
  if (new Set(span.filter((seconds) => seconds > 0)).size <= 1) return;
  span.forEach((seconds, row) => {
    minutes[row] = seconds / 60;
    skipped[row] ??= rentalFault(minutes[row], true);
  });
  span.fill(NaN);
}

function warnOfUnreadDurations({ source, minutes }: TripTable, { warn }: ImportContext): void {
  const share = minutes.filter(Number.isNaN).length / minutes.length;
  if (share <= 0.5) return;
  const column = describeColumn(source, 'duration');
  warn(`${column} is blank or unreadable in ${percent(share)} of the rows.`, 'columns', share);
}

function rentalFault(minutes: number, mustBeTimed: boolean): SkipReason | undefined {
  if (Number.isNaN(minutes)) return mustBeTimed ? 'unreadable-time' : undefined;
  if (minutes < 0) return 'ends-before-start';
  return minutes > MAX_MINUTES ? 'over-24-hours' : undefined;
}

function warnOfClock({ source, starts }: RawTrips, zones: Zones, { warn }: ImportContext): void {
  const isUtc = starts.offset.includes(0) && !starts.offset.some(Boolean);
  if (isUtc && !zones.target) {
    warn(
      `The times in ${source.name} are UTC and were kept so: hours and days are not local ones.`,
      'timezone',
    );
  }
  const isHalfDay = (seconds: number): boolean => !(seconds < 3600 || seconds >= 13 * 3600);
  const isBusyAtNight = (): boolean =>
    starts.seconds.filter((seconds) => seconds < 5 * 3600).length > 0.15 * starts.seconds.length;
  if (
    starts.seconds.length >= ROWS_TO_MISS_AFTERNOON &&
    starts.seconds.every(isHalfDay) &&
    isBusyAtNight()
  ) {
    warn(
      `Every time in ${source.name} lies between 01:00 and 12:59: it may have lost its AM and PM.`,
    );
  }
}
