import type { ScenarioRecord } from '../../src-core/api/contract/index.ts';
import { toPlainError } from '../../src-core/model/errors.ts';
import type { Engine, Flows } from '../../src-core/model/options.ts';
import {
  DEFAULT_STUDY_RUNS,
  resolveStudy,
  studyRuns,
  type StudySpec,
} from '../../src-core/model/study/spec.ts';
import type { FieldOption } from '../ui/field.ts';

export const ENGINE_OPTIONS: FieldOption<Engine>[] = [
  {
    value: 'optimizer',
    label: 'Optimizer (recommended)',
    description: 'Compares the markets on the best plans, with their bounds and regret.',
  },
  {
    value: 'caga',
    label: 'Genetic algorithm (CAGA)',
    description: 'The paper’s method: means of seeded runs, each shown beside the optimum.',
  },
];

export const FLOW_OPTIONS: FieldOption<Flows | 'usual'>[] = [
  {
    value: 'usual',
    label: 'Whole trips where possible',
    description: 'As in the paper. Fractional demand and the optimizer’s choice market use means.',
  },
  {
    value: 'expected',
    label: 'Expected trips',
    description: 'Daily means in every market, so that no share of a trip is rounded away.',
  },
];

/** Each engine keeps its own number of runs, since one suits the optimizer and ten suit CAGA. */
export interface StudyForm extends Omit<StudySpec, 'runs' | 'flows'> {
  runs: Record<Engine, number>;
  flows: Flows | 'usual';
}

export function createStudyForm(): StudyForm {
  return { ...resolveStudy({}), runs: { ...DEFAULT_STUDY_RUNS }, flows: 'usual' };
}

export function formSpec({ runs, flows, caga, ...rest }: StudyForm): StudySpec {
  return {
    ...rest,
    runs: runs[rest.engine],
    flows: flows === 'usual' ? undefined : flows,
    caga: rest.engine === 'caga' ? caga : resolveStudy({}).caga,
  };
}

/** Why the core would refuse this study, if it would. */
export function obstacleTo(record: ScenarioRecord, spec: StudySpec): string | undefined {
  if (record.hasDraft) return 'The scenario has errors. Mend them in the editor first.';
  try {
    studyRuns(record.scenario, { ...resolveStudy(spec), runs: 1 });
    return undefined;
  } catch (error) {
    return toPlainError(error).message;
  }
}
