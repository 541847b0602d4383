import { createHash } from 'node:crypto';
import type { Scenario } from '../model/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { packJson, unpack } from './storage/documents.ts';

/** Stores a parsed scenario once however many refer to it, and returns its id. The name is left out. */
export function storeSnapshot(connection: Connection, scenario: Scenario): number {
  const json = JSON.stringify({ ...scenario, name: '' });
  const hash = createHash('sha256').update(json).digest('hex');
  const find = (): number | undefined =>
    connection.get<{ id: number }>('SELECT id FROM snapshots WHERE hash = :hash', { hash })?.id;
  const known = find();
  if (known !== undefined) return known;
  const document = packJson(json);
  connection.run('INSERT INTO snapshots (hash, document) VALUES (:hash, :document)', {
    hash,
    document,
  });
  return find() as number;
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
