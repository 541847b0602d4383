/** What the charts of a simulation and of a replay share. */
import type { EChartsOption, SeriesOption } from 'echarts';
import type { Losses } from '../../model/simulation.ts';
import { formatFigure, type Unit } from '../format.ts';
import { legendLabel, operatorLabel } from '../names.ts';
import { bars } from './bars.ts';
import { baseOption, categoryAxis, legend } from './frame.ts';
import { line, type Stroke } from './lines.ts';
import type { ChartTheme } from './theme.ts';
import { tooltip } from './tooltip.ts';

const LABELLED_DAYS = 31;

export interface Series {
  name: string;
  /** Its entry in the legend, where that is not its name. */
  entry?: string;
  colour: string;
  data: number[];
  /** Bars stand side by side unless they are stacked. */
  shape: 'bars' | 'stacked' | Stroke;
}

function draw({ name, entry = name, colour, data, shape }: Series): SeriesOption {
  if (shape !== 'bars' && shape !== 'stacked') return line(entry, colour, data, shape);
  return bars(entry, colour, data, shape === 'stacked' ? 'total' : undefined);
}

/** What the tooltip and the legend call one of an operator's series. */
export function seriesNames(
  operators: string[],
  operator: number,
  label: string,
): Pick<Series, 'name' | 'entry'> {
  return {
    name: operatorLabel(operators, operator, label),
    entry: legendLabel(operators, operator, label),
  };
}

/** Series over categories, with a legend and a tooltip that lists them all. */
export function seriesFrame(
  theme: ChartTheme,
  titles: string[],
  series: Series[],
  unit: Unit,
): EChartsOption {
  return {
    ...baseOption(theme),
    legend: legend(theme),
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => ({
      title: titles[dataIndex],
      rows: series.map(({ name, colour, data }) => ({
        label: name,
        value: formatFigure(data[dataIndex], unit),
        colour,
      })),
    })),
    series: series.map(draw),
  };
}

export interface Days {
  dates: string[];
  areObserved: boolean;
  heldOut?: string[];
}

export function byDay(
  { dates, areObserved, heldOut }: Days,
  series: Series[],
  unit: Unit,
  theme: ChartTheme,
): EChartsOption {
  const isHeldOut = (date: string): boolean => heldOut?.includes(date) ?? false;
  const titles = dates.map((date) => (isHeldOut(date) ? `${date} (held out)` : date));
  const ticks = dates.map((date, index) => {
    const tick = areObserved ? date.slice('YYYY-'.length) : String(index + 1);
    return isHeldOut(date) ? `${tick}*` : tick;
  });
  const name = areObserved ? 'Month and day' : 'Random day';
  const labels = areObserved && dates.length <= LABELLED_DAYS ? { interval: 0, rotate: 60 } : {};
  return {
    ...seriesFrame(theme, titles, series, unit),
    xAxis: categoryAxis(theme, heldOut ? `${name} (* held out)` : name, ticks, labels),
  };
}

export function lossBars({ noCar, noSpace }: Losses<number[]>, theme: ChartTheme): Series[] {
  return [
    { name: 'Lost: no car', colour: theme.loss, data: noCar, shape: 'stacked' },
    { name: 'Lost: no space', colour: theme.neutral, data: noSpace, shape: 'stacked' },
  ];
}
