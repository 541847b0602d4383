import { formatFigure } from '../format.ts';
import type { Indicators } from '../indicators.ts';
import { moneyText, roundedCount, shareText } from './phrases.ts';
import type { RunAnalysis } from './run.ts';

export interface Headline {
  label: string;
  /** For all operators together. */
  value: string;
  /** Empty where there is only one operator. */
  byOperator: string[];
}

const countText = (count: number): string => formatFigure(roundedCount(count), 'count');

function servedText({ served, serviceRate }: Indicators): string {
  const count = countText(served);
  return serviceRate === null ? count : `${count} (${shareText(serviceRate)})`;
}

/** The few figures that say most about a plan. */
export function headlines({ indicators, total, scenario }: RunAnalysis): Headline[] {
  const headline = (label: string, text: (figures: Indicators) => string): Headline => ({
    label,
    value: text(total),
    byOperator: indicators.length > 1 ? indicators.map(text) : [],
  });
  return [
    headline('Profit a day', ({ profit }) => moneyText(profit, scenario.currency)),
    headline('Trips served', servedText),
    headline('Cars', ({ cars }) => countText(cars)),
    headline('Spaces', ({ spaces }) => countText(spaces)),
    headline('Relocations', ({ relocations }) => countText(relocations)),
  ];
}
