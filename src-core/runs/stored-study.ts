import type { Library } from '../library/library.ts';
import { PlannerError } from '../model/errors.ts';
import { resolveStudy } from '../model/study/spec.ts';
import type { Study } from '../model/study/study.ts';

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
