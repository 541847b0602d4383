import type { EChartsOption } from 'echarts';
import { isCrowded, legendLabel } from '../names.ts';
import type { RunAnalysis } from '../run/analysis.ts';
import { stationTotals } from '../run/station-table.ts';
import { formatCount } from '../format.ts';
import { bars } from './bars.ts';
import { baseOption, emptyChart, legend, valueAxis } from './frame.ts';
import { stationAxis, stationsAcross } from './station-axis.ts';
import { tint, type ChartTheme } from './theme.ts';
import { tooltip, type TooltipContent } from './tooltip.ts';

/** How strongly an operator's colour shows in its empty spaces. */
export const EMPTY_SPACE_TINT = 0.35;

export function describeAllocation(
  analysis: RunAnalysis,
  station: number,
  theme: ChartTheme,
): TooltipContent {
  const held = analysis.result.plans.map(({ spaces, cars }, index) => ({
    label: analysis.operators[index],
    value: `${formatCount(spaces[station], 'space')}, ${formatCount(cars[station], 'car')}`,
    colour: theme.operators[index],
  }));
  const capacity = formatCount(analysis.scenario.stations[station].capacity, 'space');
  return {
    title: analysis.stations[station],
    rows: [...held, { label: 'Capacity', value: capacity }],
  };
}

/** Each operator's spaces at each station, split into those with and without a morning car. */
export function allocationBars(analysis: RunAnalysis, theme: ChartTheme): EChartsOption {
  if (analysis.total.spaces === 0) return emptyChart(theme, 'This plan holds no spaces.');
  const stations = stationAxis(theme, 'across', {
    names: analysis.stations,
    sizes: stationTotals(analysis, 'spaces'),
    ranking: 'most spaces',
  });
  const { order } = stations;
  const hasCrowd = isCrowded(analysis.operators);
  const axisName = `Spaces at ${analysis.scenario.time.start}${hasCrowd ? ' (pale: empty)' : ''}`;
  return {
    ...baseOption(theme),
    ...stationsAcross(stations),
    legend: legend(theme),
    yAxis: { ...valueAxis(theme, axisName), minInterval: 1 },
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) =>
      describeAllocation(analysis, order[dataIndex], theme),
    ),
    series: analysis.result.plans.flatMap(({ spaces, cars }, index) => {
      const colour = theme.operators[index];
      const pale = tint(theme, colour, EMPTY_SPACE_TINT);
      const parked = order.map((station) => cars[station]);
      const empty = order.map((station) => spaces[station] - cars[station]);
      const stack = hasCrowd ? 'all' : `operator-${index}`;
      return [
        bars(legendLabel(analysis.operators, index, 'Cars'), colour, parked, stack),
        bars(legendLabel(analysis.operators, index, 'Empty spaces'), pale, empty, stack),
      ];
    }),
  };
}
