/** `percent` takes a fraction. `count` shows a decimal only where there is one. */
export type Unit = 'money' | 'wholeMoney' | 'count' | 'decimal' | 'percent';

export const UNDEFINED_FIGURE = 'undefined';

function numberFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options });
}

const TWO_DECIMALS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

const FORMATS: Record<Unit, Intl.NumberFormat> = {
  money: numberFormat(TWO_DECIMALS),
  wholeMoney: numberFormat({ maximumFractionDigits: 0 }),
  count: numberFormat({ maximumFractionDigits: 1 }),
  decimal: numberFormat(TWO_DECIMALS),
  percent: numberFormat({ style: 'percent', ...TWO_DECIMALS }),
};

export function formatFigure(value: number | null, unit: Unit): string {
  return value === null ? UNDEFINED_FIGURE : FORMATS[unit].format(value);
}

/** A growth rate with its sign, such as "+12.65%". */
export function formatGrowth(rate: number | null): string {
  const text = formatFigure(rate, 'percent');
  return rate !== null && rate >= 0.00005 ? `+${text}` : text;
}

/** A count with its noun, such as "1 car" or "1,863 trips". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatFigure(count, 'count')} ${count === 1 ? noun : plural}`;
}
