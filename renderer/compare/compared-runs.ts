import type { RunSummary } from '../../src-core/api/contract/index.ts';
import type { RunAnalysis } from '../../src-core/presentation/run/analysis.ts';
import { call } from '../api/index.ts';
import { analyseStoredRun, isFinished } from '../results/analysed-run.ts';
import { useLiveLoad } from '../runs/live-load.ts';
import type { Loaded } from '../ui/load.ts';
import { contrastingNames } from './run-names.ts';

export interface ComparedRuns {
  /** Those with a plan, in the order asked for, and an analysis for each. */
  runs: RunSummary[];
  analyses: RunAnalysis[];
  /** How many of the runs asked for have been deleted, or have no plan. */
  leftOut: number;
}

async function analyse(id: string): Promise<RunAnalysis> {
  const [run, trace] = await Promise.all([call('runs.get', { id }), call('runs.trace', { id })]);
  if (!isFinished(run)) throw new Error(`Run ${id} has no result`);
  return { ...(await analyseStoredRun(run)), trace };
}

/** A finished run changes only by being replayed. */
function versionOf({ id, replayed }: RunSummary): string {
  return JSON.stringify([id, replayed]);
}

/** Keeps the compared runs up to date. Each is fetched and checked once, not at every change. */
export function useComparedRuns(wantedIds: () => string[]): Loaded<ComparedRuns> {
  let known = new Map<string, Promise<RunAnalysis>>();

  async function load(): Promise<ComparedRuns> {
    const wanted = wantedIds();
    const listed = await call('runs.list', { ids: wanted, states: ['finished'] });
    const runs = wanted.flatMap((id) => listed.find((run) => run.id === id) ?? []);
    // A run's simulation changes it while it is being fetched, so the fetch itself is what is kept.
    const fetches = runs.map((run) => known.get(versionOf(run)) ?? analyse(run.id));
    known = new Map(runs.map((run, index) => [versionOf(run), fetches[index]]));
    const analyses = await Promise.all(fetches).catch((error) => {
      known.clear();
      throw error;
    });
    const names = contrastingNames(runs);
    return {
      runs,
      analyses: analyses.map((analysis, index) => ({ ...analysis, name: names[index] })),
      leftOut: wanted.length - runs.length,
    };
  }

  return useLiveLoad(load, wantedIds);
}
