import type { EChartsOption, LineSeriesOption } from 'echarts';
import { isCrowded, marketOperators } from '../names.ts';
import { dailyMoneyLabel } from '../phrases.ts';
import { formatFigure, type Unit } from '../format.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { GenerationPoint, SearchPoint, TracePoint } from '../../model/trace.ts';
import { latestGenerations, type Level } from '../run/traces.ts';
import { baseOption, emptyChart, legend, valueAxis } from './frame.ts';
import { line, type Stroke } from './lines.ts';
import type { ChartTheme } from './theme.ts';
import { tooltip } from './tooltip.ts';

/** One figure followed through a trace. It is left out wherever it is not yet known. */
interface Curve<Point> {
  name: string;
  /** Its entry in the legend, where that is not its name. */
  entry?: string;
  colour: string;
  stroke: Stroke;
  unit: Unit;
  value(point: Point): number | undefined;
}

export const NO_TRACE = 'No progress has been recorded.';
export const SECONDS_AXIS = 'Time (seconds)';

function isKnown(value: number | undefined): value is number {
  return Number.isFinite(value);
}

/** Every curve has an entry for every point, so that one index serves the tooltip. */
function curveChart<Point>(
  points: Point[],
  curves: Curve<Point>[],
  position: { of(point: Point): number; title(point: Point): string },
  theme: ChartTheme,
): EChartsOption & { series: LineSeriesOption[] } {
  return {
    ...baseOption(theme),
    legend: legend(theme),
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => ({
      title: position.title(points[dataIndex]),
      rows: curves.flatMap(({ name, colour, unit, value }) => {
        const figure = value(points[dataIndex]);
        return isKnown(figure) ? { label: name, value: formatFigure(figure, unit), colour } : [];
      }),
    })),
    series: curves.map(({ name, entry = name, colour, stroke, value }) => {
      const values = points.map(value);
      const data = values.map((y, index) => [position.of(points[index]), isKnown(y) ? y : NaN]);
      return line(entry, colour, data, stroke);
    }),
  };
}

function searchCurves(scenario: Scenario, theme: ChartTheme): Curve<SearchPoint>[] {
  const ofOperators = marketOperators(scenario, scenario.operators.length).flatMap(
    (name, index, all): Curve<SearchPoint>[] => {
      const entry = isCrowded(all) ? name : undefined;
      const look = { entry, colour: theme.operators[index], unit: 'money' } as const;
      return [
        {
          ...look,
          name: `${name}: profit`,
          stroke: 'solid',
          value: ({ profits }) => profits[index],
        },
        { ...look, name: `${name}: bound`, stroke: 'dashed', value: ({ bounds }) => bounds[index] },
      ];
    },
  );
  const look = { colour: theme.mutedText, stroke: 'dotted', unit: 'percent' } as const;
  return [...ofOperators, { ...look, name: 'Regret', value: ({ regret }) => regret }];
}

/** The optimizer's best profits and bounds over time, and the followers' largest regret. */
export function searchChart(
  trace: TracePoint[],
  scenario: Scenario,
  theme: ChartTheme,
): EChartsOption {
  const points = trace.filter((point) => point.kind === 'search');
  const curves = searchCurves(scenario, theme).filter(({ value }) =>
    points.some((point) => isKnown(value(point))),
  );
  if (curves.length === 0) return emptyChart(theme, NO_TRACE);
  const chart = curveChart(
    points,
    curves,
    {
      of: ({ seconds }) => seconds,
      title: ({ seconds, phase }) => `${formatFigure(seconds, 'decimal')} s: ${phase}`,
    },
    theme,
  );
  const key = curves.some(({ entry, stroke }) => entry && stroke === 'dashed')
    ? ', dashed: bound'
    : '';
  const profitAxis = valueAxis(theme, dailyMoneyLabel('Profit', scenario.currency) + key);
  const regretAxis = { ...valueAxis(theme, 'Regret', 'percent'), splitLine: { show: false } };
  const hasRegret = curves.some(({ unit }) => unit === 'percent');
  return {
    ...chart,
    xAxis: valueAxis(theme, SECONDS_AXIS),
    yAxis: hasRegret ? [profitAxis, regretAxis] : profitAxis,
    series: chart.series.map((series, index) => ({
      ...series,
      step: 'end',
      connectNulls: true,
      yAxisIndex: curves[index].unit === 'percent' ? 1 : 0,
    })),
  };
}

function stageLines(points: GenerationPoint[], theme: ChartTheme): LineSeriesOption['markLine'] {
  const starts = points.filter(
    (point, index) => index > 0 && point.stage > points[index - 1].stage,
  );
  return {
    silent: true,
    symbol: 'none',
    lineStyle: { color: theme.axisLine, type: 'solid' },
    label: { color: theme.mutedText, fontSize: 10, distance: 2 },
    data: starts.map(({ generation, stage }) => ({
      xAxis: generation,
      label: { formatter: `Stage ${stage}` },
    })),
  };
}

function levelChart(
  trace: TracePoint[],
  level: Level,
  curves: Curve<GenerationPoint>[],
  yAxis: EChartsOption['yAxis'],
  theme: ChartTheme,
): EChartsOption {
  const points = latestGenerations(trace, level);
  if (points.length === 0) return emptyChart(theme, NO_TRACE);
  const chart = curveChart(
    points,
    curves,
    {
      of: ({ generation }) => generation,
      title: ({ generation, stage }) => `Generation ${generation}, stage ${stage}`,
    },
    theme,
  );
  const name =
    level === 'upper'
      ? 'Generation'
      : `Lower generation, within upper generation ${points[0].upperGeneration}`;
  const [first, ...rest] = chart.series;
  return {
    ...chart,
    xAxis: { ...valueAxis(theme, name), minInterval: 1, splitLine: { show: false } },
    yAxis,
    series: [{ ...first, markLine: stageLines(points, theme) }, ...rest],
  };
}

/** CAGA's best, mean and worst fitness: the leader's profit above, the follower's below. */
export function generationChart(
  trace: TracePoint[],
  level: Level,
  currency: string,
  theme: ChartTheme,
): EChartsOption {
  const look = { colour: theme.operators[level === 'upper' ? 0 : 1], unit: 'money' } as const;
  const curves: Curve<GenerationPoint>[] = [
    { ...look, name: 'Best', stroke: 'solid', value: ({ best }) => best },
    { ...look, name: 'Mean', stroke: 'dashed', value: ({ mean }) => mean },
    { ...look, name: 'Worst', stroke: 'dotted', value: ({ worst }) => worst },
  ];
  const yAxis = { ...valueAxis(theme, dailyMoneyLabel('Fitness', currency)), scale: true };
  return levelChart(trace, level, curves, yAxis, theme);
}

/** The crossover and mutation rates that CAGA adapted to in each generation. */
export function rateChart(trace: TracePoint[], level: Level, theme: ChartTheme): EChartsOption {
  const look = { stroke: 'solid', unit: 'percent' } as const;
  const curves: Curve<GenerationPoint>[] = [
    { ...look, name: 'Crossover', colour: theme.series[0], value: (point) => point.crossoverRate },
    { ...look, name: 'Mutation', colour: theme.series[1], value: (point) => point.mutationRate },
  ];
  return levelChart(trace, level, curves, valueAxis(theme, 'Mean rate', 'percent'), theme);
}
