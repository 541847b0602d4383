import type { EChartsOption } from 'echarts';
import { isCrowded, marketOperators } from '../names.ts';
import type { SimulatedRun } from '../simulation/days.ts';
import { withMeasure } from '../table.ts';
import { byDay, lossBars, seriesNames, type Days, type Series } from './by-day.ts';
import { valueAxis } from './frame.ts';
import type { ChartTheme } from './theme.ts';

function daysOf({ simulation }: SimulatedRun): Days {
  const dates = simulation.days.map(({ date }) => date);
  return { dates, areObserved: simulation.source === 'history' };
}

/** Each simulated day's profit beside the forecast. */
export function dailyProfitChart(run: SimulatedRun, theme: ChartTheme): EChartsOption {
  const { scenario, result, simulation } = run;
  const names = marketOperators(scenario, result.plans.length);
  const series = names.flatMap((_, operator): Series[] => [
    {
      ...seriesNames(names, operator, 'Profit'),
      colour: theme.operators[operator],
      data: simulation.days.map((day) => day.profit[operator]),
      shape: isCrowded(names) ? 'solid' : 'bars',
    },
    {
      ...seriesNames(names, operator, 'Forecast'),
      colour: names.length > 1 ? theme.operators[operator] : theme.text,
      data: simulation.days.map(() => simulation.forecasts[operator].profit),
      shape: 'dashed',
    },
  ]);
  const key = isCrowded(names) ? ', dashed: forecast' : '';
  return {
    ...byDay(daysOf(run), series, 'money', theme),
    yAxis: valueAxis(theme, withMeasure('Profit', scenario.currency) + key),
  };
}

/** Each simulated day's trips: served, or lost for want of a car or a space. */
export function dailyServiceChart(run: SimulatedRun, theme: ChartTheme): EChartsOption {
  const { days } = run.simulation;
  const names = marketOperators(run.scenario, run.result.plans.length);
  const served = names.map((_, operator): Series => ({
    ...seriesNames(names, operator, 'Served'),
    colour: theme.operators[operator],
    data: days.map((day) => day.served[operator]),
    shape: 'stacked',
  }));
  const lost = {
    noCar: days.map((day) => day.lost.noCar),
    noSpace: days.map((day) => day.lost.noSpace),
  };
  return {
    ...byDay(daysOf(run), [...served, ...lossBars(lost, theme)], 'count', theme),
    yAxis: valueAxis(theme, 'Trips'),
  };
}
