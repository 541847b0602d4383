import type { PlainError } from '../model/errors.ts';
import type { RunOptions } from '../model/options.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import type { TracePoint } from '../model/trace.ts';
import { announceRuns } from './announce.ts';
import { PRODUCT_VERSION } from './product-version.ts';
import { runFigures } from './run-figures.ts';
import { runRow } from './run-rows.ts';
import { loadSnapshot } from './snapshots.ts';
import type { Connection } from './storage/connection.ts';
import { pack } from './storage/documents.ts';

/** A run that was under way this often when the app died may be the cause, and is not retried. */
const MAX_CRASHES = 3;

export type Ending =
  | { state: 'finished'; result: Result }
  | { state: 'failed'; error: PlainError }
  | { state: 'cancelled' };

/** `withdrawn`: the run was deleted, cancelled outright or replaced, and its outcome is not wanted. */
export type Standing = 'wanted' | 'stop' | 'withdrawn';

/** The runs as work to be done: which process solves each, and how each ends. */
export class JobBoard {
  readonly #connection: Connection;
  readonly #owner: string;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#owner = connection.folder.presence.id;
  }

  /** This process's next run. A run on its own goes before an experiment's. */
  next(): string | undefined {
    return this.#connection.ids(
      `SELECT id FROM runs WHERE state = 'queued' AND owner = :owner
       ORDER BY experiment_id IS NOT NULL, number LIMIT 1`,
      { owner: this.#owner },
    )[0];
  }

  /** Marks the next run as running. */
  claimNext(): string | undefined {
    // Most looks find nothing, and need not take the write lock.
    if (!this.next()) return undefined;
    return this.#connection.write(() => {
      const claimed = this.#connection.ids(
        `UPDATE runs SET state = 'running', started_at = :now, product_version = :version
         WHERE id = :id RETURNING id`,
        { id: this.next(), now: new Date().toISOString(), version: PRODUCT_VERSION },
      );
      announceRuns(this.#connection, claimed);
      return claimed[0];
    });
  }

  input(id: string): { scenario: Scenario; request: RunOptions } {
    const row = runRow(this.#connection, id);
    const scenario = loadSnapshot(this.#connection, row.snapshot_id, row.snapshot_name);
    return { scenario, request: JSON.parse(row.options) };
  }

  standing(id: string): Standing {
    const row = this.#connection.get<{ stop_requested: number }>(
      `SELECT stop_requested FROM runs WHERE id = :id AND state = 'running' AND owner = :owner`,
      { id, owner: this.#owner },
    );
    if (!row) return 'withdrawn';
    return row.stop_requested ? 'stop' : 'wanted';
  }

  end(id: string, ending: Ending, trace: TracePoint[]): void {
    this.#connection.write(() => {
      if (this.standing(id) === 'withdrawn') return;
      const result = ending.state === 'finished' ? ending.result : undefined;
      if (result) this.#store('results', id, result);
      this.#store('traces', id, trace);
      this.#connection.run(
        `UPDATE runs SET state = :state, owner = NULL, figures = :figures, error = :error,
           ended_at = :now
         WHERE id = :id`,
        {
          id,
          state: ending.state,
          figures: result && JSON.stringify(runFigures(result)),
          error: ending.state === 'failed' ? JSON.stringify(ending.error) : null,
          now: new Date().toISOString(),
        },
      );
      announceRuns(this.#connection, [id]);
    });
  }

  /** Before a quit: interrupts this process's own runs, and leaves its experiments to the next. */
  release(): void {
    this.#connection.write(() => this.#handOver(this.#owner, null));
  }

  /** Does the same for processes that have died, and takes their experiments over. */
  recover(): void {
    const { presence } = this.#connection.folder;
    const owners = this.#connection.all<{ owner: string | null }>(
      `SELECT DISTINCT owner FROM runs WHERE state IN ('queued', 'running')`,
    );
    for (const { owner } of owners) {
      if (owner !== null && presence.isAlive(owner)) continue;
      this.#connection.write(() => {
        this.#connection.run(
          `UPDATE runs SET crashes = crashes + 1 WHERE state = 'running' AND owner = :owner`,
          { owner },
        );
        this.#handOver(owner, this.#owner);
      });
    }
  }

  #handOver(owner: string | null, heir: string | null): void {
    const interrupted = this.#connection.ids(
      `UPDATE runs SET state = 'interrupted', owner = NULL
       WHERE state IN ('queued', 'running') AND owner IS :owner
         AND (experiment_id IS NULL OR crashes >= ${MAX_CRASHES})
       RETURNING id`,
      { owner },
    );
    const requeued = this.#connection.ids(
      `UPDATE runs SET state = 'queued', owner = :heir, started_at = NULL
       WHERE state IN ('queued', 'running') AND owner IS :owner
       RETURNING id`,
      { owner, heir },
    );
    announceRuns(this.#connection, [...interrupted, ...requeued]);
  }

  #store(table: 'results' | 'traces', id: string, document: unknown): void {
    this.#connection.run(`INSERT INTO ${table} (run_id, document) VALUES (:id, :document)`, {
      id,
      document: pack(document),
    });
  }
}
