import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { badInput } from '../model/errors.ts';
import type { RunOptions, RunRequest } from '../model/options.ts';
import { resolveOptions } from '../model/resolve-options.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import type { Scenario } from '../model/scenario.ts';
import { insertRun, solvableScenario, untrashedScenario } from './new-runs.ts';
import type { ExperimentKind } from './records/experiment.ts';
import { packSnapshot, storeSnapshot, type PackedSnapshot } from './snapshots.ts';
import type { Connection } from './storage/connection.ts';

export interface ExperimentMember {
  /** Small JSON that says which of the experiment's runs this is. */
  point: unknown;
  request: RunRequest;
  /** What to solve in place of the experiment's scenario. */
  scenario?: Scenario;
}

export interface NewExperiment {
  scenarioId: string;
  kind: ExperimentKind;
  name: string;
  spec: unknown;
  members: ExperimentMember[];
}

interface PreparedMember {
  point: unknown;
  options: RunOptions;
  snapshotName: string;
  currency: string;
  snapshot?: PackedSnapshot;
}

function prepare(
  base: Scenario,
  { point, request, scenario: own }: ExperimentMember,
): PreparedMember {
  const scenario = own ? parseScenario(own) : base;
  return {
    point,
    options: resolveOptions(scenario, request),
    snapshotName: scenario.name,
    currency: scenario.currency,
    snapshot: own && packSnapshot(scenario),
  };
}

/** Stores an experiment with its runs queued, and returns its id. */
export async function queueExperiment(
  connection: Connection,
  { scenarioId, kind, name, spec, members }: NewExperiment,
): Promise<string> {
  if (members.length === 0) throw badInput(`A ${kind} needs at least one run.`);
  const { scenario, snapshotId: storedId } = solvableScenario(connection, scenarioId);
  const { updated_at: startedFrom } = untrashedScenario(connection, scenarioId);
  // Hundreds of large scenarios take seconds to pack: other calls are answered in between.
  const prepared: PreparedMember[] = [];
  for (const member of members) {
    prepared.push(prepare(scenario, member));
    await setImmediate();
  }

  const id = randomUUID();
  connection.write(() => {
    const row = untrashedScenario(connection, scenarioId);
    // An edit made meanwhile may have dropped the snapshot.
    const isUnedited = row.snapshot_id === storedId && row.updated_at === startedFrom;
    const sourceId = isUnedited ? storedId : storeSnapshot(connection, packSnapshot(scenario));
    connection.run(
      `INSERT INTO experiments (id, kind, name, spec, scenario_id, snapshot_id, snapshot_name,
         created_at)
       VALUES (:id, :kind, :name, :spec, :scenarioId, :sourceId, :snapshotName, :now)`,
      {
        id,
        kind,
        name,
        spec: JSON.stringify(spec),
        scenarioId,
        sourceId,
        snapshotName: scenario.name,
        now: new Date().toISOString(),
      },
    );
    for (const { point, options, snapshot, snapshotName, currency } of prepared) {
      const snapshotId = snapshot ? storeSnapshot(connection, snapshot) : sourceId;
      const subject = { scenarioId, sourceId, snapshotId, snapshotName, currency };
      insertRun(connection, subject, options, { experimentId: id, point });
    }
  });
  return id;
}
