// Applies an edit to a stored scenario, reading and checking only the parts that it touches.
import {
  applyEdit,
  assertWithin,
  overlaps,
  type DocumentEdit,
  type Stretch,
} from '../model/document-edit.ts';
import type { Problem } from '../model/errors.ts';
import { sum } from '../model/numbers.ts';
import { validateScenario } from '../model/scenario-schema.ts';
import type { Scenario } from '../model/scenario.ts';
import {
  endsPart,
  loadPart,
  LONG_LISTS,
  packParts,
  partsOf,
  type LongList,
  type Part,
} from './parts.ts';
import { loadShell, snapshotWith, type PackedSnapshot } from './snapshots.ts';
import type { Connection } from './storage/connection.ts';

/** A stored part that stays as it is, or items that have to be checked and stored. */
type Piece = Part | unknown[];

export interface EditedSnapshot {
  problems: Problem[];
  /** Where there are no problems. */
  valid?: Pick<Scenario, 'name' | 'currency'> & { snapshot: PackedSnapshot };
}

/** Trips that were valid stay so while their stations remain and the day's steps are the same. */
function keepsTripsValid(before: Scenario, { stations, time }: Partial<Scenario>): boolean {
  if (!Array.isArray(stations)) return false;
  const ids = new Set(stations.map((station) => station?.id));
  return (
    before.stations.every(({ id }) => ids.has(id)) &&
    time?.steps === before.time.steps &&
    time.stepMinutes === before.time.stepMinutes
  );
}

/** As little as the scenario's other rules need of a part that is valid in itself. */
function standIn({ field, count, date }: Part): unknown[] {
  if (field === 'history') return [{ date, demand: [] }];
  if (field === 'distanceKm') return Array(count).fill(Array(count).fill(0));
  return [];
}

const itemsToCheck = (piece: Piece): unknown[] => (Array.isArray(piece) ? piece : standIn(piece));

/** A part stays only where cutting the new list afresh would make the same part. */
function piecesOf(
  parts: Part[],
  stretches: Stretch[],
  mayStay: boolean,
  load: (part: Part) => unknown[],
): Piece[] {
  assertWithin(stretches, sum(parts.map(({ count }) => count)));
  const pieces: Piece[] = [];

  function addItems(items: unknown[]): void {
    const last = pieces.at(-1);
    if (Array.isArray(last)) for (const item of items) last.push(item);
    else if (items.length > 0) pieces.push([...items]);
  }

  for (const stretch of stretches) {
    if ('items' in stretch) {
      addItems(stretch.items);
      continue;
    }
    for (const [part, start, end] of overlaps(parts, ({ count }) => count, stretch)) {
      const last = pieces.at(-1);
      const startsAlike = !Array.isArray(last) || endsPart(part.field, last.at(-1));
      const endsAlike = part.isClosed || stretch === stretches.at(-1);
      if (mayStay && end - start === part.count && startsAlike && endsAlike) pieces.push(part);
      else addItems(load(part).slice(start, end));
    }
  }
  return pieces;
}

/** For each item that is checked, its index in the whole list. */
function placesIn(pieces: Piece[]): number[] {
  let offset = 0;
  return pieces.flatMap((piece) => {
    const start = offset;
    offset += Array.isArray(piece) ? piece.length : piece.count;
    return itemsToCheck(piece).map((_, index) => start + index);
  });
}

function placeProblems(problems: Problem[], lists: Map<LongList, Piece[]>): Problem[] {
  const places = new Map<unknown, number[]>();
  for (const [field, pieces] of lists) places.set(field, placesIn(pieces));
  return problems.map(({ path, message }) => {
    const place = places.get(path[0])?.[Number(path[1])];
    return { path: place === undefined ? path : path.with(1, place), message };
  });
}

/** `checked` are the pieces' items after parsing. */
function partsFrom(field: LongList, pieces: Piece[], checked: unknown[]): Part[] {
  let offset = 0;
  return pieces.flatMap((piece) => {
    const start = offset;
    offset += itemsToCheck(piece).length;
    return Array.isArray(piece) ? packParts(field, checked.slice(start, offset)) : piece;
  });
}

/** Gives what saving the whole edited scenario would. The snapshot must be stored in parts. */
export function editSnapshot(
  connection: Connection,
  snapshotId: number,
  name: string,
  edit: DocumentEdit,
): EditedSnapshot {
  const before = loadShell(connection, snapshotId, name);
  const stored = Map.groupBy(partsOf(connection, snapshotId), (part) => part.field);
  const loaded = new Map<Part, unknown[]>();
  function load(part: Part): unknown[] {
    if (!loaded.has(part)) loaded.set(part, loadPart(connection, part, name));
    return loaded.get(part) ?? [];
  }

  // The long lists that the edit leaves alone or keeps stretches of. It replaces the others whole.
  const kept = LONG_LISTS.filter((field) =>
    edit[field] ? 'stretches' in edit[field] : before[field],
  );
  const rest = Object.entries(edit).filter(([field]) => !kept.includes(field as LongList));
  const document = applyEdit(before, Object.fromEntries(rest));
  const tripsMayStay = keepsTripsValid(before, document);

  const lists = new Map<LongList, Piece[]>();
  for (const field of kept) {
    const parts = stored.get(field) ?? [];
    const all = [{ from: 0, count: sum(parts.map(({ count }) => count)) }];
    const stretches = edit[field] && 'stretches' in edit[field] ? edit[field].stretches : all;
    const mayStay = tripsMayStay || (field !== 'demand' && field !== 'history');
    const pieces = piecesOf(parts, stretches, mayStay, load);
    lists.set(field, pieces);
    document[field] = pieces.flatMap(itemsToCheck);
  }

  const { value: after, problems } = validateScenario(document);
  if (!after) return { problems: placeProblems(problems, lists) };

  const listParts = LONG_LISTS.flatMap((field) => {
    const checked = after[field] ?? [];
    return partsFrom(field, lists.get(field) ?? [checked], checked);
  });
  const mapParts = edit.map ? packParts('map', after.map ? [after.map] : []) : stored.get('map');
  const snapshot = snapshotWith(after, [...listParts, ...(mapParts ?? [])]);
  return { problems, valid: { name: after.name, currency: after.currency, snapshot } };
}
