import { badInput } from '../../model/errors.ts';
import { formatCount } from '../../model/format.ts';
import { hasPosition, PLACE_ROLES } from '../../model/import/columns.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import type { SkipReason } from '../../model/import/report.ts';
import { clockMinutes } from '../../model/clock.ts';
import type { Source } from '../columns/layout.ts';
import { numberReader } from '../columns/number-reader.ts';
import type { ImportContext } from '../context.ts';
import { NO_PLACE, type Places } from '../stations/places.ts';
import { positionReader } from '../stations/position-reader.ts';
import { isMalformed } from '../tables/header.ts';
import type { ReadProgress, Row } from '../tables/sheet.ts';
import { distanceReader, durationReader } from './measures.ts';
import { TimeColumn } from './time-column.ts';
import type { TripTable } from './trip-table.ts';

const MAX_TRIPS_A_ROW = 1e6;

/** A table's rows with their times still as written. */
export interface RawTrips extends Omit<TripTable, 'start' | 'isDated' | 'writtenDays'> {
  starts: TimeColumn;
  ends?: TimeColumn;
  /** Whether `minutes` holds a duration column. */
  hasDurations: boolean;
}

export interface Reading {
  places: Places;
  /** How many more rows the import may take. */
  room: number;
  progress: ReadProgress;
}

/** Takes from each row only the cells that have a role: nothing else outlives this pass. */
export function readRows(
  source: Source,
  { places, room, progress }: Reading,
  context: ImportContext,
): RawTrips {
  const { kind, columns } = source.layout;
  const { from, to } = PLACE_ROLES;
  const hasPositions = hasPosition(columns, from) || hasPosition(columns, to);
  const readPosition = hasPositions ? positionReader(source, from, context) : undefined;
  const isClustered = context.options.clusters !== undefined;
  const readFrom = places.reader(source, from, readPosition, isClustered);
  const readTo = places.reader(source, to, readPosition, isClustered);
  const readMinutes = durationReader(source, context);
  const readKm = distanceReader(source, context);
  const readTrips = kind === 'demand' ? numberReader(source, 'trips', context) : undefined;
  const readStepStart = stepReader(source, context);

  const raw: RawTrips = {
    ...{ source, line: [], from: [], to: [], minutes: [], km: [], trips: [], skipped: [] },
    starts: new TimeColumn(source, kind === 'demand' ? 'hour' : 'startTime', 'startDate'),
    ends: 'endTime' in columns ? new TimeColumn(source, 'endTime', 'endDate') : undefined,
    hasDurations: readMinutes !== undefined,
  };
  for (const row of source.rows(progress)) {
    if (raw.line.length >= room) {
      throw badInput(
        `${source.name} takes the import over the limit of ${formatCount(IMPORT_LIMITS.rows, 'row')}.`,
      );
    }
    const isWhole = !isMalformed(row, source);
    const origin = isWhole ? readFrom(row.cells) : NO_PLACE;
    const destination = isWhole ? readTo(row.cells) : NO_PLACE;
    const trips = readTrips?.(row) ?? 1;
    const isCounted = trips >= 0 && trips <= MAX_TRIPS_A_ROW;

    let fault: SkipReason | undefined;
    if (!isWhole) fault = 'malformed-row';
    else if (!isCounted) fault = 'unreadable-number';
    else if (origin === NO_PLACE || destination === NO_PLACE) fault = 'blank-station';

    raw.line.push(row.line);
    raw.from.push(origin);
    raw.to.push(destination);
    raw.trips.push(isWhole && isCounted ? trips : 1);
    raw.minutes.push(readMinutes?.(row) ?? NaN);
    raw.km.push(readKm?.(row) ?? NaN);
    raw.skipped.push(fault);
    raw.starts.add(isWhole ? row : { ...row, cells: [] }, readStepStart?.(row));
    raw.ends?.add(isWhole ? row : { ...row, cells: [] });
  }
  raw.starts.refuseIfLost();
  raw.ends?.refuseIfLost();
  return raw;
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
