import { randomUUID } from 'node:crypto';
import { badInput } from '../model/errors.ts';
import { resolveOptions, type RunRequest } from '../model/options.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import type { Scenario } from '../model/scenario.ts';
import { announceRuns } from './announce.ts';
import { experimentRow, experimentRows, toExperimentSummary } from './experiment-rows.ts';
import { currentSubject, insertRun, untrashedScenario, type RunSubject } from './new-runs.ts';
import type {
  ExperimentFilter,
  ExperimentKind,
  ExperimentRecord,
  ExperimentSummary,
} from './records/experiment.ts';
import { runSummaries } from './run-rows.ts';
import { dropUnusedSnapshots, loadSnapshot, storeSnapshot } from './snapshots.ts';
import { stopRuns } from './stop-runs.ts';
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

/** Studies and sweeps: sets of runs that are queued, stopped, resumed and deleted together. */
export class ExperimentStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  list(filter: ExperimentFilter = {}): ExperimentSummary[] {
    return experimentRows(this.#connection, filter).map(toExperimentSummary);
  }

  get(id: string): ExperimentRecord {
    return this.#connection.read(() => {
      const row = experimentRow(this.#connection, id);
      return {
        ...toExperimentSummary(row),
        scenario: loadSnapshot(this.#connection, row.snapshot_id, row.snapshot_name),
        runs: runSummaries(this.#connection, { experimentId: id }).reverse(),
      };
    });
  }

  /** Queues every member, or none if one's scenario or options are refused. */
  add({ scenarioId, kind, name, spec, members }: NewExperiment): ExperimentSummary {
    if (members.length === 0) throw badInput(`A ${kind} needs at least one run.`);
    const id = randomUUID();
    return this.#connection.write(() => {
      const base = currentSubject(this.#connection, scenarioId);
      this.#connection.run(
        `INSERT INTO experiments (id, kind, name, spec, scenario_id, snapshot_id, snapshot_name,
           created_at)
         VALUES (:id, :kind, :name, :spec, :scenarioId, :snapshotId, :snapshotName, :now)`,
        {
          ...base.subject,
          id,
          kind,
          name,
          spec: JSON.stringify(spec),
          now: new Date().toISOString(),
        },
      );
      for (const { point, request, scenario: own } of members) {
        const { subject, scenario } = own ? this.#vary(base.subject, own) : base;
        const options = resolveOptions(scenario, request);
        insertRun(this.#connection, subject, options, { experimentId: id, point });
      }
      return toExperimentSummary(experimentRow(this.#connection, id));
    });
  }

  stop(id: string): void {
    this.#connection.write(() => stopRuns(this.#connection, this.#runIds(id)));
  }

  resume(id: string): void {
    this.#connection.write(() => {
      untrashedScenario(this.#connection, experimentRow(this.#connection, id).scenario_id);
      const runIds = this.#connection.ids(
        `UPDATE runs SET state = 'queued', owner = :owner, crashes = 0, error = NULL,
           started_at = NULL, ended_at = NULL
         WHERE experiment_id = :id AND state IN ('failed', 'cancelled', 'interrupted')
         RETURNING id`,
        { id, owner: this.#connection.folder.presence.id },
      );
      this.#connection.run(
        'DELETE FROM traces WHERE run_id IN (SELECT value FROM json_each(:runIds))',
        { runIds: JSON.stringify(runIds) },
      );
      announceRuns(this.#connection, runIds);
    });
  }

  delete(id: string): void {
    this.#connection.write(() => {
      announceRuns(this.#connection, this.#runIds(id));
      this.#connection.run('DELETE FROM experiments WHERE id = :id', { id });
      dropUnusedSnapshots(this.#connection);
    });
  }

  #vary(base: RunSubject, document: Scenario): { subject: RunSubject; scenario: Scenario } {
    const scenario = parseScenario(document);
    const snapshotId = storeSnapshot(this.#connection, scenario);
    const { name: snapshotName, currency } = scenario;
    return { subject: { ...base, snapshotId, snapshotName, currency }, scenario };
  }

  #runIds(experimentId: string): string[] {
    const { id } = experimentRow(this.#connection, experimentId);
    return this.#connection.ids('SELECT id FROM runs WHERE experiment_id = :id', { id });
  }
}
