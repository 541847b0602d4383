import { PlannerError } from '../model/errors.ts';
import type { Engine, Market } from '../model/options.ts';
import type { SimulationSummary } from '../model/simulation-summary.ts';
import type { RunFigures } from './records/run.ts';
import type { LatestRun, ScenarioSummary } from './records/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { parseOptional } from './storage/documents.ts';

export interface ScenarioRow {
  id: string;
  name: string;
  tags: string;
  notes: string;
  variant_of: string | null;
  original_name: string;
  revision: number;
  snapshot_id: number;
  currency: string;
  size: string;
  has_draft: number;
  run_count: number;
  created_at: string;
  updated_at: string;
  trashed_at: string | null;
  run_id: string | null;
  run_market: Market;
  run_engine: Engine;
  run_figures: string;
  run_simulated: string | null;
  run_source_id: number;
}

const SELECT_SCENARIOS = `
  SELECT s.*, original.name AS original_name,
    EXISTS (SELECT 1 FROM drafts WHERE scenario_id = s.id) AS has_draft,
    (SELECT count(*) FROM runs WHERE scenario_id = s.id) AS run_count,
    latest.id AS run_id, latest.market AS run_market, latest.engine AS run_engine,
    latest.figures AS run_figures, latest.source_id AS run_source_id,
    (SELECT figures FROM attachments WHERE run_id = latest.id AND kind = 'simulation')
      AS run_simulated
  FROM scenarios s
  LEFT JOIN scenarios original ON original.id = s.variant_of
  LEFT JOIN runs latest ON latest.number = (
    SELECT r.number FROM runs r INDEXED BY runs_by_scenario
    LEFT JOIN experiments e ON e.id = r.experiment_id
    WHERE r.scenario_id = s.id AND r.state = 'finished' AND e.kind IS NOT 'sweep'
    ORDER BY r.number DESC LIMIT 1)`;

export function scenarioRows(connection: Connection, trashed: boolean): ScenarioRow[] {
  return connection.all(
    `${SELECT_SCENARIOS} WHERE (s.trashed_at IS NOT NULL) = :trashed
     ORDER BY s.updated_at DESC, s.rowid DESC`,
    { trashed: Number(trashed) },
  );
}

export function scenarioRow(connection: Connection, id: string): ScenarioRow {
  const row = connection.get<ScenarioRow>(`${SELECT_SCENARIOS} WHERE s.id = :id`, { id });
  if (!row) throw new PlannerError('not-found', 'This scenario is no longer in the library.');
  return row;
}

function latestRun(row: ScenarioRow): LatestRun | undefined {
  if (row.run_id === null) return undefined;
  return {
    id: row.run_id,
    market: row.run_market,
    engine: row.run_engine,
    profits: (JSON.parse(row.run_figures) as RunFigures).profits,
    forecasts: parseOptional<SimulationSummary>(row.run_simulated)?.forecasts,
    scenarioEdited: row.run_source_id !== row.snapshot_id,
  };
}

export function toScenarioSummary(row: ScenarioRow): ScenarioSummary {
  return {
    id: row.id,
    name: row.name,
    tags: JSON.parse(row.tags),
    notes: row.notes,
    variantOf:
      row.variant_of === null ? undefined : { id: row.variant_of, name: row.original_name },
    revision: row.revision,
    currency: row.currency,
    size: JSON.parse(row.size),
    hasDraft: row.has_draft === 1,
    runCount: row.run_count,
    latestRun: latestRun(row),
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    trashedAt: row.trashed_at ?? undefined,
  };
}
