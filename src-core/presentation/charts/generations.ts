import type { CustomSeriesOption, EChartsOption } from 'echarts';
import {
  spreadOverSeeds,
  type GenerationFigure,
  type SeedGroup,
  type Spread,
} from '../comparison/generations.ts';
import { formatFigure } from '../format.ts';
import { dailyMoneyLabel } from '../phrases.ts';
import type { Level } from '../run/traces.ts';
import { baseOption, legend, valueAxis } from './frame.ts';
import { line } from './lines.ts';
import { seriesColour, type ChartTheme } from './theme.ts';
import { tooltip, type TooltipRow } from './tooltip.ts';

export interface GenerationChart {
  title: string;
  note?: string;
  option: EChartsOption;
}

interface Subject {
  title: string;
  axisName: string;
  unit: 'money' | 'percent';
  /** The first is drawn solid and with its band, a second dashed. */
  figures: GenerationFigure[];
}

const BAND_OPACITY = 0.16;
const LEVELS: Record<Level, { owner: string; axisName: string }> = {
  upper: { owner: 'Leader’s', axisName: 'Generation' },
  lower: { owner: 'Follower’s', axisName: 'Generation of the follower’s last search' },
};

function band(name: string, colour: string, spreads: Spread[]): CustomSeriesOption {
  const outline = [
    ...spreads.map(({ generation, high }) => [generation, high]),
    ...spreads.map(({ generation, low }) => [generation, low]).reverse(),
  ];
  return {
    type: 'custom',
    name,
    silent: true,
    tooltip: { show: false },
    itemStyle: { color: colour },
    // The axes are fitted to every point, but the first draws the whole band.
    data: outline,
    renderItem({ dataIndex }, api) {
      if (dataIndex > 0) return undefined;
      const shape = { points: outline.map((point) => api.coord(point)) };
      return { type: 'polygon', shape, style: { fill: colour, opacity: BAND_OPACITY } };
    },
  };
}

function chart(
  groups: SeedGroup[],
  level: Level,
  subject: Subject,
  theme: ChartTheme,
): EChartsOption {
  const { axisName, unit, figures } = subject;
  const curves = groups
    .flatMap((group, index) =>
      figures.map((figure) => ({
        name: group.name,
        label: figures.length > 1 ? `${group.name}: ${figure}` : group.name,
        colour: seriesColour(theme, index),
        isMain: figure === figures[0],
        hasSeeds: group.runs.length > 1,
        spreads: spreadOverSeeds(group, level, figure),
      })),
    )
    .filter(({ spreads }) => spreads.length > 0);
  const text = (value: number): string => formatFigure(value, unit);
  const rowsAt = (index: number): TooltipRow[] =>
    curves.flatMap(({ label, colour, hasSeeds, spreads }) => {
      const spread = spreads.at(index);
      if (!spread) return [];
      const range = hasSeeds ? ` (${text(spread.low)} to ${text(spread.high)})` : '';
      return { label, colour, value: text(spread.mean) + range };
    });
  const lines = curves.map(({ name, colour, isMain, spreads }) => {
    const data = spreads.map(({ generation, mean }) => [generation, mean]);
    return line(name, colour, data, isMain ? 'solid' : 'dashed');
  });
  const bands = curves
    .filter(({ isMain, hasSeeds }) => isMain && hasSeeds)
    .map(({ name, colour, spreads }) => band(name, colour, spreads));
  return {
    ...baseOption(theme),
    legend: legend(theme),
    tooltip: tooltip(theme, 'axis', ({ seriesIndex, dataIndex }) => ({
      title: `Generation ${curves[seriesIndex].spreads[dataIndex].generation}`,
      rows: rowsAt(dataIndex),
    })),
    xAxis: {
      ...valueAxis(theme, LEVELS[level].axisName),
      minInterval: 1,
      splitLine: { show: false },
    },
    yAxis: { ...valueAxis(theme, axisName, unit === 'money' ? 'number' : 'percent'), scale: true },
    series: [...lines, ...bands],
  };
}

/** Fitness, then the two rates, for each level that any of the runs has. */
export function generationCharts(
  groups: SeedGroup[],
  currency: string,
  theme: ChartTheme,
): GenerationChart[] {
  const rate = { axisName: 'Mean rate applied', unit: 'percent' } as const;
  const subjects: Subject[] = [
    {
      title: 'fitness',
      axisName: dailyMoneyLabel('Fitness', currency),
      unit: 'money',
      figures: ['best', 'mean'],
    },
    { ...rate, title: 'crossover rate', figures: ['crossoverRate'] },
    { ...rate, title: 'mutation rate', figures: ['mutationRate'] },
  ];
  const seeds = groups.some(({ runs }) => runs.length > 1)
    ? ' Lines are means over the seeds, and a band spans the lowest to the highest seed.'
    : '';
  const fitnessNote = `Solid: the best plan of each generation. Dashed: the population’s mean.${seeds}`;
  return (['upper', 'lower'] as const)
    .filter((level) => groups.some(({ runs }) => runs.some((run) => run[level].length > 0)))
    .flatMap((level) =>
      subjects.map((subject) => ({
        title: `${LEVELS[level].owner} ${subject.title} by generation`,
        note: subject.unit === 'money' ? fitnessNote : undefined,
        option: chart(groups, level, subject, theme),
      })),
    );
}
