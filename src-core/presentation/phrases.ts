import { formatFigure } from './format.ts';
import { withMeasure } from './table.ts';

/** From here up, cents only get in a reader's way. */
const ROUND_FROM = 1000;

export function moneyText(amount: number, currency: string): string {
  const unit = Math.abs(amount) < ROUND_FROM ? 'money' : 'wholeMoney';
  return `${formatFigure(amount, unit)} ${currency}`.trim();
}

/** To a tenth where that matters, and else whole. */
export function roundedCount(count: number): number {
  return count < 10 ? Math.round(count * 10) / 10 : Math.round(count);
}

/** A whole percentage that never rounds "some" to none or "nearly all" to all. */
export function shareText(share: number): string {
  const percent = Math.round(share * 100);
  if (percent === 0 && share > 1e-6) return 'under 1%';
  if (percent === 100 && share < 1 - 1e-6) return 'over 99%';
  return `${percent}%`;
}

/** Such as "Profit (CNY a day)". */
export function dailyMoneyLabel(label: string, currency: string): string {
  return withMeasure(label, `${currency} a day`.trim());
}
