import { badInput } from '../model/errors.ts';
import type { RunRequest } from '../model/options.ts';
import { resolveOptions } from '../model/resolve-options.ts';
import type { Result } from '../model/result.ts';
import type { TracePoint } from '../model/trace.ts';
import { announceRuns } from './announce.ts';
import { loadAttachments } from './attachments.ts';
import { insertRun, solvableScenario, untrashedScenario } from './new-runs.ts';
import type { FinishedRun, RunFilter, RunRecord, RunState, RunSummary } from './records/run.ts';
import { runRow, runSummaries } from './run-rows.ts';
import { dropUnusedSnapshots, loadSnapshot } from './snapshots.ts';
import { stopRuns } from './stop-runs.ts';
import type { Connection } from './storage/connection.ts';
import { unpack } from './storage/documents.ts';

const WHY_NO_RESULT: Record<RunState, string> = {
  queued: 'it is still waiting its turn',
  running: 'it is still being solved',
  finished: 'it is missing from the library',
  failed: 'it failed',
  cancelled: 'it was cancelled before it had a plan',
  interrupted: 'it was interrupted',
};

export class RunStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  list(filter: RunFilter = {}): RunSummary[] {
    return runSummaries(this.#connection, filter);
  }

  get(id: string): RunRecord {
    return this.#connection.read(() => {
      const row = runRow(this.#connection, id);
      return {
        ...this.#summary(id),
        scenario: loadSnapshot(this.#connection, row.snapshot_id, row.snapshot_name),
        options: JSON.parse(row.options),
        productVersion: row.product_version,
        result: row.state === 'finished' ? this.result(id) : undefined,
        attachments: loadAttachments(this.#connection, id),
      };
    });
  }

  getFinished(id: string): FinishedRun {
    const run = this.get(id);
    return { ...run, result: run.result ?? this.result(id) };
  }

  /** Throws, with the reason, where the run has none. */
  result(id: string): Result {
    const { number, state } = runRow(this.#connection, id);
    const document = this.#document('results', id);
    if (!document) throw badInput(`Run ${number} has no result: ${WHY_NO_RESULT[state]}.`);
    return unpack(document, `The result of run ${number}`);
  }

  /** Empty until the run has ended. */
  trace(id: string): TracePoint[] {
    const { number } = runRow(this.#connection, id);
    const document = this.#document('traces', id);
    return document ? unpack(document, `The trace of run ${number}`) : [];
  }

  /** Queues a run of the scenario as it is now, unless its options are refused. */
  add(scenarioId: string, request: RunRequest): RunSummary {
    return this.#connection.write(() => {
      const { snapshotId, scenario } = solvableScenario(this.#connection, scenarioId);
      const { name: snapshotName, currency } = scenario;
      const subject = { scenarioId, sourceId: snapshotId, snapshotId, snapshotName, currency };
      const options = resolveOptions(scenario, request);
      return this.#summary(insertRun(this.#connection, subject, options));
    });
  }

  /** Queues a run of its own with the same options, on the scenario as it was. */
  repeat(id: string): RunSummary {
    return this.#connection.write(() => {
      const row = runRow(this.#connection, id);
      const subject = {
        scenarioId: untrashedScenario(this.#connection, row.scenario_id).id,
        // Outside its sweep, a point is simply another state of the scenario.
        sourceId: row.snapshot_id,
        snapshotId: row.snapshot_id,
        snapshotName: row.snapshot_name,
        currency: row.currency,
      };
      return this.#summary(insertRun(this.#connection, subject, JSON.parse(row.options)));
    });
  }

  stop(id: string): void {
    stopRuns(this.#connection, [runRow(this.#connection, id).id]);
  }

  delete(ids: string[]): void {
    this.#connection.write(() => {
      announceRuns(this.#connection, ids);
      for (const id of new Set(ids)) {
        const { number, experiment_id } = runRow(this.#connection, id);
        if (experiment_id !== null) {
          throw badInput(`Run ${number} belongs to a study or a sweep. Delete that as a whole.`);
        }
        this.#connection.run('DELETE FROM runs WHERE id = :id', { id });
      }
      dropUnusedSnapshots(this.#connection);
    });
  }

  #summary(id: string): RunSummary {
    return this.list({ ids: [id] })[0];
  }

  #document(table: 'results' | 'traces', id: string): Uint8Array | undefined {
    const sql = `SELECT document FROM ${table} WHERE run_id = :id`;
    return this.#connection.get<{ document: Uint8Array }>(sql, { id })?.document;
  }
}
