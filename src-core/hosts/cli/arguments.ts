import { InvalidArgumentError } from 'commander';

export type Parser<T> = (text: string) => T;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberWhere(isValid: (value: number) => boolean, expected: string): Parser<number> {
  return (text) => {
    // Number() alone would read '' as 0 and '0x10' as 16.
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (Number.isFinite(value) && isValid(value)) return value;
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

function describeRange(min: number, max: number): string {
  return max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
}

export function wholeNumber(min: number, max = Infinity): Parser<number> {
  return numberWhere(
    (value) => Number.isInteger(value) && value >= min && value <= max,
    `a whole number ${describeRange(min, max)}`,
  );
}

export function decimalNumber(min: number, max = Infinity): Parser<number> {
  return numberWhere(
    (value) => value >= min && value <= max,
    `a number ${describeRange(min, max)}`,
  );
}

export const positiveNumber = numberWhere((value) => value > 0, 'a number above 0');

/** Values separated by commas; exactly `length` of them where it is given. */
export function listOf<T>(parse: Parser<T>, length?: number): Parser<T[]> {
  return (text) => {
    const parts = text.split(',').map((part) => part.trim());
    if (length !== undefined && parts.length !== length) {
      throw new InvalidArgumentError(`It must be ${length} values separated by commas.`);
    }
    return parts.map((part) => parse(part));
  };
}
