import type { EChartsOption } from 'echarts';
import { TOLERANCE } from '../../model/numbers.ts';
import { baseOption, LABEL_SIZE, plotArea } from './frame.ts';
import { SLIDER_ROOM, type StationAxis } from './station-axis.ts';
import type { ChartTheme } from './theme.ts';
import { tooltip, type TooltipContent } from './tooltip.ts';

export interface HeatMap {
  columns: StationAxis;
  rows: StationAxis;
  /** What the colour measures, with its unit. */
  measure: string;
  formatValue(value: number): string;
  /** Both take entries of the axes' `order`. Cells of zero stay blank. */
  value(row: number, column: number): number;
  describe(row: number, column: number): TooltipContent;
}

export function heatMap(map: HeatMap, theme: ChartTheme): EChartsOption {
  const { rows, columns } = map;
  const cells: [number, number, number][] = [];
  let most = 0;
  for (const [y, row] of rows.order.entries()) {
    for (const [x, column] of columns.order.entries()) {
      const value = map.value(row, column);
      if (value > TOLERANCE) cells.push([x, y, value]);
      most = Math.max(most, value);
    }
  }
  return {
    ...baseOption(theme),
    grid: plotArea({
      ...(rows.sliders.length > 0 && { right: SLIDER_ROOM }),
      ...(columns.sliders.length > 0 && { bottom: SLIDER_ROOM }),
    }),
    xAxis: { ...columns.axis, z: 3 },
    yAxis: { ...rows.axis, z: 3 },
    dataZoom: [...columns.sliders, ...rows.sliders],
    visualMap: {
      type: 'continuous',
      min: 0,
      max: most || 1,
      orient: 'horizontal',
      top: 0,
      left: 'center',
      itemWidth: 10,
      itemHeight: 140,
      hoverLink: false,
      text: [map.formatValue(most || 1), `${map.measure}:  0`],
      textStyle: { color: theme.text, fontSize: LABEL_SIZE },
      inRange: { color: theme.heat },
    },
    tooltip: tooltip(theme, 'item', ({ dataIndex }) => {
      const [x, y] = cells[dataIndex];
      return map.describe(rows.order[y], columns.order[x]);
    }),
    series: [
      {
        type: 'heatmap',
        data: cells,
        progressive: 0,
        itemStyle: { borderColor: theme.surface, borderWidth: 0.5 },
        emphasis: { itemStyle: { borderColor: theme.text, borderWidth: 1 } },
      },
    ],
  };
}

/** Times of day as the columns of a heat map. */
export function timeColumns(axis: StationAxis['axis']): StationAxis {
  return { order: [...(axis.data ?? []).keys()], axis, sliders: [] };
}
