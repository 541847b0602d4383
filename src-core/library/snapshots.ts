import { createHash } from 'node:crypto';
import type { Scenario } from '../model/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { packJson, unpack } from './storage/documents.ts';

/** A scenario's content without its name, ready to be stored. */
export interface PackedSnapshot {
  hash: string;
  document: Uint8Array;
}

/** Parsing puts a scenario's fields in one order, so equal scenarios get equal hashes. */
export function packSnapshot(parsed: Scenario): PackedSnapshot {
  const json = JSON.stringify({ ...parsed, name: '' });
  return { hash: createHash('sha256').update(json).digest('hex'), document: packJson(json) };
}

/** Stores it once however many refer to it, and returns its id. */
export function storeSnapshot(connection: Connection, { hash, document }: PackedSnapshot): number {
  connection.run('INSERT OR IGNORE INTO snapshots (hash, document) VALUES (:hash, :document)', {
    hash,
    document,
  });
  const sql = 'SELECT id FROM snapshots WHERE hash = :hash';
  return connection.all<{ id: number }>(sql, { hash })[0].id;
}

export function loadSnapshot(connection: Connection, id: number, name: string): Scenario {
  const [{ document }] = connection.all<{ document: Uint8Array }>(
    'SELECT document FROM snapshots WHERE id = :id',
    { id },
  );
  return { ...unpack<Scenario>(document, `The scenario "${name}"`), name };
}

export function dropUnusedSnapshots(connection: Connection): void {
  connection.run(`
    DELETE FROM snapshots WHERE id IN (
      SELECT id FROM snapshots
      EXCEPT SELECT snapshot_id FROM scenarios
      EXCEPT SELECT snapshot_id FROM experiments
      EXCEPT SELECT snapshot_id FROM runs
      EXCEPT SELECT source_id FROM runs)`);
}
