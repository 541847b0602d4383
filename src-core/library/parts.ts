import { createHash } from 'node:crypto';
import { totalTrips, type DemandRow, type ObservedDay } from '../model/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { packJson, unpack } from './storage/documents.ts';

/** A scenario's long lists. They and its map are stored in parts, which snapshots share. */
export const LONG_LISTS = ['distanceKm', 'demand', 'history', 'backdrop'] as const;

export type LongList = (typeof LONG_LISTS)[number];
export type PartField = LongList | 'map';

/** The mean length of a part of the demand. */
const ROWS_A_PART = 2048;

/** What is known of a part without reading it. */
interface Facts {
  count: number;
  /** Whether a part would end here even if more items followed. */
  isClosed: boolean;
  trips?: number;
  date?: string;
}

export interface Part extends Facts {
  field: PartField;
  hash: string;
  /** Absent where the part is stored already. */
  document?: Uint8Array;
}

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** A row's place and not its number decides, so that deleting one leaves the other parts as they are. */
function endsDemandPart(row?: Partial<DemandRow> | null): boolean {
  const place = `${row?.from} ${row?.to} ${row?.step}`;
  // FNV-1a, whose upper bits are the well mixed ones.
  let hash = 0x811c9dc5;
  for (let index = 0; index < place.length; index++) {
    hash = Math.imul(hash ^ place.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 16) % ROWS_A_PART === 0;
}

/** Equal lists are cut alike, however they came about. The item need not be valid. */
export function endsPart(field: PartField, item: unknown): boolean {
  return field === 'history' || (field === 'demand' && endsDemandPart(item as DemandRow));
}

function packPart(field: PartField, items: unknown[], known?: Map<string, Part>): Part {
  const json = JSON.stringify(items);
  const hash = hashOf(field + json);
  return (
    known?.get(hash) ?? {
      field,
      hash,
      document: packJson(json),
      count: items.length,
      isClosed: endsPart(field, items.at(-1)),
      trips: field === 'demand' ? totalTrips(items as DemandRow[]) : undefined,
      date: field === 'history' ? (items[0] as ObservedDay).date : undefined,
    }
  );
}

/** Cuts valid items into parts. Those among `known`, by hash, are not compressed again. */
export function packParts(field: PartField, items: unknown[], known?: Map<string, Part>): Part[] {
  const parts: Part[] = [];
  let start = 0;
  for (let end = 1; end <= items.length; end++) {
    if (end < items.length && !endsPart(field, items[end - 1])) continue;
    parts.push(packPart(field, items.slice(start, end), known));
    start = end;
  }
  return parts;
}

export function storeParts(connection: Connection, snapshotId: number, parts: Part[]): void {
  for (const [position, { field, hash, document, ...facts }] of parts.entries()) {
    if (document) {
      connection.run(
        `INSERT OR IGNORE INTO parts (hash, field, facts, document)
         VALUES (:hash, :field, :facts, :document)`,
        { hash, field, facts: JSON.stringify(facts), document },
      );
    }
    connection.run(
      `INSERT INTO snapshot_parts (snapshot_id, position, part_id)
       VALUES (:snapshotId, :position, (SELECT id FROM parts WHERE hash = :hash))`,
      { snapshotId, position, hash },
    );
  }
}

/** In order, and without their documents. */
export function partsOf(connection: Connection, snapshotId: number): Part[] {
  const rows = connection.all<{ field: PartField; hash: string; facts: string }>(
    `SELECT field, hash, facts FROM snapshot_parts JOIN parts ON parts.id = part_id
     WHERE snapshot_id = :snapshotId ORDER BY position`,
    { snapshotId },
  );
  return rows.map(({ facts, ...part }) => ({ ...part, ...(JSON.parse(facts) as Facts) }));
}

export function loadPart(connection: Connection, { hash }: Part, scenarioName: string): unknown[] {
  const sql = 'SELECT document FROM parts WHERE hash = :hash';
  const [{ document }] = connection.all<{ document: Uint8Array }>(sql, { hash });
  return unpack(document, `The scenario "${scenarioName}"`);
}

export function dropUnusedParts(connection: Connection): void {
  connection.run(
    'DELETE FROM parts WHERE NOT EXISTS (SELECT 1 FROM snapshot_parts WHERE part_id = parts.id)',
  );
}
