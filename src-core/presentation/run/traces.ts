import type { Market } from '../../model/options.ts';
import type { GenerationPoint, SearchPoint, TracePoint } from '../../model/trace.ts';
import { MARKET_NAMES, roleNames } from '../names.ts';
import type { Cell, Table } from '../table.ts';

export type Level = GenerationPoint['level'];

export interface TracedRun {
  name: string;
  market: Market;
  seed: number;
  trace: TracePoint[];
}

/** A level's generations. The lower level runs anew in every upper one: this is its latest run. */
export function latestGenerations(trace: TracePoint[], level: Level): GenerationPoint[] {
  const points = trace.filter((point) => point.kind === 'generation');
  const own = points.filter((point) => point.level === level);
  const start = own.findLastIndex(
    (point, index) => index === 0 || point.generation <= own[index - 1].generation,
  );
  return own.slice(start);
}

interface TraceColumn<Point> {
  label: string;
  of(point: Point): string | number | undefined;
}

const GENERATION_COLUMNS: TraceColumn<GenerationPoint>[] = [
  { label: 'Level', of: (point) => point.level },
  { label: 'Upper generation', of: (point) => point.upperGeneration },
  { label: 'Generation', of: (point) => point.generation },
  { label: 'Stage', of: (point) => point.stage },
  { label: 'Best', of: (point) => point.best },
  { label: 'Mean', of: (point) => point.mean },
  { label: 'Worst', of: (point) => point.worst },
  { label: 'Crossover rate', of: (point) => point.crossoverRate },
  { label: 'Mutation rate', of: (point) => point.mutationRate },
];

function searchColumns(points: SearchPoint[]): TraceColumn<SearchPoint>[] {
  if (points.length === 0) return [];
  const operators = points.reduce((most, { profits }) => Math.max(most, profits.length), 1);
  return [
    { label: 'Phase', of: (point) => point.phase },
    ...roleNames(operators).flatMap((role, index): TraceColumn<SearchPoint>[] => [
      { label: `${role} profit`, of: (point) => point.profits[index] },
      { label: `${role} bound`, of: (point) => point.bounds[index] },
    ]),
    { label: 'Regret', of: (point) => point.regret },
  ];
}

function cellsOf<Point>(columns: TraceColumn<Point>[], point?: Point): Cell[] {
  return columns.map(({ of }) => {
    const value = point && of(point);
    return typeof value === 'string' || Number.isFinite(value) ? (value as Cell) : '';
  });
}

/** A row for every point of every run, with the columns of the engines that took part. */
export function traceTable(runs: TracedRun[]): Table {
  const points = runs.flatMap(({ trace }) => trace);
  const ofSearch = searchColumns(points.filter((point) => point.kind === 'search'));
  const ofGenerations = points.some(({ kind }) => kind === 'generation') ? GENERATION_COLUMNS : [];
  const figures = [...ofGenerations, ...ofSearch].map(({ label }) => label);
  return {
    title: 'Trace',
    columns: ['Run', 'Market', 'Seed', 'Seconds', ...figures].map((label) => ({
      label,
      unit: 'plain',
    })),
    rows: runs.flatMap(({ name, market, seed, trace }) =>
      trace.map((point) => [
        ...[name, MARKET_NAMES[market], seed, point.seconds],
        ...cellsOf(ofGenerations, point.kind === 'generation' ? point : undefined),
        ...cellsOf(ofSearch, point.kind === 'search' ? point : undefined),
      ]),
    ),
  };
}
