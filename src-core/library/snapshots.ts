import { isDeepStrictEqual } from 'node:util';
import { sum } from '../model/numbers.ts';
import { validateScenario } from '../model/scenario-schema.ts';
import type { Scenario } from '../model/scenario.ts';
import {
  dropUnusedParts,
  hashOf,
  loadPart,
  LONG_LISTS,
  packParts,
  partsOf,
  storeParts,
  type Part,
} from './parts.ts';
import type { ScenarioSize } from './records/scenario.ts';
import type { Connection } from './storage/connection.ts';
import { packJson, unpack } from './storage/documents.ts';

/** A scenario's content without its name, ready to be stored. */
export interface PackedSnapshot {
  hash: string;
  /** The scenario with its long lists emptied, and without its map. */
  document: Uint8Array;
  parts: Part[];
  size: ScenarioSize;
}

/**
 * `parts` take the place of the scenario's long lists and map, in that order. Parsing puts a
 * scenario's fields in one order, so equal scenarios get equal hashes.
 */
export function snapshotWith(parsed: Scenario, parts: Part[]): PackedSnapshot {
  const emptied = LONG_LISTS.filter((field) => parsed[field]).map((field) => [field, []]);
  const shell = { ...parsed, ...Object.fromEntries(emptied), name: '', map: undefined };
  const json = JSON.stringify(shell);
  const demand = parts.filter(({ field }) => field === 'demand');
  return {
    hash: hashOf(json + parts.map(({ hash }) => hash).join('')),
    document: packJson(json),
    parts,
    size: {
      stations: parsed.stations.length,
      steps: parsed.time.steps,
      demandRows: sum(demand.map(({ count }) => count)),
      trips: sum(demand.map(({ trips = 0 }) => trips)),
      operators: parsed.operators.length,
      historyDays: parts.filter(({ field }) => field === 'history').length,
    },
  };
}

/** The points of a sweep bring the same parts again and again. */
let lastParts = new Map<string, Part>();

export function packSnapshot(parsed: Scenario): PackedSnapshot {
  const parts = [
    ...LONG_LISTS.flatMap((field) => packParts(field, parsed[field] ?? [], lastParts)),
    ...packParts('map', parsed.map ? [parsed.map] : [], lastParts),
  ];
  lastParts = new Map(parts.map((part) => [part.hash, part]));
  return snapshotWith(parsed, parts);
}

function findSnapshot(connection: Connection, hash: string): number | undefined {
  return connection.get<{ id: number }>('SELECT id FROM snapshots WHERE hash = :hash', { hash })
    ?.id;
}

/** Stores it once however many refer to it, and returns its id. */
export function storeSnapshot(
  connection: Connection,
  { hash, document, parts }: PackedSnapshot,
): number {
  const known = findSnapshot(connection, hash);
  if (known !== undefined) return known;
  const [{ id }] = connection.all<{ id: number }>(
    'INSERT INTO snapshots (hash, document) VALUES (:hash, :document) RETURNING id',
    { hash, document },
  );
  storeParts(connection, id, parts);
  return id;
}

/** A snapshot without what its parts hold. */
export function loadShell(connection: Connection, id: number, name: string): Scenario {
  const sql = 'SELECT document FROM snapshots WHERE id = :id';
  const [{ document }] = connection.all<{ document: Uint8Array }>(sql, { id });
  return { ...unpack<Scenario>(document, `The scenario "${name}"`), name };
}

export function loadSnapshot(connection: Connection, id: number, name: string): Scenario {
  const scenario = loadShell(connection, id, name);
  for (const [field, parts] of Map.groupBy(partsOf(connection, id), (part) => part.field)) {
    const items = parts.flatMap((part) => loadPart(connection, part, name));
    Object.assign(scenario, { [field]: field === 'map' ? items[0] : items });
  }
  return scenario;
}

/**
 * The id of this content stored in parts. A library of version 1 stored snapshots whole: such a one
 * is split in place, so that its runs still know it for the scenario's present state.
 */
export function splitSnapshot(connection: Connection, id: number, name: string): number {
  if (connection.get('SELECT 1 FROM snapshot_parts WHERE snapshot_id = :id', { id })) return id;
  const stored = loadShell(connection, id, name);
  // Parsing may put the same fields in another order than the release that stored them did.
  const { value: parsed } = validateScenario(stored);
  const isSame = parsed && isDeepStrictEqual(parsed, stored);
  const { hash, document, parts } = packSnapshot(isSame ? parsed : stored);
  const known = findSnapshot(connection, hash);
  if (known !== undefined) return known;
  const sql = 'UPDATE snapshots SET hash = :hash, document = :document WHERE id = :id';
  connection.run(sql, { id, hash, document });
  storeParts(connection, id, parts);
  return id;
}

export function dropUnusedSnapshots(connection: Connection): void {
  connection.run(`
    DELETE FROM snapshots WHERE id IN (
      SELECT id FROM snapshots
      EXCEPT SELECT snapshot_id FROM scenarios
      EXCEPT SELECT snapshot_id FROM experiments
      EXCEPT SELECT snapshot_id FROM runs
      EXCEPT SELECT source_id FROM runs)`);
  dropUnusedParts(connection);
}
