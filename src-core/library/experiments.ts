import { announceRuns } from './announce.ts';
import { experimentRow, experimentRows, toExperimentSummary } from './experiment-rows.ts';
import { queueExperiment, type NewExperiment } from './new-experiment.ts';
import { untrashedScenario } from './new-runs.ts';
import type {
  ExperimentFilter,
  ExperimentRecord,
  ExperimentSummary,
} from './records/experiment.ts';
import { runSummaries } from './run-rows.ts';
import { dropUnusedSnapshots, loadSnapshot } from './snapshots.ts';
import { stopRuns } from './stop-runs.ts';
import type { Connection } from './storage/connection.ts';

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
  async add(experiment: NewExperiment): Promise<ExperimentSummary> {
    const id = await queueExperiment(this.#connection, experiment);
    return toExperimentSummary(experimentRow(this.#connection, id));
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

  #runIds(experimentId: string): string[] {
    const { id } = experimentRow(this.#connection, experimentId);
    return this.#connection.ids('SELECT id FROM runs WHERE experiment_id = :id', { id });
  }
}
