/** Every constraint of the model holds to this. */
export const TOLERANCE = 1e-6;

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

/** Of a sample, so it needs two values. */
export function standardDeviation(values: number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** Null where the denominator is zero: such a figure is shown as undefined. */
export function ratio(numerator: number, denominator: number): number | null {
  return Math.abs(denominator) < TOLERANCE ? null : numerator / denominator;
}

export function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}

/** A share as an error message quotes it: to two decimals, and never rounded up to more. */
export function percentText(share: number): string {
  return `${Math.floor(share * 1e4 + TOLERANCE) / 100}%`;
}
