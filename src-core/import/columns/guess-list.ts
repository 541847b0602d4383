import { hasLabel, PLACE_ROLES, type Columns } from '../../model/import/columns.ts';
import { shareOf } from '../statistics.ts';
import { isNumber, splitUnit } from '../values/numbers.ts';
import { assign, guessPlace, pick, plainness } from './guess-places.ts';
import { distinctShare, says, type ColumnProfile } from './profile.ts';

function holdsAmounts({ values }: ColumnProfile): boolean {
  return values.length === 0 || shareOf(values, (value) => isNumber(splitUnit(value)[0])) >= 0.7;
}

/** The columns of a station list, by their headers. */
export function stationColumns(all: ColumnProfile[]): Columns {
  const amounts = all.filter((column) => holdsAmounts(column) && !says(column, 'id', 'code'));
  const rent = pick(
    amounts,
    (column) =>
      !says(column, 'station', 'opening', 'party') &&
      (says(column, 'rent') || (says(column, 'money') && says(column, 'capacity', 'space'))),
  );
  const openingCost = pick(
    amounts,
    (column) =>
      says(column, 'opening') && says(column, 'money', 'day', 'month', 'year') && isCost(column),
  );
  const profiles = all.filter(
    (column) => column !== rent && column !== openingCost && !says(column, 'other'),
  );
  const capacity = pick(
    profiles,
    (column) => countsSpaces(column) && !says(column, 'money') && holdsAmounts(column),
    (column) => plainness(column) + (column.content === 'blank' ? 0 : 2),
  );

  const placeWithout = (zone?: ColumnProfile): Columns =>
    guessPlace(
      profiles.filter((column) => column !== zone),
      PLACE_ROLES.station,
      true,
    );
  // Some operators call a station a zone. A city's zone is shared, or stands beside id and name.
  const isCitys = (column: ColumnProfile): boolean => {
    const rest = placeWithout(column);
    return distinctShare(column) < 0.9
      ? hasLabel(rest, PLACE_ROLES.station)
      : 'id' in rest && 'name' in rest;
  };
  const zone = pick(
    all,
    (column) => speaksOfZone(column) && isCitys(column),
    (column) => plainness(column) - distinctShare(column) - (says(column, 'id', 'code') ? 0.5 : 0),
  );
  return { ...placeWithout(zone), ...assign({ capacity, rent, openingCost, zone }) };
}

function countsSpaces(column: ColumnProfile): boolean {
  return says(column, 'capacity') || (says(column, 'space') && says(column, 'count'));
}

function speaksOfZone(column: ColumnProfile): boolean {
  const isOther = says(
    column,
    'rental',
    'kind',
    'lat',
    'lon',
    'x',
    'y',
    'point',
    'metres',
    'km',
    'time',
  );
  return says(column, 'zone') && column.unknownWords <= 1 && column.values.length > 0 && !isOther;
}

/** "Opening year" and "days open" are no costs, and "open per day" is. */
function isCost(column: ColumnProfile): boolean {
  return says(column, 'money') || (column.isRate && !says(column, 'hours', 'hour'));
}
