import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { PricePoint } from '../../model/price.ts';
import { withMeasure } from '../table.ts';
import { baseOption, LABEL_SIZE, legend, plotArea, valueAxis } from './frame.ts';
import { line } from './lines.ts';
import type { ChartTheme } from './theme.ts';

/** Profit and trips by the factor on an operator's charges, with the present and the best marked. */
export function priceChart(
  curve: PricePoint[],
  best: number | undefined,
  currency: string,
  theme: ChartTheme,
): EChartsOption {
  const points = (figure: 'profit' | 'served'): number[][] =>
    curve.map((point) => [point.factor, point[figure]]);
  const marks = [{ xAxis: 1, name: best === 1 ? 'Present and best' : 'Present' }];
  if (best !== undefined && best !== 1) marks.push({ xAxis: best, name: 'Best' });
  const markLine: LineSeriesOption['markLine'] = {
    silent: true,
    symbol: 'none',
    data: marks,
    lineStyle: { color: theme.neutral, type: 'dashed' },
    label: { formatter: '{b}', color: theme.mutedText, fontSize: LABEL_SIZE, distance: 2 },
  };
  return {
    ...baseOption(theme),
    grid: plotArea({ top: 44 }),
    legend: legend(theme),
    xAxis: { ...valueAxis(theme, 'Factor on all charges'), scale: true },
    yAxis: [
      valueAxis(theme, withMeasure('Profit', `${currency} a day`.trim())),
      { ...valueAxis(theme, 'Trips a day'), splitLine: { show: false } },
    ],
    series: [
      { ...line('Profit', theme.series[0], points('profit')), symbol: 'circle', markLine },
      { ...line('Trips served', theme.series[1], points('served'), 'dashed'), yAxisIndex: 1 },
    ],
  };
}
