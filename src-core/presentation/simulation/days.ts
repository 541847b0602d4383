/** What happened on the simulated days. */
import { mean, sum } from '../../model/numbers.ts';
import type { SimulatedDay, Simulation } from '../../model/simulation.ts';
import { formatCount, formatFigure } from '../format.ts';
import { marketOperators, operatorLabel } from '../names.ts';
import { roundedCount } from '../phrases.ts';
import type { Column, Table } from '../table.ts';
import { forecastText, type ForecastRun } from './forecast.ts';

export type SimulatedRun = Required<ForecastRun>;

export function isSimulated<Run extends ForecastRun>(run: Run): run is Run & SimulatedRun {
  return run.simulation !== undefined;
}

/** Such as "20 observed days". */
export function describeDays({ days, source }: Simulation): string {
  return formatCount(days.length, source === 'history' ? 'observed day' : 'drawn day');
}

/** A plan's own forecast comes from held-out days, and so differs from the mean of all. */
function differsFromForecast({ forecasts, meanProfit }: Simulation): boolean {
  return Math.abs(sum(forecasts.map(({ profit }) => profit)) - sum(meanProfit)) >= 0.005;
}

const DECIDE_BY_FORECAST = 'The forecast is measured apart, and is the figure to decide by.';

/** Says what a table or chart is the mean of, and that this need not be the forecast. */
export function meansNote({ simulation }: SimulatedRun): string {
  const means = `Means of the simulation on ${describeDays(simulation)}.`;
  return differsFromForecast(simulation) ? `${means} ${DECIDE_BY_FORECAST}` : means;
}

export function meanOverDays({ days }: Simulation, figure: (day: SimulatedDay) => number): number {
  return mean(days.map(figure));
}

function earnings({ scenario, result, simulation }: SimulatedRun): string[] {
  const names = marketOperators(scenario, result.plans.length);
  return names.flatMap((name, operator) => {
    if (sum(result.plans[operator].spaces) === 0) return [];
    const profits = simulation.days.map((day) => day.profit[operator]);
    const losing = profits.filter((profit) => profit < 0).length;
    const profit = simulation.meanProfit[operator];
    const amount = forecastText(Math.abs(profit), scenario.currency);
    const ends = [Math.min(...profits), Math.max(...profits)].map((end) => forecastText(end, ''));
    return (
      `Over ${describeDays(simulation)}, ${names.length > 1 ? name : 'the plan'} ` +
      `${profit < 0 ? 'loses' : 'earns'} ${amount} a day. Single days run from ${ends[0]} to ` +
      `${ends[1]}, and it loses money on ${losing === 0 ? 'none' : losing} of them.`
    );
  });
}

export function simulationSentences(run: SimulatedRun): string[] {
  const daily = (figure: (day: SimulatedDay) => number): string =>
    formatFigure(roundedCount(meanOverDays(run.simulation, figure)), 'count');
  return [
    ...earnings(run),
    ...(differsFromForecast(run.simulation) ? [DECIDE_BY_FORECAST] : []),
    `Of ${daily((day) => day.demand)} trips wanted a day, ${daily((day) => sum(day.served))} are ` +
      `served; ${daily((day) => day.lost.noCar)} find no car, and ` +
      `${daily((day) => day.lost.noSpace)} no space at their destination.`,
    `Staff move ${daily((day) => sum(day.moves))} cars by day and ` +
      `${daily((day) => sum(day.nightMoves))} at night, on average.`,
  ];
}

export function simulatedDayTable({ scenario, result, simulation }: SimulatedRun): Table {
  const names = marketOperators(scenario, result.plans.length);
  const perOperator = (label: string, rest: Omit<Column, 'label'>): Column[] =>
    names.map((_, operator) => ({ ...rest, label: operatorLabel(names, operator, label) }));
  const counts = (...labels: string[]): Column[] =>
    labels.map((label) => ({ label, unit: 'count' }));
  const figures = simulation.days.map(({ profit, demand, served, lost, moves, nightMoves }) => [
    ...profit,
    demand,
    ...served,
    lost.noCar,
    lost.noSpace,
    sum(moves),
    sum(nightMoves),
  ]);
  return {
    title: 'Simulated days',
    columns: [
      { label: 'Day', unit: 'text' },
      ...perOperator('Profit', { unit: 'money', measure: scenario.currency }),
      ...counts('Trips wanted'),
      ...perOperator('Served', { unit: 'count' }),
      ...counts('Lost: no car', 'Lost: no space', 'Moves by day', 'Moves at night'),
    ],
    rows: figures.map((row, day) => [simulation.days[day].date, ...row]),
    total: ['Mean', ...figures[0].map((_, column) => mean(figures.map((row) => row[column])))],
  };
}
