import { formatCount, formatFigure } from '../format.ts';
import { PARAMETERS } from '../../model/sweep/parameters.ts';
import type { SweepAxis } from '../../model/sweep/spec.ts';
import type { Sweep } from '../../model/sweep/sweep.ts';
import { pointLabel, sweepOperators } from './labels.ts';

/** To be shown beside any sweep of a price, whose curves would otherwise mislead. */
export function priceNote(axes: Pick<SweepAxis, 'parameter'>[]): string | undefined {
  if (!axes.some(({ parameter }) => PARAMETERS[parameter].kind === 'price')) return undefined;
  return (
    'Total demand does not respond to price in this model. A higher price can send travellers ' +
    'to a rival, but never keeps them at home, so its gains are overstated.'
  );
}

function profitRanges(sweep: Sweep): string[] {
  const { scenario, spec } = sweep;
  const money = (amount: number): string => formatFigure(amount, 'wholeMoney');
  return sweepOperators(sweep).flatMap((name, operator) => {
    const solved = sweep.points.flatMap(({ values, figures }) =>
      figures ? [{ values, profit: figures.profits[operator] }] : [],
    );
    if (solved.length < 2) return [];
    const [best] = solved.toSorted((a, b) => b.profit - a.profit);
    const [worst] = solved.toSorted((a, b) => a.profit - b.profit);
    const most = `${money(best.profit)} ${scenario.currency}`.trim();
    if (money(best.profit) === money(worst.profit)) {
      return [`${name} earns ${most} a day at every solved point.`];
    }
    const at = ({ values, profit }: typeof best): string => {
      const ties = solved.filter((point) => money(point.profit) === money(profit)).length - 1;
      const others = ties > 0 ? ` (as at ${formatCount(ties, 'other point')})` : '';
      return pointLabel(scenario, spec.axes, values) + others;
    };
    return [
      `${name} earns most, ${most} a day, at ${at(best)}; ` +
        `and least, ${money(worst.profit)}, at ${at(worst)}.`,
    ];
  });
}

function caveats({ spec, points }: Sweep): string[] {
  const unsolved = points.filter((point) => !point.figures).length;
  const cutShort = points.filter((point) => point.figures?.status === 'time-limit').length;
  const sentences: string[] = [];
  if (unsolved > 0) {
    sentences.push(
      `Solved: ${points.length - unsolved} of ${formatCount(points.length, 'point')}.`,
    );
  }
  if (cutShort > 0) {
    sentences.push(`${formatCount(cutShort, 'point')} stopped at the time limit, and may lie low.`);
  }
  if (spec.request.engine === 'caga') {
    sentences.push('CAGA is a random search: small differences between points may be chance.');
  }
  return sentences;
}

/** What a sweep shows and how far to trust it, apart from `priceNote`. */
export function sweepSentences(sweep: Sweep): string[] {
  return [...profitRanges(sweep), ...caveats(sweep)];
}
