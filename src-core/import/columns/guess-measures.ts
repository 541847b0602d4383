import type { Columns, Role } from '../../model/import/columns.ts';
import { bestBy } from '../statistics.ts';
import { assign, pick, plainness } from './guess-places.ts';
import { isDuration, timeContent, UNITS } from './guess-times.ts';
import { distinctShare, says, type ColumnProfile } from './profile.ts';
import type { Concept } from './vocabulary.ts';

/** Fewer distinct values than this are no order numbers, even where each order has a few lines. */
const DISTINCT_ORDERS = 0.2;

/** A tariff's allowance is the same in every row, and a blank column says nothing. */
function variety({ values }: ColumnProfile): number {
  return Math.min(2, new Set(values).size);
}

function isRentalTime(column: ColumnProfile): boolean {
  const isBeside = says(column, 'parked', 'waiting', 'allowance', 'money');
  return !column.side && isDuration(column) && !isBeside;
}

function durationScore(column: ColumnProfile): number {
  const bonus = (weight: number, ...concepts: Concept[]): number =>
    says(column, ...concepts) ? weight : 0;
  return (
    plainness(column) +
    variety(column) +
    bonus(1, 'duration') +
    bonus(1, ...UNITS) +
    bonus(2, 'total', 'rental') -
    bonus(1.5, 'driven', 'billed') -
    bonus(2, 'booking', 'planned')
  );
}

function speaksOfKm(column: ColumnProfile): boolean {
  const isBeside = says(column, 'allowance', 'money', 'hour', 'hours', 'duration', 'lat', 'lon');
  const isLabel = says(column, 'id', 'name') || timeContent(column) === 'moment';
  return says(column, 'distance', 'km', 'miles', 'metres', 'odometer') && !isBeside && !isLabel;
}

function isTripDistance(column: ColumnProfile): boolean {
  const isReading = column.side !== undefined || says(column, 'odometer', 'before', 'after');
  return speaksOfKm(column) && !isReading;
}

function distanceScore(column: ColumnProfile): number {
  const bonus = (says(column, 'driven') ? 2 : 0) + (says(column, 'total') ? 0.5 : 0);
  return plainness(column) + variety(column) + bonus - (says(column, 'billed') ? 1 : 0);
}

function guessDurations(columns: ColumnProfile[]): Columns {
  const duration = pick(columns, isRentalTime, durationScore);
  const isPart = duration && says(duration, 'driven') && !says(duration, 'total');
  const parked = pick(columns, (column) => isDuration(column) && says(column, 'parked'));
  return assign({ duration, parkedDuration: isPart ? parked : undefined });
}

function guessDistances(columns: ColumnProfile[]): Columns {
  const distance = pick(columns, isTripDistance, distanceScore);
  const reading = (side: 'from' | 'to', word: 'before' | 'after'): ColumnProfile | undefined =>
    pick(columns, (column) => speaksOfKm(column) && (column.side === side || says(column, word)));
  const [start, end] = [reading('from', 'before'), reading('to', 'after')];
  // As in "odo_out" and "odo_in", one side may be told only by the other.
  const other = pick(
    columns,
    (column) => says(column, 'odometer') && column !== start && column !== end,
  );
  const [startOdometer, endOdometer] = [start ?? other, end ?? other];
  const hasPair = startOdometer && endOdometer && startOdometer !== endOdometer;
  const isSound = distance && says(distance, 'km', 'miles', 'metres');
  return hasPair && (!isSound || says(distance, 'billed', 'planned'))
    ? assign({ startOdometer, endOdometer })
    : assign({ distance });
}

/** How long a trip took and how far it went, among columns that may speak of other such things. */
export function guessMeasures(columns: ColumnProfile[]): Columns {
  const durations = guessDurations(columns);
  const others = columns.filter(({ index }) => index !== durations.duration);
  return { ...durations, ...guessDistances(others) };
}

export function guessOrderNumber(columns: ColumnProfile[]): Columns {
  const isOrderNumber = (column: ColumnProfile): boolean => {
    const isBare = says(column, 'id') && column.concepts.size === 1 && column.unknownWords === 0;
    const isAlone = [...column.concepts].every((concept) => ['trip', 'booking'].includes(concept));
    const isNumbered = says(column, 'id', 'code') || (isAlone && column.unknownWords === 0);
    const isOrders = says(column, 'trip', 'rental') && isNumbered;
    const isAnothers = column.side !== undefined || says(column, 'party', 'station');
    return (isBare || isOrders) && !isAnothers && distinctShare(column) >= DISTINCT_ORDERS;
  };
  const score = (column: ColumnProfile): number =>
    (says(column, 'trip', 'rental') ? 2 : 0) - column.unknownWords;
  return assign({ orderId: pick(columns, isOrderNumber, score) });
}

/** For each role, an unused column that could have had it nearly as well. */
export function passedOver(profiles: ColumnProfile[], columns: Columns): Columns {
  const free = profiles.filter(
    ({ index, values }) => values.length > 0 && !Object.values(columns).includes(index),
  );
  const rival = (
    role: Role,
    fits: (column: ColumnProfile, taken: ColumnProfile) => boolean,
  ): ColumnProfile | undefined => {
    const taken = profiles.find(({ index }) => index === columns[role]);
    const differs = ({ values }: ColumnProfile): boolean =>
      String(values) !== String(taken?.values);
    const rivals = free.filter((column) => taken && fits(column, taken) && differs(column));
    return bestBy(rivals, plainness);
  };
  // The same time in another zone is no rival.
  const isLikeTime = (column: ColumnProfile, taken: ColumnProfile): boolean =>
    column.side === taken.side &&
    timeContent(column) === timeContent(taken) &&
    !says(column, 'utc');
  return assign({
    startTime: rival('startTime', isLikeTime),
    endTime: rival('endTime', isLikeTime),
    duration: 'endTime' in columns ? undefined : rival('duration', isRentalTime),
    distance: rival('distance', isTripDistance),
  });
}
