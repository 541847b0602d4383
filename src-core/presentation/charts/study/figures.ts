import type { EChartsOption } from 'echarts';
import { MARKET_NAMES } from '../../names.ts';
import { demandMultipliers } from '../../study/station-tables.ts';
import type { OperatorSummary, StudySummary } from '../../study/summary.ts';
import type { ChartTheme } from '../theme.ts';
import { stationChart, type StationChart, type StationSeries } from './station-chart.ts';

export interface StudyFigure {
  title: string;
  note: string;
  option: EChartsOption;
}

type FigureSpec = Omit<StudyFigure, 'option'> & StationChart;

/** The paper's figure numbers for each two-operator market. */
const NUMBERS = {
  priority: { allocation: 4, service: 5 },
  choice: { allocation: 6, service: 7 },
};

function marketFigures(
  summary: StudySummary,
  market: keyof typeof NUMBERS,
  theme: ChartTheme,
): FigureSpec[] {
  const single = summary.markets.single?.total;
  const operators = summary.markets[market]?.operators;
  if (!single || !operators) return [];
  const { allocation, service } = NUMBERS[market];
  const alone = { name: MARKET_NAMES.single, colour: theme.text };
  const each = (valuesOf: (operator: OperatorSummary) => (number | null)[]): StationSeries[] =>
    operators.map((operator, index) => ({
      name: summary.operators[index],
      colour: theme.operators[index],
      values: valuesOf(operator),
    }));
  const counts = (
    number: string,
    axisName: string,
    key: 'spaces' | 'cars' | 'served',
  ): FigureSpec => ({
    title: `Figure ${number}. ${axisName} in the ${market} market`,
    note: 'Means over the runs. The bars add up to both operators; a dash marks one alone.',
    axisName,
    unit: 'count',
    bars: each((operator) => operator[key]),
    isStacked: true,
    reference: { ...alone, values: single[key], shape: 'dashes' },
  });

  return [
    counts(`${allocation}a`, 'Spaces', 'spaces'),
    counts(`${allocation}b`, 'Cars', 'cars'),
    counts(`${service}a`, 'Trips served', 'served'),
    {
      title: `Figure ${service}b. Demand multipliers in the ${market} market`,
      note: "Trips served from a station, over the single operator's. Blank where that serves none.",
      axisName: 'Demand multiplier',
      unit: 'decimal',
      bars: each((operator) => demandMultipliers(operator, single)),
      reference: { ...alone, values: summary.stations.map(() => 1), shape: 'level' },
    },
  ];
}

/** Figures 3 to 7 of Lu (2022), as far as the finished runs allow. */
export function studyFigures(summary: StudySummary, theme: ChartTheme): StudyFigure[] {
  const demand: FigureSpec = {
    title: 'Figure 3. Demand by station',
    note: 'Trips wanted from each station in a day.',
    axisName: 'Trips wanted',
    unit: 'count',
    bars: [{ name: 'Demand', colour: theme.neutral, values: summary.demand }],
  };
  const specs = [
    demand,
    ...marketFigures(summary, 'priority', theme),
    ...marketFigures(summary, 'choice', theme),
  ];
  return specs.map(({ title, note, ...chart }) => ({
    title,
    note,
    option: stationChart(summary, chart, theme),
  }));
}
