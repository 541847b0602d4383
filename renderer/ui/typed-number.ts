export type DecimalMark = '.' | ',';

const GROUPING_SPACES = /(?<=\d)[\s'’](?=\d{3}\b)/g;
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

function compact(text: string): string {
  return text.normalize('NFKC').trim().replace(GROUPING_SPACES, '').replace('−', '-');
}

/** The number that a text spells with the given decimal mark, if it spells one. */
export function readNumberWith(text: string, mark: DecimalMark): number | undefined {
  const groupMark = mark === '.' ? ',' : '.';
  const digits = compact(text);
  if (digits.includes(groupMark) && !GROUPED[mark].test(digits)) return undefined;
  const plain = digits.replaceAll(groupMark, '').replace(mark, '.');
  return PLAIN_NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/**
 * A number as people type it. A point is always decimal on its own, as the window writes it.
 * "1,250" could be either of two numbers, so it is none.
 */
export function readTypedNumber(text: string): number | undefined {
  const withPoint = readNumberWith(text, '.');
  const withComma = readNumberWith(text, ',');
  if (withPoint === undefined) return withComma;
  return text.includes(',') && withComma !== undefined ? undefined : withPoint;
}

export interface NumberRules {
  min?: number;
  max?: number;
  /** A lower limit that is itself not allowed. */
  above?: number;
  whole?: boolean;
  optional?: boolean;
}

/** Why a typed text is not acceptable as a number, if it is not. */
export function typedNumberFault(text: string, rules: NumberRules): string | undefined {
  if (text.trim() === '') return rules.optional ? undefined : 'Enter a number.';
  const value = readTypedNumber(text);
  if (value === undefined) {
    if (readNumberWith(text, '.') === undefined) return 'Enter a number.';
    return `Write ${readNumberWith(text, '.')} or ${readNumberWith(text, ',')}.`;
  }
  if (rules.whole && !Number.isInteger(value)) return 'Enter a whole number.';
  if (rules.above !== undefined && value <= rules.above) return `Must be above ${rules.above}.`;
  if (rules.min !== undefined && value < rules.min) return `Must be at least ${rules.min}.`;
  if (rules.max !== undefined && value > rules.max) return `Must be at most ${rules.max}.`;
  return undefined;
}

/** Drops the noise of binary fractions, as in 0.07 × 100. */
export function tidyNumber(value: number): number {
  return Number(value.toPrecision(12));
}
