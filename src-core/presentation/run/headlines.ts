import { formatFigure } from '../format.ts';
import type { Indicators } from '../../model/indicators.ts';
import { sum } from '../../model/numbers.ts';
import type { Policy } from '../../model/replay/replay.ts';
import { policiesOf } from '../replay/replayed-run.ts';
import { moneyText, roundedCount, shareText } from '../phrases.ts';
import type { RunAnalysis } from './analysis.ts';

export interface Headline {
  label: string;
  /** For all operators together. */
  value: string;
  /** Empty where there is only one operator. */
  byOperator: string[];
}

export const REPLAYED_LABELS: Record<Policy, string> = {
  foresight: 'Replayed with foresight',
  firstCome: 'Replayed first come',
};

const countText = (count: number): string => formatFigure(roundedCount(count), 'count');

function servedText({ served, serviceRate }: Indicators): string {
  const count = countText(served);
  return serviceRate === null ? count : `${count} (${shareText(serviceRate)})`;
}

function replayedHeadlines({ replay, scenario }: RunAnalysis): Headline[] {
  if (!replay) return [];
  const money = (amount: number): string => moneyText(amount, scenario.currency);
  return policiesOf(replay).map((policy) => {
    const profits = replay.meanProfit[policy] ?? [];
    return {
      label: REPLAYED_LABELS[policy],
      value: money(sum(profits)),
      byOperator: profits.length > 1 ? profits.map(money) : [],
    };
  });
}

/** The few figures that say most about a plan. */
export function headlines(analysis: RunAnalysis): Headline[] {
  const { indicators, total, scenario, replay } = analysis;
  const headline = (label: string, text: (figures: Indicators) => string): Headline => ({
    label,
    value: text(total),
    byOperator: indicators.length > 1 ? indicators.map(text) : [],
  });
  const profitLabel = replay ? 'Promised profit a day' : 'Profit a day';
  return [
    headline(profitLabel, ({ profit }) => moneyText(profit, scenario.currency)),
    ...replayedHeadlines(analysis),
    headline('Trips served', servedText),
    headline('Cars', ({ cars }) => countText(cars)),
    headline('Spaces', ({ spaces }) => countText(spaces)),
    headline('Relocations', ({ relocations }) => countText(relocations)),
  ];
}
