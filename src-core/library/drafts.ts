import type { ScenarioDraft } from './records/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { pack, unpack } from './storage/documents.ts';

export function loadDraft(connection: Connection, id: string): ScenarioDraft | undefined {
  const row = connection.get<{ document: Uint8Array }>(
    'SELECT document FROM drafts WHERE scenario_id = :id',
    { id },
  );
  return row && unpack(row.document, 'The draft of this scenario');
}

export function storeDraft(connection: Connection, id: string, draft: object): void {
  connection.run('INSERT OR REPLACE INTO drafts (scenario_id, document) VALUES (:id, :document)', {
    id,
    document: pack(draft),
  });
}

export function dropDraft(connection: Connection, id: string): void {
  connection.run('DELETE FROM drafts WHERE scenario_id = :id', { id });
}
