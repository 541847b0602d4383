import type { DecimalMark } from '../../model/import/options.ts';

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?\d{1,3}([ ',.’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Whether a number such as 1,234 could have either a decimal mark or a thousands mark. */
export function isAmbiguousNumber(text: string): boolean {
  return EITHER.test(text);
}

/** NaN where the text is no number. `decimal` matters only to an ambiguous one. */
export function parseNumber(cell: string, decimal?: DecimalMark): number {
  const text = cell.replace('−', '-');
  const isThousands = decimal !== undefined && EITHER.test(text) && markIn(text) !== decimal;
  if (!isThousands && PLAIN.test(text)) return Number(text.replace(',', '.'));
  const grouped = GROUPED.exec(text);
  if (!grouped) return NaN;
  const [, whole, groupMark, fraction = '0'] = grouped;
  return Number(`${whole.replaceAll(groupMark, '')}.${fraction}`);
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}

function markIn(text: string): DecimalMark {
  return text.lastIndexOf(',') > text.lastIndexOf('.') ? 'comma' : 'point';
}

/** The decimal mark that a number proves, if any. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  if (EITHER.test(text) || !/[.,]/.test(text)) return undefined;
  if (PLAIN.test(text) || GROUPED.exec(text)?.[3]) return markIn(text);
  return undefined;
}

const WITH_UNIT = /^(?:[\p{Sc}]|[A-Z]{3} )? ?([-−]?[\d.,' ]*\d) ?([\p{L}\p{Sc}]*)\.?$/u;

/** "4.2 km" as "4.2" and "km", and "€ 12" as "12". Any other text comes back whole. */
export function splitUnit(text: string): [amount: string, unit: string] {
  const parts = PLAIN.test(text) ? null : WITH_UNIT.exec(text);
  return parts ? [parts[1], parts[2]] : [text, ''];
}
