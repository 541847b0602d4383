import {
  hasLabel,
  hasPosition,
  isLocated,
  missingColumns,
  PLACE_ROLES,
  ROLES_BY_KIND,
  type Columns,
  type Layout,
  type Role,
  type TableKind,
} from '../../model/import/columns.ts';
import { shareOf } from '../statistics.ts';
import type { SourceTable } from '../tables/sheet.ts';
import { readBand, readMoment } from '../values/moments.ts';
import { isNumber } from '../values/numbers.ts';
import { guessCalendar, neededCalendar } from './guess-calendar.ts';
import { ordersFromValues, roundTripEnds, stationsFromValues } from './guess-from-values.ts';
import { stationColumns } from './guess-list.ts';
import { guessMeasures, guessOrderNumber, passedOver } from './guess-measures.ts';
import { assign, guessPlace, pick } from './guess-places.ts';
import { guessTimes, timeContent } from './guess-times.ts';
import { profileColumns, says, type ColumnProfile } from './profile.ts';

export interface Guess extends Layout {
  /** The roles that no header named, and that only the values suggest. */
  fromValues: Role[];
  /** For a guessed role, the column that came second. */
  passedOver?: Columns;
}

/** How the table would be read as each kind, and the kind that it seems to be. */
export interface Guesses {
  byKind: Record<TableKind, Guess>;
  kind?: TableKind;
}

export function guessLayouts(table: SourceTable): Guesses {
  const all = profileColumns(table);
  const calendar = guessCalendar(all);
  const profiles = all.filter((column) => !says(column, 'other'));
  const ofTrips = profiles.filter(
    (column) => !Object.values(calendar).includes(column.index) && !says(column, 'cancelled'),
  );
  const trip = tripColumns(ofTrips);
  const list = stationColumns(all);
  const guess = (kind: TableKind, named: Columns, found = named): Guess => {
    const roles = ROLES_BY_KIND[kind].filter((role) => role in found);
    return {
      kind,
      columns: Object.fromEntries(roles.map((role) => [role, found[role]])),
      fromValues: roles.filter((role) => !(role in named)),
    };
  };

  const start = all.find(({ index }) => index === trip.startTime);
  const hasDates = 'startDate' in trip || (start !== undefined && timeContent(start) !== 'clock');
  const order = { ...trip, ...neededCalendar(calendar, hasDates, true) };
  const found = ordersFromValues(ofTrips, order);
  const roundTrips = roundTripEnds(ofTrips, found);
  const unused = ofTrips.filter(
    ({ index }) => !Object.values({ ...found, ...roundTrips }).includes(index),
  );
  const alsoNamed = { ...roundTrips, ...guessOrderNumber(unused) };
  const orders = guess('orders', { ...order, ...alsoNamed }, { ...found, ...alsoNamed });
  const demand = { ...demandColumns(ofTrips, trip), ...neededCalendar(calendar, hasDates, false) };
  const byKind = {
    orders: { ...orders, passedOver: passedOver(ofTrips, orders.columns) },
    demand: guess('demand', demand),
    stations: guess('stations', list, stationsFromValues(profiles, list)),
    distances: guess('distances', trip, withOnlyNumber(profiles, trip)),
  };
  return { byKind, kind: likeliestKind(byKind, trip, hasRoundTimes(all, trip)) };
}

/** The periods of a demand table begin and end on round times, or a moment short of them. */
function hasRoundTimes(profiles: ColumnProfile[], { startTime, endTime }: Columns): boolean {
  const isRound = (value: string): boolean =>
    [0, 240, 299].includes((readMoment(value)?.seconds ?? 0) % 300);
  return [startTime, endTime].every(
    (column) => column === undefined || profiles[column].values.every(isRound),
  );
}

function likeliestKind(
  byKind: Guesses['byKind'],
  trip: Columns,
  hasPeriods: boolean,
): TableKind | undefined {
  const isComplete = (kind: TableKind): boolean => missingColumns(byKind[kind]).length === 0;
  if (isComplete('demand') && (!('endTime' in trip) || hasPeriods)) return 'demand';
  if (isComplete('orders')) return 'orders';
  const { from, to, station } = PLACE_ROLES;
  const sides = [from, to].filter((roles) => isLocated(trip, roles));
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
      [...column.concepts].every((concept) => concept === 'rental' || concept === 'rent') ||
      says(column, 'lat', 'lon') ||
      timeContent(column) === 'moment'
    );
  };
  return profiles.map((column) => (isOrigin(column) ? { ...column, side: 'from' } : column));
}

function tripColumns(profiles: ColumnProfile[]): Columns {
  const sided = withRentalAsOrigin(profiles);
  const measures = guessMeasures(sided);
  const times = guessTimes(sided.filter(({ index }) => !Object.values(measures).includes(index)));
  const places = (['from', 'to'] as const).map((side) => {
    const own = sided.filter(
      (column) => column.side === side && !Object.values(times).includes(column.index),
    );
    return guessPlace(own, PLACE_ROLES[side]);
  });
  return { ...times, ...measures, ...places[0], ...places[1] };
}

function demandColumns(profiles: ColumnProfile[], trip: Columns): Columns {
  // A few words among the numbers are faulty rows, and make the table no other kind.
  const numbers = profiles.filter(
    (column) =>
      !Object.values(trip).includes(column.index) &&
      (column.content === 'blank' || shareOf(column.values, isNumber) >= 0.5),
  );
  const isCount = (column: ColumnProfile): boolean =>
    !says(column, 'party', 'id') &&
    (says(column, 'trips') || (says(column, 'count') && column.unknownWords === 0));
  const holdsBands = (column: ColumnProfile): boolean =>
    !column.side && column.values.length > 0 && column.values.every(readBand);
  const step = pick(profiles, (column) => says(column, 'step') || holdsBands(column));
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
