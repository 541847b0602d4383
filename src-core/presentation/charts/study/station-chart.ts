import type { EChartsOption, LineSeriesOption } from 'echarts';
import { formatFigure, type Unit } from '../../format.ts';
import type { StudySummary } from '../../study/summary.ts';
import { bars } from '../bars.ts';
import { baseOption, legend, valueAxis } from '../frame.ts';
import { line } from '../lines.ts';
import { stationAxis, stationsAcross } from '../station-axis.ts';
import type { ChartTheme } from '../theme.ts';
import { tooltip } from '../tooltip.ts';
import { dashes } from './dashes.ts';

export interface StationSeries {
  name: string;
  colour: string;
  /** In the scenario's order. Null is undefined, and is not drawn. */
  values: (number | null)[];
}

export interface StationChart {
  axisName: string;
  unit: Unit;
  bars: StationSeries[];
  /** Whether the bars add up to something, and so stand on each other. */
  isStacked?: boolean;
  /** What the bars are measured against: a dash at each station, or one level for all. */
  reference?: StationSeries & { shape: 'dashes' | 'level' };
}

const DASH_WIDTH = 20;

function referenceSeries(
  { name, colour, shape }: NonNullable<StationChart['reference']>,
  data: number[],
): LineSeriesOption {
  if (shape === 'level') return { ...line(name, colour, data, 'dashed'), symbol: 'none' };
  return dashes(name, colour, data, DASH_WIDTH);
}

/** Every figure of a study has the stations in one order, so that they can be read together. */
export function stationChart(
  summary: StudySummary,
  chart: StationChart,
  theme: ChartTheme,
): EChartsOption {
  const names = summary.stations;
  const stations = stationAxis(theme, 'across', {
    names,
    sizes: summary.demand,
    ranking: 'most demand',
  });
  const { order } = stations;
  const { reference } = chart;
  const ordered = ({ values }: StationSeries): number[] =>
    order.map((station) => values[station] ?? NaN);
  const all = reference ? [...chart.bars, reference] : chart.bars;
  const stack = chart.isStacked ? 'operators' : undefined;

  return {
    ...baseOption(theme),
    ...stationsAcross(stations),
    legend: { ...legend(theme), show: all.length > 1 },
    yAxis: valueAxis(theme, chart.axisName),
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => ({
      title: names[order[dataIndex]],
      rows: all.map(({ name, colour, values }) => ({
        label: name,
        value: formatFigure(values[order[dataIndex]], chart.unit),
        colour,
      })),
    })),
    series: [
      ...chart.bars.map((series) => bars(series.name, series.colour, ordered(series), stack)),
      ...(reference ? [referenceSeries(reference, ordered(reference))] : []),
    ],
  };
}
