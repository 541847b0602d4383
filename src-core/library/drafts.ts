import { applyEdit, type DocumentEdit } from '../model/document-edit.ts';
import type { Scenario } from '../model/scenario.ts';
import type { ScenarioDraft } from './records/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { pack, unpack } from './storage/documents.ts';

/** A draft is kept as it came: whole, or as an edit of the last valid scenario. */
export type StoredDraft = { whole: object } | { edit: DocumentEdit };

export function loadDraft(connection: Connection, id: string): StoredDraft | undefined {
  const row = connection.get<{ document: Uint8Array; is_edit: number }>(
    'SELECT document, is_edit FROM drafts WHERE scenario_id = :id',
    { id },
  );
  if (!row) return undefined;
  const document = unpack<object>(row.document, 'The draft of this scenario');
  return row.is_edit ? { edit: document as DocumentEdit } : { whole: document };
}

export function wholeDraft(draft: StoredDraft, lastValid: Scenario): ScenarioDraft {
  return 'edit' in draft ? applyEdit(lastValid, draft.edit) : { ...draft.whole };
}

export function renamedDraft(draft: StoredDraft, name: string): StoredDraft {
  return 'edit' in draft
    ? { edit: { ...draft.edit, name: { value: name } } }
    : { whole: { ...draft.whole, name } };
}

export function storeDraft(connection: Connection, id: string, draft: StoredDraft): void {
  connection.run(
    `INSERT OR REPLACE INTO drafts (scenario_id, document, is_edit)
     VALUES (:id, :document, :isEdit)`,
    {
      id,
      document: pack('edit' in draft ? draft.edit : draft.whole),
      isEdit: Number('edit' in draft),
    },
  );
}

export function dropDraft(connection: Connection, id: string): void {
  connection.run('DELETE FROM drafts WHERE scenario_id = :id', { id });
}
