import { greatCircleKm } from '../../model/distance.ts';
import { badInput } from '../../model/errors.ts';
import { formatCount } from '../../presentation/format.ts';
import { PLACE_ROLES } from '../../model/import/columns.ts';
import { DEFAULT_DETOUR_FACTOR } from '../../model/scenario.ts';
import type { Source } from '../columns/layout.ts';
import {
  hasUnitInCells,
  KM_PER,
  kmReader,
  numberReader,
  statedDistanceUnit,
} from '../columns/number-reader.ts';
import { quoted, someOf, type ImportContext } from '../context.ts';
import { median, roundTo } from '../statistics.ts';
import { isMalformed } from '../columns/header.ts';
import { placeOf } from '../tables/sheet.ts';
import { cellAt } from '../values/cells.ts';
import { describeStation, type Candidate } from './candidate.ts';
import type { Located } from './locate.ts';
import { NO_PLACE, type Places } from './places.ts';

/** No carsharing network has half of its stations this many kilometres apart. */
const SURELY_METRES = 500;
/** Roads are no shorter than the straight line, and seldom several times as long. */
const USUAL_DETOUR = { min: 0.9, max: 4 };
const KM_DECIMALS = 6;

/** The entries of a distance table, with places by their index. */
export interface Legs {
  from: number[];
  to: number[];
  km: number[];
}

export function readLegs(source: Source, places: Places, context: ImportContext): Legs {
  const readFrom = places.reader(source, PLACE_ROLES.from);
  const readTo = places.reader(source, PLACE_ROLES.to);
  const stated = context.options.matrixUnit ?? statedDistanceUnit(source);
  const isInKm = stated !== undefined || hasUnitInCells(source, 'distance');
  const readDistance = isInKm
    ? kmReader(source, 'distance', stated, context)
    : numberReader(source, 'distance', context);
  const legs: Legs = { from: [], to: [], km: [] };
  const blanks: string[] = [];
  for (const row of source.rows()) {
    const refuse = (cause: string): Error => badInput(`${placeOf(source, row.line)}: ${cause}.`);
    if (isMalformed(row, source)) throw refuse('the row has more cells than the header');
    const text = cellAt(row.cells, source.layout.columns.distance);
    if (text === '') continue;
    const [from, to, distance] = [readFrom(row.cells), readTo(row.cells), readDistance(row)];
    if (from === NO_PLACE || to === NO_PLACE) {
      blanks.push(placeOf(source, row.line));
      continue;
    }
    if (from !== to && !(distance >= 0)) throw refuse(`${quoted(text)} is not a distance`);
    legs.from.push(from);
    legs.to.push(to);
    legs.km.push(from === to ? 0 : distance);
  }
  if (blanks.length > 0)
    context.warn(`Left out distances with a blank station: ${someOf(blanks)}.`);
  const scale = isInKm ? 1 : kmPerUnit(source, legs.km, context);
  return { ...legs, km: legs.km.map((distance) => roundTo(distance * scale, KM_DECIMALS)) };
}

function kmPerUnit(source: Source, distances: number[], { warn }: ImportContext): number {
  const usual = median(distances.filter((distance) => distance > 0));
  if (!(usual > SURELY_METRES)) return KM_PER.km;
  warn(
    `${source.name} names no unit. With a median of ${Math.round(usual)}, it was read as metres.`,
    'matrixUnit',
  );
  return KM_PER.m;
}

/** The matrix in station order. A missing pair takes its way back, or else its coordinates. */
export function distanceMatrixOf(
  tables: Legs[],
  stations: Candidate[],
  { stationOf }: Located,
  context: ImportContext,
): number[][] {
  const order = new Map<unknown, number>(stations.map((station, index) => [station, index]));
  const given = stations.map(() => new Float64Array(stations.length).fill(NaN));
  const conflicts = new Set<string>();
  const describePair = (from: number, to: number): string =>
    `${describeStation(stations[from])} to ${describeStation(stations[to])}`;

  for (const legs of tables) {
    for (const [entry, km] of legs.km.entries()) {
      const [from, to] = [
        order.get(stationOf[legs.from[entry]]),
        order.get(stationOf[legs.to[entry]]),
      ];
      if (from === undefined || to === undefined) continue;
      if (Number.isNaN(given[from][to])) given[from][to] = km;
      else if (given[from][to] !== km) conflicts.add(describePair(from, to));
    }
  }

  const detours: number[] = [];
  let estimated = 0;
  const matrix = stations.map(({ position: start }, from) =>
    stations.map(({ position: end }, to) => {
      if (from === to) return 0;
      const km = Number.isNaN(given[from][to]) ? given[to][from] : given[from][to];
      const straight = start && end ? greatCircleKm(start, end) : NaN;
      if (km > 0 && straight > 0) detours.push(km / straight);
      if (!Number.isNaN(km)) return km;
      if (Number.isNaN(straight)) {
        throw badInput(
          `The distances lack ${describePair(from, to)}, and there are no coordinates to estimate it from.`,
        );
      }
      estimated++;
      return roundTo(straight * DEFAULT_DETOUR_FACTOR, KM_DECIMALS);
    }),
  );
  warnOfMatrix([...conflicts], estimated, median(detours), context);
  return matrix;
}

function warnOfMatrix(
  conflicts: string[],
  estimated: number,
  detour: number,
  { warn }: ImportContext,
): void {
  if (conflicts.length > 0)
    warn(`Some pairs have several distances, of which the first counts: ${someOf(conflicts)}.`);
  if (estimated > 0)
    warn(
      `${formatCount(estimated, 'missing distance was', 'missing distances were')} estimated from coordinates.`,
    );
  if (detour < USUAL_DETOUR.min || detour > USUAL_DETOUR.max) {
    const times = Number(detour.toPrecision(2));
    warn(
      `The distances are typically ${times} times the straight line. Check their unit.`,
      'matrixUnit',
    );
  }
}
