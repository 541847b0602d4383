import { randomUUID } from 'node:crypto';
import { badInput } from '../model/errors.ts';
import type { RunOptions } from '../model/options.ts';
import type { Scenario } from '../model/scenario.ts';
import { announceRuns } from './announce.ts';
import { PRODUCT_VERSION } from './product-version.ts';
import { scenarioRow, type ScenarioRow } from './scenario-rows.ts';
import { loadSnapshot } from './snapshots.ts';
import type { Connection } from './storage/connection.ts';

/** What a run is to solve, and which state of which scenario that came from. */
export interface RunSubject {
  scenarioId: string;
  sourceId: number;
  snapshotId: number;
  snapshotName: string;
  currency: string;
}

interface Membership {
  experimentId: string;
  point: unknown;
}

export function untrashedScenario(connection: Connection, scenarioId: string): ScenarioRow {
  const row = scenarioRow(connection, scenarioId);
  if (row.trashed_at !== null) {
    throw badInput(`"${row.name}" is in the trash. Restore it to solve it.`);
  }
  return row;
}

/** A scenario as it is now. With a draft it is refused: the run would not be of what the user sees. */
export function solvableScenario(
  connection: Connection,
  scenarioId: string,
): { snapshotId: number; scenario: Scenario } {
  return connection.read(() => {
    const { name, snapshot_id, has_draft } = untrashedScenario(connection, scenarioId);
    if (has_draft) {
      throw badInput(`"${name}" has errors in the editor. Mend them or undo them to solve it.`);
    }
    return { snapshotId: snapshot_id, scenario: loadSnapshot(connection, snapshot_id, name) };
  });
}

/** Queues a run for this process to solve, and returns its id. */
export function insertRun(
  connection: Connection,
  subject: RunSubject,
  options: RunOptions,
  membership?: Membership,
): string {
  const id = randomUUID();
  const { market, engine, flows, planFor, seed } = options;
  connection.run(
    `INSERT INTO runs (id, scenario_id, source_id, snapshot_id, snapshot_name, currency,
       experiment_id, point, market, engine, flows, plan_for, seed, state, owner, product_version,
       created_at, options)
     VALUES (:id, :scenarioId, :sourceId, :snapshotId, :snapshotName, :currency,
       :experimentId, :point, :market, :engine, :flows, :planFor, :seed, 'queued', :owner, :version,
       :now, :options)`,
    {
      id,
      ...subject,
      experimentId: membership?.experimentId,
      point: JSON.stringify(membership?.point),
      market,
      engine,
      flows,
      planFor,
      seed,
      owner: connection.folder.presence.id,
      version: PRODUCT_VERSION,
      now: new Date().toISOString(),
      options: JSON.stringify(options),
    },
  );
  announceRuns(connection, [id]);
  return id;
}
