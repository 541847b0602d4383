import { studyGroups } from '../../presentation/comparison/generations.ts';
import { ENGINE_NAMES } from '../../presentation/names.ts';
import { resolveStudy, studyRuns } from '../../model/study/spec.ts';
import { summariseStudy } from '../../presentation/study/summary.ts';
import { storedStudy, storedTraces } from '../../runs/stored-study.ts';
import type { studyCalls } from '../contract/studies.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createStudyHandlers({ library }: CoreContext): Handlers<typeof studyCalls> {
  return {
    'studies.start'({ scenarioId, request }) {
      const spec = resolveStudy(request);
      const { scenario } = library.scenarios.get(scenarioId);
      const members = studyRuns(scenario, spec).map((options) => ({
        point: { market: options.market, seed: options.seed },
        request: options,
      }));
      const name = `${ENGINE_NAMES[spec.engine]} study of ${scenario.name}`;
      return library.experiments.add({ scenarioId, kind: 'study', name, spec, members });
    },
    'studies.summary': ({ id }) => summariseStudy(storedStudy(library, id)),
    'studies.generations': ({ id }) =>
      studyGroups(storedTraces(library, library.experiments.get(id).runs)),
  };
}
