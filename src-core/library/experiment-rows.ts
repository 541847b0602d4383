import { PlannerError } from '../model/errors.ts';
import { sum } from '../model/numbers.ts';
import type {
  ExperimentFilter,
  ExperimentKind,
  ExperimentState,
  ExperimentSummary,
} from './records/experiment.ts';
import type { RunState } from './records/run.ts';
import type { Connection } from './storage/connection.ts';

type RunCounts = Record<RunState, number>;

export interface ExperimentRow {
  id: string;
  kind: ExperimentKind;
  name: string;
  spec: string;
  scenario_id: string;
  scenario_name: string;
  scenario_edited: number;
  snapshot_id: number;
  snapshot_name: string;
  runs_by_state: string;
  created_at: string;
}

const NO_RUNS: RunCounts = {
  queued: 0,
  running: 0,
  finished: 0,
  failed: 0,
  cancelled: 0,
  interrupted: 0,
};

const SELECT_EXPERIMENTS = `
  SELECT e.*, s.name AS scenario_name, e.snapshot_id <> s.snapshot_id AS scenario_edited,
    (SELECT json_group_object(state, runs) FROM (
      SELECT state, count(*) AS runs FROM runs WHERE experiment_id = e.id GROUP BY state
    )) AS runs_by_state
  FROM experiments e JOIN scenarios s ON s.id = e.scenario_id`;

export function experimentRows(connection: Connection, filter: ExperimentFilter): ExperimentRow[] {
  return connection.all(
    `${SELECT_EXPERIMENTS}
     WHERE (:kind IS NULL OR e.kind = :kind)
       AND iif(:scenarioId IS NULL, s.trashed_at IS NULL, s.id = :scenarioId)
     ORDER BY e.number DESC`,
    { kind: filter.kind, scenarioId: filter.scenarioId },
  );
}

export function experimentRow(connection: Connection, id: string): ExperimentRow {
  const row = connection.get<ExperimentRow>(`${SELECT_EXPERIMENTS} WHERE e.id = :id`, { id });
  if (!row) throw new PlannerError('not-found', 'This study or sweep is no longer in the library.');
  return row;
}

function stateOf(counts: RunCounts, runCount: number): ExperimentState {
  if (counts.queued + counts.running > 0) return 'running';
  return counts.finished === runCount ? 'finished' : 'incomplete';
}

export function toExperimentSummary(row: ExperimentRow): ExperimentSummary {
  const runsByState: RunCounts = { ...NO_RUNS, ...JSON.parse(row.runs_by_state) };
  const runCount = sum(Object.values(runsByState));
  return {
    id: row.id,
    kind: row.kind,
    name: row.name,
    spec: JSON.parse(row.spec),
    state: stateOf(runsByState, runCount),
    runCount,
    runsByState,
    scenarioId: row.scenario_id,
    scenarioName: row.scenario_name,
    scenarioEdited: row.scenario_edited === 1,
    createdAt: row.created_at,
  };
}
