import {
  hasLabel,
  hasPosition,
  missingColumns,
  PLACE_ROLES,
  ROLES_BY_KIND,
  type Columns,
  type Layout,
  type Role,
  type TableKind,
} from '../../model/import/columns.ts';
import type { SourceTable } from '../tables/sheet.ts';
import { ordersFromValues, stationsFromValues } from './guess-from-values.ts';
import { assign, guessPlace, pick, plainness } from './guess-places.ts';
import { guessTimes, timeContent } from './guess-times.ts';
import { profileColumns, says, type ColumnProfile } from './profile.ts';

export interface Guess extends Layout {
  /** The roles that no header named, and that only the values suggest. */
  fromValues: Role[];
}

/** How the table would be read as each kind, and the kind that it seems to be. */
export interface Guesses {
  byKind: Record<TableKind, Guess>;
  kind?: TableKind;
}

export function guessLayouts(table: SourceTable): Guesses {
  const profiles = profileColumns(table).filter((column) => !says(column, 'other'));
  const trip = tripColumns(profiles);
  const list = stationColumns(profiles);
  const guess = (kind: TableKind, named: Columns, all = named): Guess => {
    const roles = ROLES_BY_KIND[kind].filter((role) => role in all);
    return {
      kind,
      columns: Object.fromEntries(roles.map((role) => [role, all[role]])),
      fromValues: roles.filter((role) => !(role in named)),
    };
  };
  const byKind = {
    orders: guess('orders', trip, ordersFromValues(profiles, trip)),
    demand: guess('demand', demandColumns(profiles, trip)),
    stations: guess('stations', list, stationsFromValues(profiles, list)),
    distances: guess('distances', trip, withOnlyNumber(profiles, trip)),
  };
  return { byKind, kind: likeliestKind(byKind, trip) };
}

function likeliestKind(byKind: Guesses['byKind'], trip: Columns): TableKind | undefined {
  const isComplete = (kind: TableKind): boolean => missingColumns(byKind[kind]).length === 0;
  if (isComplete('demand') && !('endTime' in trip)) return 'demand';
  if (isComplete('orders')) return 'orders';
  const { from, to, station } = PLACE_ROLES;
  const sides = [from, to].filter((roles) => hasLabel(trip, roles) || hasPosition(trip, roles));
  if (sides.length === 2 && 'trips' in byKind.demand.columns) return 'demand';
  if (isComplete('distances')) return 'distances';
  if (sides.length === 2 || (sides.length === 1 && 'startTime' in trip) || 'endTime' in trip) {
    return 'orders';
  }
  const list = byKind.stations.columns;
  const describes = 'capacity' in list || ('id' in list && 'name' in list);
  return hasPosition(list, station) || (hasLabel(list, station) && describes)
    ? 'stations'
    : undefined;
}

/** "Rental station" is the origin where no other station is, and "Rental id" never is. */
function withRentalAsOrigin(profiles: ColumnProfile[]): ColumnProfile[] {
  const origins = profiles.filter((column) => column.side === 'from');
  const isOrigin = (column: ColumnProfile): boolean => {
    if (column.side || !says(column, 'rental')) return false;
    if (says(column, 'station')) return origins.every((origin) => !says(origin, 'station'));
    if (origins.length > 0) return false;
    return (
      column.concepts.size === 1 || says(column, 'lat', 'lon') || timeContent(column) === 'moment'
    );
  };
  return profiles.map((column) => (isOrigin(column) ? { ...column, side: 'from' } : column));
}

function tripColumns(profiles: ColumnProfile[]): Columns {
  const sided = withRentalAsOrigin(profiles);
  const times = guessTimes(sided);
  const places = (['from', 'to'] as const).map((side) => {
    const own = sided.filter(
      (column) => column.side === side && !Object.values(times).includes(column.index),
    );
    return guessPlace(own, PLACE_ROLES[side]);
  });
  const distance = pick(
    sided,
    (column) =>
      !column.side &&
      says(column, 'distance', 'km', 'miles', 'metres') &&
      column.index !== times.duration,
  );
  return { ...times, ...places[0], ...places[1], ...assign({ distance }) };
}

function demandColumns(profiles: ColumnProfile[], trip: Columns): Columns {
  const numbers = profiles.filter(
    (column) =>
      !Object.values(trip).includes(column.index) && ['number', 'blank'].includes(column.content),
  );
  const isCount = (column: ColumnProfile): boolean =>
    !says(column, 'party', 'id') &&
    (says(column, 'trips') || (says(column, 'count') && column.unknownWords === 0));
  const step = pick(profiles, (column) => says(column, 'step'));
  const isStepNumber = step?.content === 'number';
  const { startTime = isStepNumber ? undefined : step?.index, ...rest } = trip;
  return {
    ...rest,
    ...(startTime === undefined ? assign({ step }) : { hour: startTime }),
    ...assign({ trips: pick(numbers, isCount) }),
  };
}

/** In a table of two places and one number, the number is the distance, whatever it is called. */
function withOnlyNumber(profiles: ColumnProfile[], trip: Columns): Columns {
  const others = profiles.filter(({ index }) => !Object.values(trip).includes(index));
  const isOnly = profiles.length === 3 && others.length === 1 && others[0].content === 'number';
  return isOnly && !('distance' in trip) ? { ...trip, distance: others[0].index } : trip;
}

function stationColumns(profiles: ColumnProfile[]): Columns {
  const capacity = pick(
    profiles,
    (column) => says(column, 'capacity') && ['number', 'blank'].includes(column.content),
    (column) => plainness(column) + (column.content === 'number' ? 2 : 0),
  );
  return { ...guessPlace(profiles, PLACE_ROLES.station, true), ...assign({ capacity }) };
}
