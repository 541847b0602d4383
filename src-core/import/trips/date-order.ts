import { badInput } from '../../model/errors.ts';
import { DATE_ORDERS, needsOption, type DateOrder } from '../../model/import/options.ts';
import { sum } from '../../model/numbers.ts';
import type { Source } from '../columns/layout.ts';
import { quoted } from '../context.ts';
import { placeOf } from '../tables/sheet.ts';
import { isDate, isoDate } from '../values/dates.ts';
import type { WrittenDate } from './time-column.ts';

/** Up to this share of dates may be slips of the pen that fit only another order. */
const SLIPS = 0.01;

export interface DatedTable {
  source: Source;
  dates: WrittenDate[];
}

/** The order of day and month in each table. One that cannot tell asks those with its header. */
export function decideDateOrders(tables: DatedTable[], chosen?: DateOrder): DateOrder[] {
  const open = tables.map(({ source, dates }) => ({
    source,
    dates: dates.filter(({ readings }) => readings.mark !== undefined && isDate(readings)),
  }));
  return open.map((table) => {
    if (chosen) return checked(table, chosen, true);
    const own = possibleOrders(table.dates);
    if (own.length === 1) return checked(table, own[0], false);
    const siblings = open.filter(({ source }) => source.signature === table.source.signature);
    const pooled = siblings.flatMap(({ dates }) => dates);
    const shared = possibleOrders(pooled);
    if (shared.length === 1 && rowsFitting(pooled, shared[0]) === rowsOf(pooled)) return shared[0];
    checked(table, own[0], false);
    throw ambiguity(table, own);
  });
}

const fits = (date: WrittenDate, order: DateOrder): boolean => !Number.isNaN(date.readings[order]);
const rowsOf = (dates: WrittenDate[]): number => sum(dates.map(({ rows }) => rows));

function rowsFitting(dates: WrittenDate[], order: DateOrder): number {
  return rowsOf(dates.filter((date) => fits(date, order)));
}

function yearsSpanned(dates: WrittenDate[], order: DateOrder): number {
  const years = dates
    .filter((date) => fits(date, order))
    .map(({ readings }) => isoDate(readings[order]).slice(0, 4));
  return new Set(years).size;
}

function possibleOrders(dates: WrittenDate[]): DateOrder[] {
  if (dates.length === 0) return ['dmy'];
  const [dmy, mdy, ymd] = DATE_ORDERS.map((order) => rowsFitting(dates, order));
  const yearLast: DateOrder = mdy > dmy ? 'mdy' : 'dmy';
  const { mark } = dates[0].readings;

  // With two-digit years, a wrong order scatters a month of days over decades.
  if (ymd >= Math.max(dmy, mdy)) {
    const extraYears = yearsSpanned(dates, yearLast) - yearsSpanned(dates, 'ymd');
    if (extraYears > 0 || dmy + mdy === 0) return ['ymd'];
    if (extraYears === 0 && mark === '-') return [yearLast, 'ymd'];
  }
  // Nobody writes the month first with dots.
  const isSettled =
    dmy !== mdy || mark === '.' || dates.every(({ readings }) => readings.dmy === readings.mdy);
  return isSettled ? [yearLast] : ['dmy', 'mdy'];
}

function checked({ source, dates }: DatedTable, order: DateOrder, isChosen: boolean): DateOrder {
  const misfits = dates.filter((date) => !fits(date, order));
  if (rowsOf(misfits) <= SLIPS * rowsOf(dates)) return order;
  const at = ({ firstLine, text }: WrittenDate): string =>
    `${placeOf(source, firstLine)} has ${quoted(text)}`;
  if (isChosen)
    throw needsOption('dateOrder', `${at(misfits[0])}, which is no date in the order ${order}.`);
  const rival = DATE_ORDERS.find((other) => fits(misfits[0], other)) ?? order;
  const witness = dates.find((date) => fits(date, order) && !fits(date, rival)) ?? dates[0];
  throw badInput(
    `The dates mix day-first and month-first: ${at(witness)}, but ${at(misfits[0])}. ` +
      'A spreadsheet may have changed some of them: export the file again.',
  );
}

function ambiguity({ source, dates }: DatedTable, [one, other]: DateOrder[]): Error {
  const differs = (date: WrittenDate): boolean =>
    fits(date, one) && fits(date, other) && date.readings[one] !== date.readings[other];
  const { text, readings, firstLine } = dates.find(differs) ?? dates[0];
  const meanings = [one, other]
    .filter((order) => !Number.isNaN(readings[order]))
    .map((order) => `${isoDate(readings[order])} (${order})`);
  return needsOption(
    'dateOrder',
    `${placeOf(source, firstLine)}: the date ${quoted(text)} is ambiguous, and no other date settles ` +
      `the order of day and month: it may be ${meanings.join(' or ')}.`,
  );
}
