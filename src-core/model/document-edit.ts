import { z } from 'zod';
import { badInput } from './errors.ts';

const MOST_SEARCHES = 50;

const stretchSchema = z.union([
  z.strictObject({ from: z.int().min(0), count: z.int().min(1) }),
  z.strictObject({ items: z.array(z.unknown()) }),
]);

export const documentEditSchema = z.record(
  z.string(),
  z.union([
    z.strictObject({ stretches: z.array(stretchSchema) }),
    z.strictObject({ value: z.unknown().optional() }),
  ]),
);

/** Items that a list keeps, or new ones. */
export type Stretch = z.output<typeof stretchSchema>;

/** For each changed field its new value, nothing to remove it, or the stretches of its new list. */
export type DocumentEdit = z.output<typeof documentEditSchema>;

type Fields = Record<string, unknown>;

function stretchesBetween(before: unknown[], after: unknown[]): Stretch[] {
  const stretches: Stretch[] = [];
  let next = 0;
  let places: Map<unknown, number> | undefined;
  let searches = 0;

  // An index of all places costs as much as dozens of searches, and most edits need only one.
  function placeOf(item: unknown): number {
    if (before[next] === item) return next;
    if (++searches <= MOST_SEARCHES) return before.indexOf(item);
    places ??= new Map(before.map((old, index) => [old, index]));
    return places.get(item) ?? -1;
  }

  for (const item of after) {
    const from = placeOf(item);
    const last = stretches.at(-1);
    if (from < 0) {
      if (last && 'items' in last) last.items.push(item);
      else stretches.push({ items: [item] });
    } else {
      if (last && 'from' in last && last.from + last.count === from) last.count++;
      else stretches.push({ from, count: 1 });
      next = from + 1;
    }
  }
  return stretches;
}

/** Compares by identity: an editor never changes a value in place, and shares what it left alone. */
export function editBetween(before: object, after: object): DocumentEdit {
  const edit: DocumentEdit = {};
  for (const field of Object.keys({ ...before, ...after })) {
    const [old, value] = [(before as Fields)[field], (after as Fields)[field]];
    if (old === value) continue;
    const isList = Array.isArray(old) && Array.isArray(value);
    edit[field] = isList ? { stretches: stretchesBetween(old, value) } : { value };
  }
  return edit;
}

/** Refuses stretches that reach beyond a list of this length. */
export function assertWithin(stretches: Stretch[], length: number): void {
  if (stretches.every((kept) => 'items' in kept || kept.from + kept.count <= length)) return;
  throw badInput(`The edit keeps items beyond the end of a list of ${length}.`);
}

function restretch(old: unknown, stretches: Stretch[]): unknown[] {
  const list = Array.isArray(old) ? old : [];
  assertWithin(stretches, list.length);
  return stretches.flatMap((stretch) =>
    'items' in stretch ? stretch.items : list.slice(stretch.from, stretch.from + stretch.count),
  );
}

export function applyEdit(document: object, edit: DocumentEdit): Fields {
  const fields = new Map(Object.entries(document));
  for (const [field, change] of Object.entries(edit)) {
    if ('stretches' in change) fields.set(field, restretch(fields.get(field), change.stretches));
    else if (change.value === undefined) fields.delete(field);
    else fields.set(field, change.value);
  }
  return Object.fromEntries(fields);
}

function lengthOf(stretch: Stretch): number {
  return 'items' in stretch ? stretch.items.length : stretch.count;
}

/** The pieces of a row that `count` items from `from` on lie in, each with its own range of them. */
export function* overlaps<Piece>(
  pieces: Piece[],
  sizeOf: (piece: Piece) => number,
  { from, count }: { from: number; count: number },
): Generator<[piece: Piece, start: number, end: number]> {
  let offset = 0;
  for (const piece of pieces) {
    const start = Math.max(from - offset, 0);
    const end = Math.min(from + count - offset, sizeOf(piece));
    if (start < end) yield [piece, start, end];
    offset += sizeOf(piece);
  }
}

function joinStretches(first: Stretch[], second: Stretch[]): Stretch[] {
  assertWithin(
    second,
    first.reduce((length, stretch) => length + lengthOf(stretch), 0),
  );
  return second.flatMap((kept) => {
    if ('items' in kept) return kept;
    return [...overlaps(first, lengthOf, kept)].map(([stretch, start, end]) =>
      'items' in stretch
        ? { items: stretch.items.slice(start, end) }
        : { from: stretch.from + start, count: end - start },
    );
  });
}

/** One edit that does what the two do in turn. */
export function joinEdits(first: DocumentEdit, second: DocumentEdit): DocumentEdit {
  const joined = new Map(Object.entries(first));
  for (const [field, change] of Object.entries(second)) {
    const earlier = joined.get(field);
    if (!earlier || !('stretches' in change)) joined.set(field, change);
    else if ('stretches' in earlier) {
      joined.set(field, { stretches: joinStretches(earlier.stretches, change.stretches) });
    } else joined.set(field, { value: restretch(earlier.value, change.stretches) });
  }
  return Object.fromEntries(joined);
}
