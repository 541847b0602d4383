import type { EChartsOption, LineSeriesOption } from 'echarts';
import { comparedRoles, runHeading, type Comparison } from '../comparison/comparison.ts';
import { rangeText } from '../simulation/forecast.ts';
import { IDEALISED_PROFIT } from '../names.ts';
import { dailyMoneyLabel, moneyText } from '../phrases.ts';
import type { RunAnalysis } from '../run/analysis.ts';
import { changeSize, stationsAcrossRuns } from '../comparison/station-differences.ts';
import { comparedForecasts } from '../comparison/verdict.ts';
import { formatFigure } from '../format.ts';
import { bars } from './bars.ts';
import { NO_TRACE, SECONDS_AXIS } from './convergence.ts';
import { baseOption, categoryAxis, emptyChart, legend, valueAxis } from './frame.ts';
import { line } from './lines.ts';
import { stationAxis, stationsAcross } from './station-axis.ts';
import { seriesColour, type ChartTheme } from './theme.ts';
import { tooltip } from './tooltip.ts';

const RANGE = '90% range';

function profitAxisName(label: string, { currency }: Comparison): string {
  return dailyMoneyLabel(label, currency ?? 'each run’s own currency,');
}

/** A tick on each run's bar, for all its operators together. */
function rangeMarks(ends: number[], theme: ChartTheme): LineSeriesOption {
  return {
    type: 'line',
    name: RANGE,
    data: ends,
    symbol: 'rect',
    symbolSize: [2, 20],
    showAllSymbol: true,
    lineStyle: { opacity: 0 },
    itemStyle: { color: theme.text },
  };
}

/** Each run's forecast, its operators' end to end, between the ends of its range. */
export function profitComparisonChart(comparison: Comparison, theme: ChartTheme): EChartsOption {
  const { runs } = comparison;
  const headings = runs.map((_, index) => runHeading(comparison, index));
  const forecasts = comparedForecasts(comparison);
  const label = forecasts ? 'Forecast profit' : IDEALISED_PROFIT;
  const profits = runs.map((run) =>
    (run.simulation?.forecasts ?? run.indicators).map(({ profit }) => profit),
  );
  const roles = comparedRoles(comparison);
  const names = roles.length > 1 ? roles : [label];
  const shares = names.map((name, operator) => {
    const own = profits.map((byOperator) => byOperator[operator] ?? 0);
    return { ...bars(name, theme.operators[operator], own, 'profit'), barMaxWidth: 28 };
  });
  const marks = (['low', 'high'] as const).flatMap((end) =>
    forecasts
      ? rangeMarks(
          forecasts.map((forecast) => forecast[end]),
          theme,
        )
      : [],
  );
  const entries = forecasts ? [...names, { name: RANGE, icon: 'path://M0 0h2v12H0z' }] : names;
  const labels = { interval: 0, width: 190, overflow: 'break', color: theme.text } as const;
  return {
    ...baseOption(theme),
    legend: legend(theme, entries),
    xAxis: valueAxis(theme, profitAxisName(label, comparison)),
    yAxis: { ...categoryAxis(theme, '', headings, labels), inverse: true },
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => {
      const { operators, scenario } = runs[dataIndex];
      const rows = operators.map((name, operator) => ({
        label: name,
        value: moneyText(profits[dataIndex][operator], scenario.currency),
        colour: theme.operators[operator],
      }));
      const range = forecasts ? [{ label: RANGE, value: rangeText(forecasts[dataIndex]) }] : [];
      return { title: headings[dataIndex], rows: [...rows, ...range] };
    }),
    series: [...shares, ...marks],
  };
}

/** Seconds and the leader's best profit by then, under either engine, up to the run's end. */
function leaderProgress({ trace = [], result }: RunAnalysis): number[][] {
  const points = trace.flatMap((point) => {
    if (point.kind === 'generation') {
      return point.level === 'upper' ? [[point.seconds, point.best]] : [];
    }
    const isOwnSearch = result.engine === 'optimizer' && point.profits.length > 0;
    return isOwnSearch ? [[point.seconds, point.profits[0]]] : [];
  });
  // A search for operation counts simulated profits, which its plan's own is not one of.
  const last = result.planFor === 'operation' ? points.at(-1)?.[1] : result.plans[0].profit;
  return points.length > 0 && last !== undefined ? [...points, [result.seconds, last]] : [];
}

export function overlaidTraceChart(comparison: Comparison, theme: ChartTheme): EChartsOption {
  const { runs, names } = comparison;
  const traced = runs
    .map((run, index) => ({ index, points: leaderProgress(run) }))
    .filter(({ points }) => points.length > 0);
  if (traced.length === 0) return emptyChart(theme, NO_TRACE);
  const label = comparedRoles(comparison).length > 1 ? 'Leader’s profit' : 'Profit';
  return {
    ...baseOption(theme),
    legend: legend(theme),
    xAxis: valueAxis(theme, SECONDS_AXIS),
    yAxis: { ...valueAxis(theme, profitAxisName(label, comparison)), scale: true },
    tooltip: tooltip(theme, 'axis', ({ seriesIndex, dataIndex }) => {
      const [seconds] = traced[seriesIndex].points[dataIndex];
      const rows = traced.flatMap(({ index, points }) => {
        const latest = points.findLast((point) => point[0] <= seconds);
        if (!latest) return [];
        const value = moneyText(latest[1], runs[index].scenario.currency);
        return { label: names[index], value, colour: seriesColour(theme, index) };
      });
      return { title: `After ${formatFigure(seconds, 'decimal')} s`, rows };
    }),
    series: traced.map(({ index, points }) => ({
      ...line(names[index], seriesColour(theme, index), points),
      step: 'end',
      // Only the end is marked, which keeps a run of a few milliseconds visible beside a long one.
      symbol: 'circle',
      symbolSize: (_: unknown, { dataIndex }: { dataIndex: number }) =>
        dataIndex === points.length - 1 ? 8 : 0,
    })),
  };
}

/** The spaces and cars that one run has more or fewer of than the baseline, station by station. */
export function stationDifferenceChart(
  comparison: Comparison,
  run: number,
  theme: ChartTheme,
): EChartsOption {
  const { baseline } = comparison;
  const changed = stationsAcrossRuns(comparison).filter(
    (station) => changeSize(station, baseline, [run]) > 0,
  );
  if (changed.length === 0) return emptyChart(theme, 'No station differs from the baseline.');
  const stations = stationAxis(theme, 'across', {
    names: changed.map(({ name }) => name),
    sizes: changed.map((station) => changeSize(station, baseline, [run])),
    ranking: 'largest change',
  });
  const shown = stations.order.map((index) => changed[index]);
  const figures = [
    { label: 'Spaces', key: 'spaces', colour: theme.series[0] },
    { label: 'Cars', key: 'cars', colour: theme.series[1] },
  ] as const;
  return {
    ...baseOption(theme),
    ...stationsAcross(stations),
    legend: legend(theme),
    yAxis: { ...valueAxis(theme, 'Change in number'), minInterval: 1 },
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => ({
      title: shown[dataIndex].name,
      rows: figures.map(({ label, key, colour }) => {
        const counts = shown[dataIndex][key];
        return { label, value: `${counts[baseline]} → ${counts[run]}`, colour };
      }),
    })),
    series: figures.map(({ label, key, colour }) => {
      const changes = shown.map((station) => station[key][run] - station[key][baseline]);
      return bars(label, colour, changes);
    }),
  };
}
