import type { EChartsOption, LineSeriesOption } from 'echarts';
import { withMeasure } from '../table.ts';
import { formatFigure } from '../format.ts';
import { operatorLabel } from '../names.ts';
import { PARAMETERS } from '../../model/sweep/parameters.ts';
import { sweptOperators } from '../../model/sweep/spec.ts';
import type { Sweep } from '../../model/sweep/sweep.ts';
import {
  axisHeading,
  axisLabel,
  axisValue,
  hasForecasts,
  sweepMeasures,
  sweepOperators,
  type SweepMeasure,
} from '../sweep/labels.ts';
import { pointStatus } from '../sweep/table.ts';
import {
  baseOption,
  categoryAxis,
  emptyChart,
  LABEL_SIZE,
  legend,
  plotArea,
  valueAxis,
} from './frame.ts';
import { line } from './lines.ts';
import { tint, type ChartTheme } from './theme.ts';
import { tooltip, type TooltipContent } from './tooltip.ts';

/** Beyond these, the figures no longer fit in a heat map's cells. */
const LABELLED_GRID = { columns: 7, rows: 10 };
const FAINTEST = { line: 0.35, cell: 0.06 };
const STRONGEST_CELL = 0.58;
const OPERATOR_SYMBOLS = ['circle', 'diamond', 'triangle', 'rect', 'emptyCircle', 'emptyTriangle'];
const COMPACT_FROM = 10_000;
const COMPACT = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
  signDisplay: 'negative',
});

/** What a chart hands back on a click: `point` is an index into the sweep's points. */
export interface SweepDatum {
  point: number;
}

/** How a sweep of two parameters is drawn. */
export type GridView = 'heat-map' | 'curves';

export interface SweepChart {
  title: string;
  option: EChartsOption;
}

function cellFigure(value: number): string {
  return Math.abs(value) < COMPACT_FROM ? formatFigure(value, 'wholeMoney') : COMPACT.format(value);
}

function measureHeading({ label, measure }: SweepMeasure): string {
  return withMeasure(label, measure);
}

function describePoint(sweep: Sweep, index: number, measure: SweepMeasure): TooltipContent {
  const point = sweep.points[index];
  const { label, unit } = measure;
  const operators = sweepOperators(sweep);
  const inputs = sweep.spec.axes.map((axis, position) => ({
    label: axisLabel(sweep.scenario, axis),
    value: axisValue(axis, point.values[position]),
  }));
  const outputs = (measure.of(point) ?? []).map((value, operator) => ({
    label: operatorLabel(operators, operator, label),
    value: formatFigure(value, unit),
  }));
  return { title: pointStatus(point), rows: [...inputs, ...outputs] };
}

/** Marks the scenario's own value on the first axis, where the operators agree on one. */
function todayMark({ scenario, spec }: Sweep, theme: ChartTheme): LineSeriesOption['markLine'] {
  const [axis] = spec.axes;
  const present = sweptOperators(axis).filter((index) => index < scenario.operators.length);
  const own = new Set(present.map((index) => PARAMETERS[axis.parameter].read(scenario, index)));
  const [value] = own;
  if (own.size > 1 || value === undefined) return undefined;
  return {
    silent: true,
    symbol: 'none',
    data: [{ xAxis: value }],
    lineStyle: { color: theme.neutral, type: 'dashed' },
    label: { formatter: 'Today', color: theme.mutedText, fontSize: LABEL_SIZE, distance: 2 },
  };
}

interface Curve {
  name: string;
  colour: string;
  operator: number;
  points: number[];
}

/** The ends of each operator's range, as faint lines beside its forecast. */
function rangeLines(sweep: Sweep, theme: ChartTheme): LineSeriesOption[] {
  return sweepOperators(sweep).flatMap((_, operator) =>
    (['low', 'high'] as const).map((end) => {
      const data = sweep.points.map(({ values, simulated }) => [
        values[0],
        simulated?.forecasts[operator][end] ?? NaN,
      ]);
      const dotted = line('90% range', theme.operators[operator], data, 'dotted');
      return { ...dotted, symbol: 'none', itemStyle: { opacity: 0 }, silent: true };
    }),
  );
}

function curveChart(
  sweep: Sweep,
  measure: SweepMeasure,
  curves: Curve[],
  theme: ChartTheme,
): EChartsOption {
  const [axis] = sweep.spec.axes;
  const ticks = PARAMETERS[axis.parameter].isPercent ? 'percent' : 'number';
  const showsRange =
    measure.unit === 'money' && sweep.spec.axes.length === 1 && hasForecasts(sweep);
  const series = curves.map(({ name, colour, operator, points }, index): LineSeriesOption => ({
    type: 'line',
    name,
    color: colour,
    symbol: OPERATOR_SYMBOLS[operator],
    symbolSize: 9,
    showAllSymbol: true,
    markLine: index === 0 ? todayMark(sweep, theme) : undefined,
    data: points.map((point) => {
      const own = sweep.points[point];
      return { point, value: [own.values[0], measure.of(own)?.[operator] ?? NaN] };
    }),
  }));
  return {
    ...baseOption(theme),
    grid: plotArea({ top: 44 }),
    legend: legend(theme),
    tooltip: tooltip(theme, 'item', ({ seriesIndex, dataIndex }) =>
      describePoint(sweep, curves[seriesIndex].points[dataIndex], measure),
    ),
    xAxis: { ...valueAxis(theme, axisHeading(sweep.scenario, axis), ticks), scale: true },
    yAxis: valueAxis(theme, measureHeading(measure)),
    series: showsRange ? [...series, ...rangeLines(sweep, theme)] : series,
  };
}

function curvesByOperator(sweep: Sweep, theme: ChartTheme): Curve[] {
  const points = [...sweep.points.keys()];
  return sweepOperators(sweep).map((name, operator) => {
    return { name, colour: theme.operators[operator], operator, points };
  });
}

/** One operator's curves, a shade stronger for each value of the second axis. */
function curvesBySecondAxis(sweep: Sweep, operator: number, theme: ChartTheme): Curve[] {
  const { values } = sweep.spec.axes[1];
  return values.map((value, index) => {
    const strength = FAINTEST.line + ((1 - FAINTEST.line) * (index + 1)) / values.length;
    return {
      name: axisValue(sweep.spec.axes[1], value),
      colour: tint(theme, theme.operators[operator], strength),
      operator,
      points: [...sweep.points.keys()].filter((point) => sweep.points[point].values[1] === value),
    };
  });
}

function heatMap(
  sweep: Sweep,
  measure: SweepMeasure,
  operator: number,
  theme: ChartTheme,
): EChartsOption {
  const [across, up] = sweep.spec.axes;
  const cells = sweep.points.flatMap((own, point) => {
    const { values } = own;
    const figures = measure.of(own);
    const place = [across.values.indexOf(values[0]), up.values.indexOf(values[1])];
    return figures ? [{ point, value: [...place, figures[operator]] }] : [];
  });
  const amounts = cells.map(({ value }) => value[2]);
  const [min, max] = [Math.min(...amounts), Math.max(...amounts)];
  const colour = theme.operators[operator];
  const showsFigures =
    across.values.length <= LABELLED_GRID.columns && up.values.length <= LABELLED_GRID.rows;
  return {
    ...baseOption(theme),
    grid: plotArea({ top: 40 }),
    tooltip: tooltip(theme, 'item', ({ dataIndex }) =>
      describePoint(sweep, cells[dataIndex].point, measure),
    ),
    xAxis: categoryAxis(
      theme,
      axisHeading(sweep.scenario, across),
      across.values.map((value) => axisValue(across, value)),
    ),
    yAxis: categoryAxis(
      theme,
      axisHeading(sweep.scenario, up),
      up.values.map((value) => axisValue(up, value)),
    ),
    visualMap: {
      type: 'continuous',
      min,
      // Equal ends would paint a flat map in the middle shade, as if it were halfway to something.
      max: max > min ? max : min + 1,
      orient: 'horizontal',
      top: 0,
      left: 'center',
      itemWidth: 10,
      itemHeight: 110,
      text: [cellFigure(max), cellFigure(min)],
      textStyle: { color: theme.mutedText, fontSize: LABEL_SIZE },
      hoverLink: false,
      inRange: { color: [tint(theme, colour, FAINTEST.cell), tint(theme, colour, STRONGEST_CELL)] },
    },
    series: {
      type: 'heatmap',
      data: cells,
      itemStyle: { borderColor: theme.surface, borderWidth: 2 },
      emphasis: { itemStyle: { borderColor: theme.text } },
      label: {
        show: showsFigures,
        color: theme.text,
        fontSize: LABEL_SIZE,
        formatter: ({ dataIndex }) => cellFigure(amounts[dataIndex]),
      },
    },
  };
}

/** Profit, trips served and fleet: a chart each for one parameter, and one an operator for two. */
export function sweepCharts(
  sweep: Sweep,
  theme: ChartTheme,
  view: GridView = 'heat-map',
): SweepChart[] {
  const measures = sweepMeasures(sweep);
  const operators = sweepOperators(sweep);
  const second = sweep.spec.axes.at(1);
  const isEmpty = sweep.points.every((point) => !point.figures);
  const chart = (title: string, draw: () => EChartsOption): SweepChart => ({
    title,
    option: isEmpty ? emptyChart(theme, 'No point is solved yet.') : draw(),
  });
  if (!second) {
    return measures.map((measure) =>
      chart(measure.label, () => curveChart(sweep, measure, curvesByOperator(sweep, theme), theme)),
    );
  }
  return operators.flatMap((name, operator) =>
    measures.map((measure) => {
      const heading = measureHeading(measure);
      return chart(operators.length > 1 ? `${name}: ${heading}` : heading, () =>
        view === 'curves'
          ? curveChart(sweep, measure, curvesBySecondAxis(sweep, operator, theme), theme)
          : heatMap(sweep, measure, operator, theme),
      );
    }),
  );
}
