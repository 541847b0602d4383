import { createHash } from 'node:crypto';
import type { StreetMap } from '../model/geography.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { packJson, unpack } from './storage/documents.ts';

interface Packed {
  hash: string;
  document: Uint8Array;
}

/** A scenario's content without its name, ready to be stored. Its map is stored apart, and once. */
export interface PackedSnapshot extends Packed {
  map?: Packed;
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** The points of a sweep, and the saves of an editor, bring the same map again and again. */
let lastMap: Packed | undefined;

function packMap(map: StreetMap): Packed {
  const json = JSON.stringify(map);
  const hash = hashOf(json);
  if (lastMap?.hash !== hash) lastMap = { hash, document: packJson(json) };
  return lastMap;
}

/** Parsing puts a scenario's fields in one order, so equal scenarios get equal hashes. */
export function packSnapshot(parsed: Scenario): PackedSnapshot {
  const json = JSON.stringify({ ...parsed, name: '', map: undefined });
  const map = parsed.map && packMap(parsed.map);
  return { hash: hashOf(json + (map?.hash ?? '')), document: packJson(json), map };
}

function idOf(connection: Connection, table: 'maps' | 'snapshots', hash: string): number {
  const sql = `SELECT id FROM ${table} WHERE hash = :hash`;
  return connection.all<{ id: number }>(sql, { hash })[0].id;
}

function storeMap(connection: Connection, { hash, document }: Packed): number {
  const sql = 'INSERT OR IGNORE INTO maps (hash, document) VALUES (:hash, :document)';
  connection.run(sql, { hash, document });
  return idOf(connection, 'maps', hash);
}

/** Stores it once however many refer to it, and returns its id. */
export function storeSnapshot(
  connection: Connection,
  { hash, document, map }: PackedSnapshot,
): number {
  connection.run(
    'INSERT OR IGNORE INTO snapshots (hash, document, map_id) VALUES (:hash, :document, :mapId)',
    { hash, document, mapId: map && storeMap(connection, map) },
  );
  return idOf(connection, 'snapshots', hash);
}

export function loadSnapshot(connection: Connection, id: number, name: string): Scenario {
  const [{ document, map }] = connection.all<{ document: Uint8Array; map: Uint8Array | null }>(
    `SELECT s.document, m.document AS map FROM snapshots s
     LEFT JOIN maps m ON m.id = s.map_id WHERE s.id = :id`,
    { id },
  );
  const scenario = { ...unpack<Scenario>(document, `The scenario "${name}"`), name };
  return map ? { ...scenario, map: unpack(map, `The map of "${name}"`) } : scenario;
}

export function dropUnusedSnapshots(connection: Connection): void {
  connection.run(`
    DELETE FROM snapshots WHERE id IN (
      SELECT id FROM snapshots
      EXCEPT SELECT snapshot_id FROM scenarios
      EXCEPT SELECT snapshot_id FROM experiments
      EXCEPT SELECT snapshot_id FROM runs
      EXCEPT SELECT source_id FROM runs)`);
  connection.run(
    'DELETE FROM maps WHERE NOT EXISTS (SELECT 1 FROM snapshots WHERE map_id = maps.id)',
  );
}
