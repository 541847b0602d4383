import type { Scenario } from '../../model/scenario.ts';
import type { RunState, RunSummary } from './run.ts';

export type ExperimentKind = 'study' | 'sweep';

/** `incomplete`: nothing is under way, and some runs have no result. It can be resumed. */
export type ExperimentState = 'running' | 'finished' | 'incomplete';

export interface ExperimentSummary {
  id: string;
  kind: ExperimentKind;
  name: string;
  /** What was asked for, in the terms of its kind. */
  spec: unknown;
  state: ExperimentState;
  runCount: number;
  runsByState: Record<RunState, number>;
  scenarioId: string;
  scenarioName: string;
  scenarioEdited: boolean;
  createdAt: string;
}

export interface ExperimentRecord extends ExperimentSummary {
  /** As it was when the experiment began. */
  scenario: Scenario;
  /** In the order in which they were given. */
  runs: RunSummary[];
}

export interface ExperimentFilter {
  kind?: ExperimentKind;
  scenarioId?: string;
}
