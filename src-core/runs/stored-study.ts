import type { Library } from '../library/library.ts';
import type { RunSummary } from '../library/records/run.ts';
import { PlannerError } from '../model/errors.ts';
import { resolveStudy } from '../model/study/spec.ts';
import type { Study } from '../model/study/study.ts';
import type { TracedRun } from '../presentation/run/traces.ts';

/** A study of the library, with the runs that have finished so far. */
export function storedStudy(library: Library, experimentId: string): Study {
  const { kind, scenario, spec, runs } = library.experiments.get(experimentId);
  if (kind !== 'study') throw new PlannerError('not-found', `This is a ${kind}, not a study.`);
  const finished = runs.filter((run) => run.state === 'finished');
  return {
    scenario,
    spec: resolveStudy(spec),
    results: finished.map((run) => library.runs.result(run.id)),
    simulated: finished.map((run) => run.simulated),
  };
}

/** The traces of those of the runs that have finished. */
export function storedTraces(library: Library, runs: RunSummary[]): TracedRun[] {
  return runs
    .filter(({ state }) => state === 'finished')
    .map(({ id, number, market, seed }) => ({
      name: `Run ${number}`,
      market,
      seed,
      trace: library.runs.trace(id),
    }));
}
