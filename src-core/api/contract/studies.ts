import type { ExperimentSummary } from '../../library/records/experiment.ts';
import { studyRequestSchema } from '../../model/study/spec.ts';
import type { SeedGroup } from '../../presentation/comparison/generations.ts';
import type { StudySummary } from '../../presentation/study/summary.ts';
import { id, takes } from './define.ts';

/** A study is an experiment: the `experiments` calls list, cancel, resume and delete it. */
export const studyCalls = {
  'studies.start': takes({
    scenarioId: id,
    request: studyRequestSchema.prefault({}),
  }).returns<ExperimentSummary>(),
  /** Covers the runs that have finished so far. */
  'studies.summary': takes({ id }).returns<StudySummary>(),
  /** CAGA's generations in the finished runs, market by market. */
  'studies.generations': takes({ id }).returns<SeedGroup[]>(),
};
