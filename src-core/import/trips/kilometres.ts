import { needsOption, type DistanceUnit } from '../../model/import/options.ts';
import type { Source } from '../columns/layout.ts';
import {
  describeColumn,
  distanceUnitIn,
  hasUnitInCells,
  kmReader,
  numberReader,
  titleOf,
  type NumberReader,
} from '../columns/number-reader.ts';
import { percent, type ImportContext } from '../context.ts';
import { median, roundTo } from '../statistics.ts';
import type { TripTable } from './trip-table.ts';

/** A longer trip is a fault of the odometer. */
const MAX_TRIP_KM = 3000;
/** Half of a fleet's trips are not longer than this, nor shorter, nor faster. */
const USUAL = { longestKm: 500, shortestKm: 0.05, fastestKmh: 250 };

/** Reads kilometres. Miles look just like them, so a distance that names no unit is not used. */
export function distanceReader(source: Source, context: ImportContext): NumberReader | undefined {
  const { columns } = source.layout;
  if (!('distance' in columns)) {
    return 'startOdometer' in columns && 'endOdometer' in columns
      ? odometerReader(source, context)
      : undefined;
  }
  const stated = context.options.distanceUnit ?? distanceUnitIn(titleOf(source, 'distance'));
  if (stated || hasUnitInCells(source, 'distance')) {
    return kmReader(source, 'distance', stated, context);
  }
  const facts = `${describeColumn(source, 'distance')} names no unit`;
  const usual = median(
    source.sample.map(numberReader(source, 'distance', context)).filter(Boolean),
  );
  if (usual > USUAL.longestKm) {
    context.warn(
      `${facts}. With a median of ${Math.round(usual)}, it was read as metres.`,
      'distanceUnit',
    );
    return kmReader(source, 'distance', 'm', context);
  }
  if (context.options.columns.distance) throw needsOption('distanceUnit', `${facts}.`);
  context.warn(`${facts}, so trips are billed by the distance between stations.`, 'distanceUnit');
  return undefined;
}

function odometerReader(source: Source, context: ImportContext): NumberReader {
  const stated = context.options.distanceUnit ?? distanceUnitIn(titleOf(source, 'endOdometer'));
  if (!stated && !hasUnitInCells(source, 'endOdometer')) {
    const column = describeColumn(source, 'endOdometer');
    context.warn(`${column} names no unit, and was read as kilometres.`, 'distanceUnit');
  }
  const unit: DistanceUnit = stated ?? 'km';
  const readStart = kmReader(source, 'startOdometer', unit, context);
  const readEnd = kmReader(source, 'endOdometer', unit, context);
  // Exports write 0 for a reading that was not taken.
  return (row) => readEnd(row) - (readStart(row) || NaN);
}

/** Once the rental times are known: mends a wrong unit, and drops what no trip can have driven. */
export function settleKilometres(table: TripTable, context: ImportContext): void {
  const { source, km, skipped } = table;
  const column = describeColumn(
    source,
    'distance' in source.layout.columns ? 'distance' : 'endOdometer',
  );
  const scale = context.options.distanceUnit ? 1 : trueScale(table, column, context);
  let [rows, unknown, zeros] = [0, 0, 0];
  for (let row = 0; row < km.length; row++) {
    const value = km[row] * scale;
    km[row] = value >= 0 && value <= MAX_TRIP_KM ? value : NaN;
    if (skipped[row]) continue;
    rows++;
    if (Number.isNaN(km[row])) unknown++;
    else if (value === 0) zeros++;
  }
  if (unknown > 0.1 * rows) {
    context.warn(
      `${column} is blank, unreadable or impossible in ${percent(unknown / rows)} of the rows, whose distance was estimated.`,
      'columns',
      unknown / rows,
    );
  }
  if (zeros > 0.5 * rows) {
    context.warn(
      `${column} gives 0 in ${percent(zeros / rows)} of the rows. Round trips keep it, and others take the distance between their stations.`,
      'columns',
      zeros / rows,
    );
  }
}

function trueScale({ km, minutes }: TripTable, column: string, { warn }: ImportContext): number {
  const usualKm = median(km.filter((value) => value > 0));
  const speeds = km.map((value, row) => (60 * value) / minutes[row]);
  const usualKmh = median(speeds.filter((speed) => speed > 0 && speed < Infinity));
  const isTooFar = Number.isNaN(usualKmh) ? usualKm > USUAL.longestKm : usualKmh > USUAL.fastestKmh;
  if (!isTooFar && !(usualKm < USUAL.shortestKm)) return 1;
  warn(
    `${column} would make the usual trip ${roundTo(usualKm, 3)} km, so it was read as ${isTooFar ? 'metres' : 'kilometres'}.`,
    'distanceUnit',
  );
  return isTooFar ? 0.001 : 1000;
}
