import type { CustomSeriesOption, EChartsOption } from 'echarts';
import { isCrowded } from '../names.ts';
import { dailyMoneyLabel } from '../phrases.ts';
import type { RunAnalysis } from '../run/analysis.ts';
import { formatFigure } from '../format.ts';
import type { Indicators } from '../../model/indicators.ts';
import { baseOption, categoryAxis, LABEL_SIZE, legend, plotArea, valueAxis } from './frame.ts';
import { tint, type ChartTheme } from './theme.ts';
import { tooltip } from './tooltip.ts';

const STAGES = ['Fares', 'Fuel', 'Relocations', 'Cars', 'Spaces', 'Profit'];
const WIDEST_BAR = 64;
const ROOM_FOR_UPRIGHT_LABELS = 66;

/** Where each stage's bar starts and ends. */
function spans(figures: Indicators): [number, number][] {
  const result: [number, number][] = [[0, figures.fares]];
  let left = figures.fares;
  for (const cost of [figures.fuel, figures.relocationCost, figures.carCost, figures.spaceCost]) {
    result.push([left, left - cost]);
    left -= cost;
  }
  return [...result, [0, left]];
}

interface LabelPlace {
  x: number;
  rotation?: number;
  align: 'left' | 'center' | 'right';
  verticalAlign: 'bottom' | 'middle';
}

/** No label may lie over another's bar: two run away from each other, and more stand upright. */
function labelPlace(index: number, count: number, centre: number, width: number): LabelPlace {
  if (count > 2) {
    const x = centre + (index + 0.5 - count / 2) * width;
    return { x, rotation: Math.PI / 2, align: 'left', verticalAlign: 'middle' };
  }
  const verticalAlign = 'bottom';
  if (count === 1) return { x: centre, align: 'center', verticalAlign };
  return index === 0
    ? { x: centre - 2, align: 'right', verticalAlign }
    : { x: centre + 2, align: 'left', verticalAlign };
}

// Stacked bars cannot float across zero, as they must for a plan that makes a loss.
function floatingBars(analysis: RunAnalysis, index: number, theme: ChartTheme): CustomSeriesOption {
  const count = analysis.operators.length;
  const colour = theme.operators[index];
  const stages = spans(analysis.indicators[index]);
  const unit = analysis.total.fares < 1000 ? 'money' : 'wholeMoney';
  return {
    type: 'custom',
    name: analysis.operators[index],
    itemStyle: { color: colour },
    data: stages.map(([start, end], stage) => [stage, start, end]),
    encode: { x: 0, y: [1, 2] },
    clip: false,
    renderItem({ dataIndex: stage }, api) {
      const [start, end] = stages[stage];
      const [centre, startY] = api.coord([stage, start]);
      const [, endY] = api.coord([stage, end]);
      const band = api.coord([1, 0])[0] - api.coord([0, 0])[0];
      const width = Math.min(WIDEST_BAR, (band * 0.86) / count);
      const x = centre + (index - count / 2) * width;
      const y = Math.min(startY, endY);
      const isCost = stage > 0 && stage < STAGES.length - 1;
      const shape = { x: x + 1, y, width: width - 2, height: Math.max(1, Math.abs(endY - startY)) };
      const { x: labelX, rotation = 0, ...alignment } = labelPlace(index, count, centre, width);
      const label = {
        text: formatFigure(end - start, unit),
        ...alignment,
        fill: theme.text,
        fontFamily: theme.fontFamily,
        fontSize: count > 1 ? LABEL_SIZE - 1 : LABEL_SIZE,
      } as const;
      return {
        type: 'group',
        children: [
          { type: 'rect', shape, style: { fill: isCost ? tint(theme, colour, 0.45) : colour } },
          { type: 'text', x: labelX, y: y - 3, rotation, style: label },
        ],
      };
    },
  };
}

/** From fares, through each cost, to profit. */
export function waterfallChart(analysis: RunAnalysis, theme: ChartTheme): EChartsOption {
  const { operators, indicators, scenario } = analysis;
  return {
    ...baseOption(theme),
    grid: plotArea(isCrowded(operators) ? { top: ROOM_FOR_UPRIGHT_LABELS } : {}),
    legend: legend(theme),
    xAxis: categoryAxis(theme, '', STAGES, { interval: 0, color: theme.text }),
    yAxis: valueAxis(theme, dailyMoneyLabel('Money', scenario.currency)),
    tooltip: tooltip(theme, 'item', ({ dataIndex: stage }) => ({
      title: dailyMoneyLabel(STAGES[stage], scenario.currency),
      rows: indicators.map((figures, index) => {
        const [start, end] = spans(figures)[stage];
        const value = formatFigure(end - start, 'money');
        return { label: operators[index], value, colour: theme.operators[index] };
      }),
    })),
    series: operators.map((_, index) => floatingBars(analysis, index, theme)),
  };
}
