import { formatCount, formatFigure } from '../format.ts';
import { PARAMETERS } from '../../model/sweep/parameters.ts';
import type { SweepAxis } from '../../model/sweep/spec.ts';
import type { Sweep } from '../../model/sweep/sweep.ts';
import type { Scenario } from '../../model/scenario.ts';
import { shareText } from '../phrases.ts';
import { basisSentence, forecastCaveats, rangeText } from '../simulation/forecast.ts';
import { shareLimitSentences } from './city.ts';
import { pointLabel, sweepMeasures, sweepOperators } from './labels.ts';

/** To be shown beside any sweep of a price, whose curves would otherwise mislead. */
export function priceNote(
  axes: Pick<SweepAxis, 'parameter'>[],
  { priceResponse }: Pick<Scenario, 'priceResponse'> = {},
): string | undefined {
  if (priceResponse) return undefined;
  if (!axes.some(({ parameter }) => PARAMETERS[parameter].kind === 'price')) return undefined;
  return (
    'Total demand does not respond to price in this scenario. A higher price can send travellers ' +
    'to a rival, but never keeps them at home, so its gains are overstated. A price response, under Operators, mends that.'
  );
}

function profitRanges(sweep: Sweep): string[] {
  const { scenario, spec } = sweep;
  const money = (amount: number): string => formatFigure(amount, 'wholeMoney');
  const [measure] = sweepMeasures(sweep);
  const operators = sweepOperators(sweep);
  return operators.flatMap((name, operator) => {
    const solved = sweep.points.flatMap((point) => {
      const profit = measure.of(point)?.[operator];
      return profit === undefined ? [] : { ...point, profit };
    });
    if (solved.length < 2) return [];
    const [best] = solved.toSorted((a, b) => b.profit - a.profit);
    const [worst] = solved.toSorted((a, b) => a.profit - b.profit);
    const subject = `The ${measure.label.toLowerCase()}${operators.length > 1 ? ` of ${name}` : ''}`;
    const most = `${money(best.profit)} ${scenario.currency}`.trim();
    if (money(best.profit) === money(worst.profit)) {
      return [`${subject} is ${most} a day at every solved point.`];
    }
    const at = ({ values, profit }: typeof best): string => {
      const ties = solved.filter((point) => money(point.profit) === money(profit)).length - 1;
      const others = ties > 0 ? ` (as at ${formatCount(ties, 'other point')})` : '';
      return pointLabel(scenario, spec.axes, values) + others;
    };
    const forecast = best.simulated?.forecasts[operator];
    const detail = forecast
      ? ` (range ${rangeText(forecast)}, ${shareText(forecast.servedShare)} of trips served)`
      : '';
    const paying = solved.filter(({ profit }) => profit > 0).length;
    const pays = paying === 0 ? 'No point pays.' : `${paying} of the ${solved.length} points pay.`;
    return [
      `${subject} is highest, ${most} a day${detail}, at ${at(best)}; ` +
        `and lowest, ${money(worst.profit)}, at ${at(worst)}.` +
        (paying < solved.length ? ` ${pays}` : ''),
    ];
  });
}

function grounds(sweep: Sweep): string[] {
  const solved = sweep.points.filter((point) => point.figures);
  const forecast = solved.find((point) => point.simulated)?.simulated?.forecasts[0];
  if (!forecast) {
    return solved.length > 0
      ? ['These figures are the step model’s: no point has a forecast yet.']
      : [];
  }
  const without = solved.filter((point) => !point.simulated).length;
  return [
    [basisSentence(forecast), ...forecastCaveats(sweep.scenario, forecast)].join(' '),
    ...(without > 0 ? [`Solved, but without a forecast: ${formatCount(without, 'point')}.`] : []),
  ];
}

function caveats({ scenario, spec, points }: Sweep): string[] {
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
  if (
    scenario.travellers &&
    spec.axes.some(({ parameter }) => PARAMETERS[parameter].kind === 'weight')
  ) {
    sentences.push(
      'At each point, every kind of traveller has the same value of the varied weight.',
    );
  }
  if (spec.request.engine === 'caga') {
    sentences.push('CAGA is a random search: small differences between points may be chance.');
  }
  return sentences;
}

/** What a sweep shows and how far to trust it, apart from `priceNote`. */
export function sweepSentences(sweep: Sweep): string[] {
  return [
    ...profitRanges(sweep),
    ...shareLimitSentences(sweep),
    ...caveats(sweep),
    ...grounds(sweep),
  ];
}
