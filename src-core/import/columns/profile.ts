import type { SourceTable } from '../tables/sheet.ts';
import { shareOf } from '../statistics.ts';
import { cleanCell } from '../values/cells.ts';
import { parseDegrees, parsePoint } from '../values/coordinates.ts';
import { isDate, readDate } from '../values/dates.ts';
import { readMoment, type Moment } from '../values/moments.ts';
import { isNumber } from '../values/numbers.ts';
import { meaningOf, sideOf, type Meaning, type Side } from './meaning.ts';
import type { Concept } from './vocabulary.ts';

/** What most of a column's values are. A `code` is a short word with a digit, such as "SF-G27". */
export type Content = 'blank' | 'moment' | 'date' | 'clock' | 'point' | 'number' | 'code' | 'text';

/** A column as its header and its first values describe it. */
export interface ColumnProfile extends Meaning {
  index: number;
  side?: Side;
  /** Whether its header has a "per" or a stroke. */
  isRate: boolean;
  content: Content;
  values: string[];
}

const VALUES_TO_JUDGE = 100;
const MOST = 0.7;

export function profileColumns({ header, sample }: SourceTable): ColumnProfile[] {
  return header.map((title, index) => {
    const meaning = meaningOf(title);
    const values = sample.map(({ cells }) => cleanCell(cells[index])).filter((cell) => cell !== '');
    const content = contentOf(values.slice(0, VALUES_TO_JUDGE));
    const isRate = /per|p[ao]r|pro|\/|每/i.test(title);
    return { ...meaning, index, side: sideOf(meaning), isRate, content, values };
  });
}

export function says(column: Meaning, ...concepts: Concept[]): boolean {
  return concepts.some((concept) => column.concepts.has(concept));
}

function hasDate(moment: Moment | undefined): boolean {
  const date = moment?.date;
  return typeof date === 'number' || (date !== undefined && isDate(readDate(date)));
}

/** A date with a time of day, written out rather than as a number. */
export function isMoment(text: string): boolean {
  const moment = isNumber(text) ? undefined : readMoment(text);
  return hasDate(moment) && moment?.seconds !== undefined;
}

function contentOf(values: string[]): Content {
  if (values.length === 0) return 'blank';
  const mostly = (test: (value: string) => boolean): boolean => shareOf(values, test) >= MOST;
  if (mostly(isNumber)) return 'number';
  if (mostly((value) => hasDate(readMoment(value)))) {
    return values.some((value) => readMoment(value)?.seconds) ? 'moment' : 'date';
  }
  if (mostly((value) => /^([上下]午 ?)?\d\d?:\d\d/.test(value))) return 'clock';
  if (mostly((value) => parsePoint(value) !== undefined)) return 'point';
  return mostly((value) => /^[\x21-\x7e]*\d[\x21-\x7e]*$/.test(value)) ? 'code' : 'text';
}

/** For a column of numbers: whether they would do as Unix or spreadsheet times, or as dates. */
export function numericTimeContent({ values }: ColumnProfile): Content | undefined {
  const moments = values.slice(0, VALUES_TO_JUDGE).map(readMoment);
  if (shareOf(moments, hasDate) < MOST) return undefined;
  return moments.some((moment) => moment?.seconds) ? 'moment' : 'date';
}

/** Numbers within ±180 that have the decimals of a position. */
export function looksLikeDegrees({ values }: ColumnProfile): boolean {
  const isDegrees = (text: string): boolean =>
    /[.,]\d{3}/.test(text) && Math.abs(parseDegrees(text)) <= 180;
  return shareOf(values, isDegrees) >= MOST;
}

export function distinctShare({ values }: ColumnProfile): number {
  return values.length === 0 ? 0 : new Set(values).size / values.length;
}
