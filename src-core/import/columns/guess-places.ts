import type { Columns, PlaceRoles } from '../../model/import/columns.ts';
import { bestBy } from '../statistics.ts';
import { distinctShare, says, type ColumnProfile } from './profile.ts';
import type { Concept } from './vocabulary.ts';

const BESIDE_A_SIDE: Concept[] = [
  ...(['start', 'end', 'rental', 'rent', 'trip', 'booking', 'party'] as const),
  ...(['planned', 'actual', 'point', 'name', 'parked', 'after'] as const),
];

/** How plainly a header speaks: each word that is unknown or beside the point counts against it. */
export function plainness(column: ColumnProfile): number {
  const aside =
    (says(column, 'party', 'trip') ? 0.5 : 0) +
    (says(column, 'booking') ? 0.5 : 0) +
    (says(column, 'planned') ? 1 : 0);
  return (says(column, 'actual') ? 1.5 : 0) - column.unknownWords - aside;
}

export function pick(
  columns: ColumnProfile[],
  fits: (column: ColumnProfile) => boolean,
  score: (column: ColumnProfile) => number = plainness,
): ColumnProfile | undefined {
  return bestBy(columns.filter(fits), score);
}

/** Columns from profiles, without the roles that found none. */
export function assign(found: Record<string, ColumnProfile | undefined>): Columns {
  const entries = Object.entries(found).flatMap(([role, column]) =>
    column ? [[role, column.index]] : [],
  );
  return Object.fromEntries(entries);
}

function isLabel(column: ColumnProfile): boolean {
  const holdsLabels = ['blank', 'number', 'code', 'text'].includes(column.content);
  const isMeasure = says(
    column,
    'lat',
    'lon',
    'x',
    'y',
    'capacity',
    'trips',
    'count',
    'duration',
    'distance',
    'odometer',
  );
  const isTime = says(column, 'date', 'time', 'hour', 'step', 'seconds', 'minutes', 'km', 'miles');
  const isAnothers =
    says(column, 'party', 'trip') && !says(column, 'station') && says(column, 'id', 'code', 'name');
  return holdsLabels && !isMeasure && !isTime && !isAnothers;
}

/** "From" and "trip end" are places, but "end reason" and "pickup borough" are no stations. */
function namesOnlySide({ concepts, unknownWords }: ColumnProfile): boolean {
  return unknownWords === 0 && [...concepts].every((concept) => BESIDE_A_SIDE.includes(concept));
}

/** Among columns that all speak of one place, those that give its id, name and position. */
export function guessPlace(columns: ColumnProfile[], roles: PlaceRoles, isList = false): Columns {
  const labels = columns.filter(isLabel);
  const score = (column: ColumnProfile): number =>
    plainness(column) +
    (says(column, 'station', 'stop') ? 2 : 0) +
    (says(column, 'id') ? 1.5 : 0) +
    (isList ? 4 * distinctShare(column) : 0);

  // In Spanish "nombre" is a name; in French it is a number, which the values show.
  const isName = (column: ColumnProfile): boolean =>
    says(column, 'name') && !(isList && column.content === 'number');
  let name = pick(labels, isName, (column) => score(column) - (says(column, 'id', 'code') ? 2 : 0));
  let id = pick(labels, (column) => column !== name && says(column, 'id', 'code'), score);

  const isBare = (column: ColumnProfile): boolean =>
    column !== id &&
    column !== name &&
    !says(column, 'id', 'code') &&
    (says(column, 'station', 'stop') || (!isList && namesOnlySide(column)));
  const bare = pick(labels, isBare, score);
  if (!id && (name || bare?.content !== 'text')) id = bare;
  else name ??= bare;

  const axis = (word: 'lat' | 'lon', letter: 'x' | 'y'): ColumnProfile | undefined =>
    pick(
      columns,
      (column) => says(column, word, letter) && column.content !== 'point',
      (column) => plainness(column) + (says(column, word) ? 3 : 0),
    );
  const [lat, lon] = [axis('lat', 'y'), axis('lon', 'x')];
  const point = pick(columns, (column) => column.content === 'point');
  const position =
    lat && lon && lat !== lon ? { [roles.lat]: lat, [roles.lon]: lon } : { [roles.point]: point };
  return assign({ [roles.id]: id, [roles.name]: name, ...position });
}
