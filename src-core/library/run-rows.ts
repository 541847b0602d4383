import { PlannerError } from '../model/errors.ts';
import type { Engine, Flows, Market, PlanTarget } from '../model/options.ts';
import type { RunFilter, RunState, RunSummary } from './records/run.ts';
import type { Connection } from './storage/connection.ts';
import { parseOptional } from './storage/documents.ts';

interface SummaryRow {
  id: string;
  number: number;
  state: RunState;
  stop_requested: number;
  scenario_id: string;
  scenario_name: string;
  scenario_edited: number;
  currency: string;
  market: Market;
  engine: Engine;
  flows: Flows;
  plan_for: PlanTarget;
  seed: number;
  experiment_id: string | null;
  point: string | null;
  figures: string | null;
  simulated: string | null;
  replayed: string | null;
  error: string | null;
  created_at: string;
  started_at: string | null;
  ended_at: string | null;
}

/** The columns that it takes to solve a run, or to say how it was solved. */
export interface RunRow {
  id: string;
  number: number;
  state: RunState;
  scenario_id: string;
  experiment_id: string | null;
  source_id: number;
  snapshot_id: number;
  snapshot_name: string;
  currency: string;
  product_version: string;
  options: string;
}

export function runRow(connection: Connection, id: string): RunRow {
  const row = connection.get<RunRow>('SELECT * FROM runs WHERE id = :id', { id });
  if (!row) throw new PlannerError('not-found', 'This run is no longer in the library.');
  return row;
}

function toRunSummary(row: SummaryRow): RunSummary {
  return {
    id: row.id,
    number: row.number,
    state: row.state,
    stopping: row.state === 'running' && row.stop_requested === 1,
    scenarioId: row.scenario_id,
    scenarioName: row.scenario_name,
    scenarioEdited: row.scenario_edited === 1,
    currency: row.currency,
    market: row.market,
    engine: row.engine,
    flows: row.flows,
    planFor: row.plan_for,
    seed: row.seed,
    experimentId: row.experiment_id ?? undefined,
    point: parseOptional(row.point),
    figures: parseOptional(row.figures),
    simulated: parseOptional(row.simulated),
    replayed: parseOptional(row.replayed),
    error: parseOptional(row.error),
    createdAt: row.created_at,
    startedAt: row.started_at ?? undefined,
    endedAt: row.ended_at ?? undefined,
  };
}

function conditions({ ids, scenarioId, experimentId, standalone, states }: RunFilter): string {
  const isNamed = ids !== undefined || scenarioId !== undefined || experimentId !== undefined;
  return [
    !isNamed && 's.trashed_at IS NULL',
    ids && 'r.id IN (SELECT value FROM json_each(:ids))',
    scenarioId !== undefined && 'r.scenario_id = :scenarioId',
    experimentId !== undefined && 'r.experiment_id = :experimentId',
    standalone && 'r.experiment_id IS NULL',
    states && 'r.state IN (SELECT value FROM json_each(:states))',
  ]
    .filter(Boolean)
    .join(' AND ');
}

/** The newest first. It reads no result, trace or scenario. */
export function runSummaries(connection: Connection, filter: RunFilter): RunSummary[] {
  const rows = connection.all<SummaryRow>(
    `SELECT r.id, r.number, r.state, r.stop_requested, r.scenario_id, s.name AS scenario_name,
       r.source_id <> s.snapshot_id AS scenario_edited, r.currency, r.market, r.engine, r.flows,
       r.plan_for, r.seed, r.experiment_id, r.point, r.figures, a.figures AS replayed, r.error,
       sim.figures AS simulated, r.created_at, r.started_at, r.ended_at
     FROM runs r
     JOIN scenarios s ON s.id = r.scenario_id
     LEFT JOIN attachments a ON a.run_id = r.id AND a.kind = 'replay'
     LEFT JOIN attachments sim ON sim.run_id = r.id AND sim.kind = 'simulation'
     WHERE ${conditions(filter)}
     ORDER BY r.number DESC LIMIT :limit`,
    {
      ids: JSON.stringify(filter.ids),
      scenarioId: filter.scenarioId,
      experimentId: filter.experimentId,
      states: JSON.stringify(filter.states),
      limit: filter.limit ?? -1,
    },
  );
  return rows.map(toRunSummary);
}
