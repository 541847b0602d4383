import type { EChartsOption, LineSeriesOption } from 'echarts';
import { legendLabel, operatorLabel } from '../names.ts';
import { flowUnit, type RunAnalysis } from '../run/analysis.ts';
import { stationTotals } from '../run/station-table.ts';
import { stockByStation, stockClocks } from '../run/stock.ts';
import { formatCount, formatFigure } from '../format.ts';
import { sum } from '../../model/numbers.ts';
import { clockAxis } from './clock-axis.ts';
import { baseOption, emptyChart, legend, valueAxis, type CategoryAxis } from './frame.ts';
import { heatMap, timeColumns } from './heat-map.ts';
import { line } from './lines.ts';
import { stationAxis } from './station-axis.ts';
import type { ChartTheme } from './theme.ts';
import { tooltip, type TooltipContent } from './tooltip.ts';

function timeAxis(analysis: RunAnalysis, theme: ChartTheme): CategoryAxis {
  return clockAxis(theme, 'Time of day', analysis.scenario.time, stockClocks(analysis));
}

function stockDescriber(
  analysis: RunAnalysis,
  stock: number[][][],
  theme: ChartTheme,
): (station: number, step: number) => TooltipContent {
  const clocks = stockClocks(analysis);
  return (station, step) => ({
    title: `${analysis.stations[station]} at ${clocks[step]}`,
    rows: analysis.result.plans.map(({ spaces }, index) => {
      const cars = formatFigure(stock[index][station][step], flowUnit(analysis));
      return {
        label: operatorLabel(analysis.operators, index, 'Cars'),
        value: `${cars} in ${formatCount(spaces[station], 'space')}`,
        colour: theme.operators[index],
      };
    }),
  });
}

/** One station's cars through the day, under the spaces that hold them. */
export function stockChart(
  analysis: RunAnalysis,
  station: number,
  theme: ChartTheme,
): EChartsOption {
  if (stationTotals(analysis, 'spaces')[station] === 0) {
    return emptyChart(theme, 'This plan holds no spaces at this station.');
  }
  const stock = stockByStation(analysis);
  const clocks = stockClocks(analysis);
  const describe = stockDescriber(analysis, stock, theme);
  return {
    ...baseOption(theme),
    legend: legend(theme),
    xAxis: timeAxis(analysis, theme),
    yAxis: { ...valueAxis(theme, 'Cars, and spaces (dashed)'), minInterval: 1 },
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => describe(station, dataIndex)),
    series: analysis.result.plans.flatMap(({ spaces }, index): LineSeriesOption[] => {
      const colour = theme.operators[index];
      const cars = line(
        legendLabel(analysis.operators, index, 'Cars'),
        colour,
        stock[index][station],
      );
      const limit = clocks.map(() => spaces[station]);
      return [
        { ...cars, step: 'middle', areaStyle: { color: colour, opacity: 0.12 } },
        line(legendLabel(analysis.operators, index, 'Spaces'), colour, limit, 'dashed'),
      ];
    }),
  };
}

/** How full each station is through the day. */
export function stockHeatMap(analysis: RunAnalysis, theme: ChartTheme): EChartsOption {
  if (analysis.total.cars === 0) return emptyChart(theme, 'This plan runs no cars.');
  const stock = stockByStation(analysis);
  const spaces = stationTotals(analysis, 'spaces');
  const parked = (station: number, step: number): number =>
    sum(stock.map((own) => own[station][step]));
  return heatMap(
    {
      columns: timeColumns(timeAxis(analysis, theme)),
      rows: stationAxis(theme, 'down', {
        names: analysis.stations,
        sizes: spaces,
        ranking: 'most spaces',
      }),
      measure: 'Spaces with a car in them',
      formatValue: (share) => `${Math.round(share * 100)}%`,
      value: (station, step) => parked(station, step) / Math.max(spaces[station], 1),
      describe: stockDescriber(analysis, stock, theme),
    },
    theme,
  );
}
