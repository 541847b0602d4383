import { badInput } from '../../model/errors.ts';
import { formatCount } from '../../presentation/format.ts';
import { hasPosition, PLACE_ROLES } from '../../model/import/columns.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import { clockMinutes } from '../../model/clock.ts';
import type { Source } from '../columns/layout.ts';
import { numberReader } from '../columns/number-reader.ts';
import type { ImportContext } from '../context.ts';
import { NumberList } from '../number-list.ts';
import { NO_PLACE, type Places } from '../stations/places.ts';
import { positionReader } from '../stations/position-reader.ts';
import { isMalformed } from '../columns/header.ts';
import type { ReadProgress, Row } from '../tables/sheet.ts';
import { cellAt } from '../values/cells.ts';
import { SECONDS_PER_DAY } from '../values/dates.ts';
import { readBand, readClock, type Moment } from '../values/moments.ts';
import { distanceReader } from './kilometres.ts';
import { durationReader } from './durations.ts';
import { orderKey } from './repeats.ts';
import type { RowMarks } from './row-marks.ts';
import { hasDateParts, TimeColumn, type WrittenTimes } from './time-column.ts';
import type { TripTable } from './trip-table.ts';
import type { TypicalDays } from './typical-days.ts';

const MAX_TRIPS_A_ROW = 1e6;

/** A table's rows with their times still as written. */
export interface RawTrips extends Omit<TripTable, 'start' | 'isDated' | 'writtenDays'> {
  starts: WrittenTimes;
  ends?: WrittenTimes;
  /** Whether `minutes` holds a duration column. */
  hasDurations: boolean;
  hasDistances: boolean;
}

export interface Reading {
  places: Places;
  marks: RowMarks;
  typicalDays: TypicalDays;
  /** How many more rows the import may take. */
  room: number;
  progress: ReadProgress;
}

/** Takes from each row only the cells that have a role: nothing else outlives this pass. */
export function readRows(
  source: Source,
  { places, marks, typicalDays, room, progress }: Reading,
  context: ImportContext,
): RawTrips {
  const { kind, columns } = source.layout;
  const [readFrom, readTo] = endReaders(source, places, context);
  const readMinutes = durationReader(source, context);
  const readKm = distanceReader(source, context);
  const readTrips = kind === 'demand' ? numberReader(source, 'trips', context) : undefined;
  const readStepStart = stepReader(source, context);
  const readDays = lacksDates(source) ? typicalDays.reader(source, context) : undefined;
  const judge = marks.judgeOf(source);

  const starts = new TimeColumn(source, kind === 'demand' ? 'hour' : 'startTime', 'startDate');
  const ends = 'endTime' in columns ? new TimeColumn(source, 'endTime', 'endDate') : undefined;
  const [line, from, to, typicalDay] = Array.from({ length: 4 }, NumberList.ofIntegers);
  const [minutes, km, trips, orderKeys, span] = Array.from({ length: 5 }, NumberList.ofFloats);
  const skipped: RawTrips['skipped'] = [];

  const checkPace = (share: number): void => {
    // A file far over the limit shows it in its first lines.
    if (share > 0 && line.length / share > 2 * room) throw tooManyRows(source);
    progress(share);
  };
  for (const written of source.rows(checkPace)) {
    if (line.length >= room) throw tooManyRows(source);
    const isWhole = !isMalformed(written, source);
    const row = isWhole ? written : { line: written.line, cells: [] };
    const [origin, destination] = [readFrom(row.cells), readTo(row.cells)];
    const count = readTrips?.(row) ?? 1;
    const isCounted = count >= 0 && count <= MAX_TRIPS_A_ROW;

    const days = readDays?.(row.cells);

    let reason = isWhole ? judge(row.cells, isCounted ? count : 1) : 'malformed-row';
    if (!isCounted) reason ??= 'unreadable-number';
    if (origin === NO_PLACE || destination === NO_PLACE) reason ??= 'blank-station';
    if (days?.length === 0) reason ??= 'unreadable-time';

    // A line for several days of the week is a row on each.
    for (let copy = 0; copy < (days?.length || 1); copy++) {
      line.push(row.line);
      from.push(origin);
      to.push(destination);
      trips.push(isCounted ? count : 1);
      minutes.push(readMinutes?.(row) ?? NaN);
      km.push(readKm?.(row) ?? NaN);
      skipped.push(reason);
      starts.add(row, readStepStart?.(row));
      ends?.add(row);
      if (days) typicalDay.push(days[copy] ?? 0);
      if (readTrips) span.push(bandSeconds(cellAt(row.cells, columns.hour)));
      if (columns.orderId !== undefined)
        orderKeys.push(orderKey(cellAt(row.cells, columns.orderId)));
    }
  }
  return {
    source,
    line: line.toArray(),
    from: from.toArray(),
    to: to.toArray(),
    minutes: minutes.toArray(),
    km: km.toArray(),
    trips: trips.toArray(),
    orderKeys: 'orderId' in columns ? orderKeys.toArray() : undefined,
    span: readTrips && span.toArray(),
    typicalDay: readDays && typicalDay.toArray(),
    skipped,
    starts: starts.finish(),
    ends: ends?.finish(),
    hasDurations: readMinutes !== undefined,
    hasDistances: readKm !== undefined,
  };
}

function lacksDates(source: Source): boolean {
  const { kind, columns } = source.layout;
  if (kind !== 'demand' || 'startDate' in columns || hasDateParts(source)) return false;
  return !source.sample.some(({ cells }) => isDated(readClock(cellAt(cells, columns.hour))));
}

function isDated(moment: Moment | undefined): boolean {
  return moment?.date !== undefined && moment.seconds !== undefined;
}

/** The length of a band such as "22:00-02:00". NaN for a single time. */
function bandSeconds(text: string): number {
  const [start, end] = readBand(text)?.map(({ seconds }) => seconds ?? NaN) ?? [NaN, NaN];
  return end >= start ? end - start : end - start + SECONDS_PER_DAY;
}

function tooManyRows({ name }: Source): Error {
  return badInput(
    `${name} takes the import over the limit of ${formatCount(IMPORT_LIMITS.rows, 'row')}.`,
  );
}

/** For the origin and the destination. */
function endReaders(
  source: Source,
  places: Places,
  context: ImportContext,
): ((cells: string[]) => number)[] {
  const sides = [PLACE_ROLES.from, PLACE_ROLES.to];
  const placed = sides.find((roles) => hasPosition(source.layout.columns, roles));
  const readPosition = placed && positionReader(source, placed, context);
  const isClustered = context.options.clusters !== undefined;
  return sides.map((roles) => places.reader(source, roles, readPosition, isClustered));
}

/** For a demand table that numbers the scenario's steps from 0: seconds after midnight. */
function stepReader(source: Source, context: ImportContext): ((row: Row) => number) | undefined {
  if ('hour' in source.layout.columns || !('step' in source.layout.columns)) return undefined;
  const { start, stepMinutes } = context.options;
  context.warn(
    `${source.name} counts steps: step 0 was taken to begin at ${start}, and each to last ${stepMinutes} minutes.`,
    'start',
  );
  const readStep = numberReader(source, 'step', context);
  return (row) => {
    const step = readStep(row);
    const isInDay = Number.isInteger(step) && step >= 0 && step * stepMinutes < 1440;
    return isInDay ? (clockMinutes(start) + step * stepMinutes) * 60 : NaN;
  };
}
