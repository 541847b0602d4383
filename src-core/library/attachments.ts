import { announceRuns } from './announce.ts';
import { runRow } from './run-rows.ts';
import type { Connection } from './storage/connection.ts';
import { pack, unpack } from './storage/documents.ts';

export function loadAttachments(connection: Connection, runId: string): Record<string, unknown> {
  const rows = connection.all<{ kind: string; document: Uint8Array }>(
    'SELECT kind, document FROM attachments WHERE run_id = :runId',
    { runId },
  );
  return Object.fromEntries(
    rows.map(({ kind, document }) => [kind, unpack(document, `The ${kind} of this run`)]),
  );
}

/** What is worked out from a run later, such as its simulation. The run itself stays as it is. */
export class AttachmentStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Replaces the run's attachment of this kind. Lists show its `figures`. */
  put(runId: string, kind: string, data: unknown, figures?: object): void {
    const document = pack(data);
    this.#connection.write(() => {
      const { id } = runRow(this.#connection, runId);
      this.#connection.run(
        `INSERT OR REPLACE INTO attachments (run_id, kind, figures, document)
         VALUES (:id, :kind, :figures, :document)`,
        { id, kind, figures: JSON.stringify(figures), document },
      );
      announceRuns(this.#connection, [id]);
    });
  }
}
