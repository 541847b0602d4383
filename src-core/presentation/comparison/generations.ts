/** CAGA's runs side by side, generation by generation. */
import { mean } from '../../model/numbers.ts';
import { MARKETS } from '../../model/options.ts';
import type { GenerationPoint, TracePoint } from '../../model/trace.ts';
import { distinctNames, MARKET_NAMES } from '../names.ts';
import type { RunAnalysis } from '../run/analysis.ts';
import { operatorSettings, runSettings, scenarioSettings } from '../run/settings.ts';
import { latestGenerations, type Level, type TracedRun } from '../run/traces.ts';
import type { Comparison } from './comparison.ts';

/** Runs that differ only in their seed, or one run. */
export interface SeedGroup {
  name: string;
  /** Each run's generations. Those of the lower level are of its last search. */
  runs: Record<Level, GenerationPoint[]>[];
}

export type GenerationFigure = 'best' | 'mean' | 'crossoverRate' | 'mutationRate';

export interface Spread {
  generation: number;
  mean: number;
  low: number;
  high: number;
}

function seedGroup(name: string, traces: TracePoint[][]): SeedGroup {
  const runs = traces
    .map((trace) => ({
      upper: latestGenerations(trace, 'upper'),
      lower: latestGenerations(trace, 'lower'),
    }))
    .filter(({ upper }) => upper.length > 0);
  return { name: runs.length > 1 ? `${name}, ${runs.length} seeds` : name, runs };
}

const hasRuns = ({ runs }: SeedGroup): boolean => runs.length > 0;

/** A group for each market. Empty for a study by the optimizer. */
export function studyGroups(runs: TracedRun[]): SeedGroup[] {
  return MARKETS.map((market) => {
    const traces = runs.filter((run) => run.market === market).map(({ trace }) => trace);
    return seedGroup(MARKET_NAMES[market], traces);
  }).filter(hasRuns);
}

function allButSeed(run: RunAnalysis): string {
  const { scenario } = run;
  const options = runSettings({ ...run, result: { ...run.result, seed: 0 } });
  return JSON.stringify([
    options,
    scenarioSettings(scenario),
    scenario.operators.map(operatorSettings),
  ]);
}

/** The compared runs of CAGA, each alone or with those that differ from it only in their seed. */
export function comparedGroups({ runs, names }: Comparison, joinsSeeds = true): SeedGroup[] {
  const ofCaga = [...runs.keys()].filter((index) => runs[index].result.engine === 'caga');
  const joined = Map.groupBy(ofCaga, (index) => (joinsSeeds ? allButSeed(runs[index]) : index));
  const members = [...joined.values()];
  const labels = distinctNames(
    members.map(([first, ...others]) =>
      others.length > 0 ? MARKET_NAMES[runs[first].result.market] : names[first],
    ),
    (group) => `like ${names[members[group][0]]}`,
  );
  return members
    .map((own, group) =>
      seedGroup(
        labels[group],
        own.map((index) => runs[index].trace ?? []),
      ),
    )
    .filter(hasRuns);
}

/**
 * A figure over a group's seeds. A run that has met its stopping rule keeps its last fitness, or the
 * mean would jump as runs drop out. It applies no more rates.
 */
export function spreadOverSeeds(
  { runs }: SeedGroup,
  level: Level,
  figure: GenerationFigure,
): Spread[] {
  const searches = runs.map((run) => run[level]);
  const [longest] = searches.toSorted((one, other) => other.length - one.length);
  const isKept = figure === 'best' || figure === 'mean';
  return longest.map(({ generation }, index) => {
    const points = searches.flatMap((own) => own.at(index) ?? (isKept ? own.slice(-1) : []));
    const values = points.map((point) => point[figure]);
    return { generation, mean: mean(values), low: Math.min(...values), high: Math.max(...values) };
  });
}
