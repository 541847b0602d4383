import type { EChartsOption, LineSeriesOption } from 'echarts';
import { runHeading, type Comparison } from '../comparison/comparison.ts';
import { REPLAYED_LABELS } from '../run/headlines.ts';
import { ROLE_NAMES } from '../names.ts';
import { dailyMoneyLabel, moneyText } from '../phrases.ts';
import type { RunAnalysis } from '../run/analysis.ts';
import { changeSize, stationsAcrossRuns } from '../comparison/station-differences.ts';
import { replayedProfit } from '../comparison/verdict.ts';
import { formatFigure } from '../format.ts';
import type { Policy } from '../../model/replay/replay.ts';
import { bars } from './bars.ts';
import { NO_TRACE, SECONDS_AXIS } from './convergence.ts';
import { baseOption, categoryAxis, emptyChart, legend, plotArea, valueAxis } from './frame.ts';
import { line } from './lines.ts';
import { stationAxis, stationsAcross } from './station-axis.ts';
import { seriesColour, type ChartTheme } from './theme.ts';
import { tooltip } from './tooltip.ts';

function profitAxisName(label: string, { currency }: Comparison): string {
  return dailyMoneyLabel(label, currency ?? 'each run’s own currency,');
}

const REPLAY_SYMBOLS: Record<Policy, string> = { foresight: 'diamond', firstCome: 'circle' };

/** A mark on each replayed run's bar, for all its operators together. */
function replayMarks({ runs }: Comparison, policy: Policy, theme: ChartTheme): LineSeriesOption {
  return {
    type: 'line',
    name: REPLAYED_LABELS[policy],
    data: runs.map((run) => replayedProfit(run, policy) ?? '-'),
    symbol: REPLAY_SYMBOLS[policy],
    symbolSize: 11,
    showAllSymbol: true,
    lineStyle: { opacity: 0 },
    itemStyle: { color: theme.text, borderColor: theme.surface, borderWidth: 1.5 },
  };
}

/** Each run's promised profit, the leader's and the follower's end to end, and its replay's. */
export function profitComparisonChart(comparison: Comparison, theme: ChartTheme): EChartsOption {
  const { runs } = comparison;
  const headings = runs.map((_, index) => runHeading(comparison, index));
  const roles = ROLE_NAMES.filter((_, index) => runs.some((run) => index < run.operators.length));
  const policies = (['foresight', 'firstCome'] as const).filter((policy) =>
    runs.some((run) => replayedProfit(run, policy) !== undefined),
  );
  const promises = roles.map((role, index) => {
    const name = policies.length > 0 ? `${role}, promised` : role;
    const profits = runs.map(({ indicators }) => indicators[index]?.profit ?? 0);
    return { ...bars(name, theme.operators[index], profits, 'profit'), barMaxWidth: 28 };
  });
  const entries = [
    ...promises.map(({ name }) => String(name)),
    ...policies.map((policy) => ({
      name: REPLAYED_LABELS[policy],
      icon: REPLAY_SYMBOLS[policy],
      itemStyle: { borderWidth: 0 },
    })),
  ];
  const labels = { interval: 0, width: 190, overflow: 'break', color: theme.text } as const;
  return {
    ...baseOption(theme),
    legend: legend(theme, entries),
    xAxis: valueAxis(theme, profitAxisName('Profit', comparison)),
    yAxis: { ...categoryAxis(theme, '', headings, labels), inverse: true },
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => {
      const { operators, indicators, scenario } = runs[dataIndex];
      const rows = operators.map((label, index) => ({
        label,
        value: moneyText(indicators[index].profit, scenario.currency),
        colour: theme.operators[index],
      }));
      const replayed = policies.flatMap((policy) => {
        const profit = replayedProfit(runs[dataIndex], policy);
        if (profit === undefined) return [];
        return { label: REPLAYED_LABELS[policy], value: moneyText(profit, scenario.currency) };
      });
      return { title: headings[dataIndex], rows: [...rows, ...replayed] };
    }),
    series: [...promises, ...policies.map((policy) => replayMarks(comparison, policy, theme))],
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
  return points.length > 0 ? [...points, [result.seconds, result.plans[0].profit]] : [];
}

export function overlaidTraceChart(comparison: Comparison, theme: ChartTheme): EChartsOption {
  const { runs, names } = comparison;
  const traced = runs
    .map((run, index) => ({ index, points: leaderProgress(run) }))
    .filter(({ points }) => points.length > 0);
  if (traced.length === 0) return emptyChart(theme, NO_TRACE);
  // On paper the legend cannot scroll, so it may take a row for every two runs.
  const legendRows = theme.interactive ? 1 : Math.ceil(traced.length / 2);
  return {
    ...baseOption(theme),
    grid: plotArea({ top: 14 + 22 * legendRows }),
    legend: legend(theme),
    xAxis: valueAxis(theme, SECONDS_AXIS),
    yAxis: valueAxis(theme, profitAxisName('Leader’s profit', comparison)),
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
