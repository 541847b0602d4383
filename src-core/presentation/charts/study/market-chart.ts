import type { EChartsOption } from 'echarts';
import { MARKET_NAMES } from '../../names.ts';
import { dailyMoneyLabel } from '../../phrases.ts';
import { formatFigure } from '../../format.ts';
import { yardstickName } from '../../study/overview.ts';
import { studiedMarkets, type StudySummary } from '../../study/summary.ts';
import { yardstickProfit } from '../../../model/study/yardstick.ts';
import { bars } from '../bars.ts';
import { baseOption, categoryAxis, legend, valueAxis } from '../frame.ts';
import type { ChartTheme } from '../theme.ts';
import { tooltip } from '../tooltip.ts';
import { dashes } from './dashes.ts';

const DASH_WIDTH = 72;

/** Each market's mean profit by operator, under the best that one operator alone can earn. */
export function profitByMarketChart(summary: StudySummary, theme: ChartTheme): EChartsOption {
  const markets = studiedMarkets(summary);
  const names = markets.map(([market]) => MARKET_NAMES[market]);
  const operators = summary.operators.map((label, index) => ({
    label,
    colour: theme.operators[index],
    profits: markets.map(([, figures]) => figures.operators[index]?.mean.profit ?? NaN),
  }));
  const optimum = {
    label: `${yardstickName(summary)} for one operator`,
    colour: theme.text,
    profits: markets.map(([, { singleOptimum }]) => yardstickProfit(singleOptimum) ?? NaN),
  };
  return {
    ...baseOption(theme),
    legend: legend(theme),
    xAxis: categoryAxis(theme, '', names),
    yAxis: valueAxis(theme, dailyMoneyLabel('Profit', summary.currency)),
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => ({
      title: names[dataIndex],
      rows: [...operators, optimum]
        .filter(({ profits }) => !Number.isNaN(profits[dataIndex]))
        .map(({ profits, ...row }) => ({
          ...row,
          value: formatFigure(profits[dataIndex], 'money'),
        })),
    })),
    series: [
      ...operators.map(({ label, colour, profits }) => bars(label, colour, profits, 'operators')),
      dashes(optimum.label, optimum.colour, optimum.profits, DASH_WIDTH),
    ],
  };
}
