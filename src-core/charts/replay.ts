import type { BarSeriesOption, EChartsOption, LineSeriesOption } from 'echarts';
import { stationNames } from '../model/analysis/names.ts';
import { withMeasure } from '../model/analysis/table.ts';
import { formatFigure, type Unit } from '../model/format.ts';
import { sum } from '../model/numbers.ts';
import type { HoldOut, Losses, Replay } from '../model/replay/replay.ts';
import {
  dailyProfits,
  operatorLabel,
  policiesOf,
  POLICY_NAMES,
  replayedOperators,
  stationsByLoss,
  type ReplayedRun,
} from '../model/replay/replayed-run.ts';
import { namedTrials } from '../model/replay/tables.ts';
import { baseOption, categoryAxis, emptyChart, legend, shorten, valueAxis } from './frame.ts';
import { tint, type ChartTheme } from './theme.ts';
import { tooltip } from './tooltip.ts';

const STATIONS_SHOWN = 12;
const LONGEST_STATION_NAME = 24;
const WIDEST_BAR = 36;
const FORESIGHT_STRENGTH = 0.45;

type Series = (BarSeriesOption | LineSeriesOption) & {
  name: string;
  color: string;
  data: number[];
};

function bars(name: string, color: string, data: number[], stack?: string): Series {
  return { type: 'bar', name, color, data, stack, barMaxWidth: WIDEST_BAR, barGap: '8%' };
}

/** Series over categories, with a legend and a tooltip that lists them all. */
function frame(theme: ChartTheme, titles: string[], series: Series[], unit: Unit): EChartsOption {
  return {
    ...baseOption(theme),
    legend: legend(theme),
    tooltip: tooltip(theme, 'axis', ({ dataIndex }) => ({
      title: titles[dataIndex],
      rows: series.map(({ name, color, data }) => ({
        label: name,
        value: formatFigure(data[dataIndex], unit),
        colour: color,
      })),
    })),
    series,
  };
}

function byDay(replay: Replay, series: Series[], unit: Unit, theme: ChartTheme): EChartsOption {
  const isHeldOut = (date: string): boolean => replay.holdOut?.dates.includes(date) ?? false;
  const dates = replay.days.map((day) => day.date);
  const titles = dates.map((date) => (isHeldOut(date) ? `${date} (held out)` : date));
  const ticks = dates.map((date, index) => {
    const tick = replay.source === 'history' ? date.slice('YYYY-'.length) : String(index + 1);
    return isHeldOut(date) ? `${tick}*` : tick;
  });
  const name = replay.source === 'history' ? 'Month and day' : 'Random day';
  return {
    ...frame(theme, titles, series, unit),
    xAxis: categoryAxis(theme, replay.holdOut ? `${name} (* held out)` : name, ticks),
  };
}

function lossBars({ noCar, noSpace }: Losses<number[]>, theme: ChartTheme): Series[] {
  return [
    bars('Lost: no car', theme.loss, noCar, 'trips'),
    bars('Lost: no space', theme.neutral, noSpace, 'trips'),
  ];
}

/** Each day's profit beside the promise. */
export function replayProfitChart(run: ReplayedRun, theme: ChartTheme): EChartsOption {
  const { scenario, replay } = run;
  const operators = replayedOperators(run);
  const series = replay.promisedProfit.flatMap((promised, operator): Series[] => {
    const colour = theme.operators[operator];
    const earned = policiesOf(replay).map((policy) =>
      bars(
        operatorLabel(operators, operator, POLICY_NAMES[policy]),
        policy === 'foresight' ? tint(theme, colour, FORESIGHT_STRENGTH) : colour,
        dailyProfits(replay, policy, operator),
      ),
    );
    const promise: Series = {
      type: 'line',
      name: operatorLabel(operators, operator, 'Promised'),
      color: colour,
      data: replay.days.map(() => promised),
      symbol: replay.days.length > 1 ? 'none' : 'circle',
      lineStyle: { type: 'dashed', width: 1.5 },
    };
    return [promise, ...earned];
  });
  return {
    ...byDay(replay, series, 'money', theme),
    yAxis: valueAxis(theme, withMeasure('Profit', scenario.currency)),
  };
}

/** Each day's demand, as first come serves and loses it. */
export function replayServiceChart(run: ReplayedRun, theme: ChartTheme): EChartsOption {
  const { days } = run.replay;
  const operators = replayedOperators(run);
  const served = operators.map((_, operator) => {
    const trips = days.map((day) => day.firstCome.served[operator]);
    return bars(
      operatorLabel(operators, operator, 'Served'),
      theme.operators[operator],
      trips,
      'trips',
    );
  });
  const lost = {
    noCar: days.map((day) => day.lost.noCar),
    noSpace: days.map((day) => day.lost.noSpace),
  };
  return {
    ...byDay(run.replay, [...served, ...lossBars(lost, theme)], 'count', theme),
    yAxis: valueAxis(theme, 'Trips'),
  };
}

/** The stations that lose most trips. */
export function replayLossChart(run: ReplayedRun, theme: ChartTheme): EChartsOption {
  const stations = stationsByLoss(run.replay).slice(0, STATIONS_SHOWN);
  if (stations.length === 0) return emptyChart(theme, 'No trip was lost.');
  const pick = <Value>(values: Value[]): Value[] => stations.map((station) => values[station]);
  const names = pick(stationNames(run.scenario));
  const { noCar, noSpace } = run.replay.lostByStation;
  const series = lossBars({ noCar: pick(noCar), noSpace: pick(noSpace) }, theme);
  const ticks = names.map((name) => shorten(name, LONGEST_STATION_NAME));
  return {
    ...frame(theme, names, series, 'decimal'),
    xAxis: valueAxis(theme, 'Trips lost a day'),
    yAxis: { ...categoryAxis(theme, '', ticks, { interval: 0 }), inverse: true },
  };
}

/** From the promise to the held-out days, for both plans and all operators together. */
export function holdOutChart(run: ReplayedRun, holdOut: HoldOut, theme: ChartTheme): EChartsOption {
  const stages = ['Promised', 'Training, foresight', 'Held out, foresight', 'Held out, first come'];
  const colours = [theme.neutral, theme.gain];
  const series = namedTrials(holdOut).map(([name, trial], index) => {
    const { promisedProfit, trainingProfit, heldOutProfit } = trial;
    const profits = [
      promisedProfit,
      trainingProfit.foresight,
      heldOutProfit.foresight,
      heldOutProfit.firstCome,
    ];
    return bars(
      name,
      colours[index],
      profits.map((byOperator) => sum(byOperator ?? [])),
    );
  });
  const ticks = stages.map((stage) => stage.replace(', ', ',\n'));
  return {
    ...frame(theme, stages, series, 'money'),
    xAxis: categoryAxis(theme, '', ticks, { interval: 0 }),
    yAxis: valueAxis(theme, withMeasure('Profit a day', run.scenario.currency)),
  };
}
