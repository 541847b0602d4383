import type { EChartsOption } from 'echarts';
import { isCrowded, stationNames } from '../names.ts';
import { withMeasure } from '../table.ts';
import { sum } from '../../model/numbers.ts';
import type { HoldOut, Replay } from '../../model/replay/replay.ts';
import {
  dailyProfits,
  policiesOf,
  POLICY_NAMES,
  replayedOperators,
  stationsByLoss,
  type ReplayedRun,
} from '../replay/replayed-run.ts';
import { namedTrials } from '../replay/tables.ts';
import { byDay, lossBars, seriesNames, seriesFrame, type Days, type Series } from './by-day.ts';
import { categoryAxis, emptyChart, shorten, valueAxis } from './frame.ts';
import { tint, type ChartTheme } from './theme.ts';

const STATIONS_SHOWN = 12;
const LONGEST_STATION_NAME = 24;
const FORESIGHT_STRENGTH = 0.45;

function daysOf({ days, source, holdOut }: Replay): Days {
  const dates = days.map(({ date }) => date);
  return { dates, areObserved: source === 'history', heldOut: holdOut?.dates };
}

/** Each day's profit beside the promise. */
export function replayProfitChart(run: ReplayedRun, theme: ChartTheme): EChartsOption {
  const { scenario, replay } = run;
  const operators = replayedOperators(run);
  const series = replay.promisedProfit.flatMap((promised, operator): Series[] => {
    const colour = theme.operators[operator];
    const earned = policiesOf(replay).map((policy): Series => ({
      ...seriesNames(operators, operator, POLICY_NAMES[policy]),
      colour: policy === 'foresight' ? tint(theme, colour, FORESIGHT_STRENGTH) : colour,
      data: dailyProfits(replay, policy, operator),
      shape: isCrowded(operators) ? 'solid' : 'bars',
    }));
    const promise: Series = {
      ...seriesNames(operators, operator, 'Promised'),
      colour,
      data: replay.days.map(() => promised),
      shape: 'dashed',
    };
    // The legend takes a shared entry's colour from its first series.
    return [promise, ...earned];
  });
  const key = isCrowded(operators) ? ', dashed: promised, pale: foresight' : '';
  return {
    ...byDay(daysOf(replay), series, 'money', theme),
    yAxis: valueAxis(theme, withMeasure('Profit', scenario.currency) + key),
  };
}

/** Each day's demand, as first come serves and loses it. */
export function replayServiceChart(run: ReplayedRun, theme: ChartTheme): EChartsOption {
  const { days } = run.replay;
  const operators = replayedOperators(run);
  const served = operators.map((_, operator): Series => ({
    ...seriesNames(operators, operator, 'Served'),
    colour: theme.operators[operator],
    data: days.map((day) => day.firstCome.served[operator]),
    shape: 'stacked',
  }));
  const lost = {
    noCar: days.map((day) => day.lost.noCar),
    noSpace: days.map((day) => day.lost.noSpace),
  };
  return {
    ...byDay(daysOf(run.replay), [...served, ...lossBars(lost, theme)], 'count', theme),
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
    ...seriesFrame(theme, names, series, 'decimal'),
    xAxis: valueAxis(theme, 'Trips lost a day'),
    yAxis: { ...categoryAxis(theme, '', ticks, { interval: 0 }), inverse: true },
  };
}

/** From the promise to the held-out days, for both plans and all operators together. */
export function holdOutChart(run: ReplayedRun, holdOut: HoldOut, theme: ChartTheme): EChartsOption {
  const stages = ['Promised', 'Training, foresight', 'Held out, foresight', 'Held out, first come'];
  const colours = [theme.neutral, theme.gain];
  const series = namedTrials(holdOut).map(([name, trial], index): Series => {
    const { promisedProfit, trainingProfit, heldOutProfit } = trial;
    const profits = [
      promisedProfit,
      trainingProfit.foresight,
      heldOutProfit.foresight,
      heldOutProfit.firstCome,
    ];
    const data = profits.map((byOperator) => sum(byOperator ?? []));
    return { name, colour: colours[index], data, shape: 'bars' };
  });
  const ticks = stages.map((stage) => stage.replace(', ', ',\n'));
  return {
    ...seriesFrame(theme, stages, series, 'money'),
    xAxis: categoryAxis(theme, '', ticks, { interval: 0 }),
    yAxis: valueAxis(theme, withMeasure('Profit a day', run.scenario.currency)),
  };
}
