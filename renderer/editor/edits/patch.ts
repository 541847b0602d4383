/** A copy with some fields changed. A field changed to undefined is left out. */
export function patched<T extends object>(original: T, changes: Partial<T>): T {
  const fields = Object.entries({ ...original, ...changes });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as T;
}

/** New values for the row at `index`. An index at the end of the rows adds one. */
export interface RowChange<Values> {
  index: number;
  values: Partial<Values>;
}

/** Rows that are not changed stay the same objects, which keeps undo cheap. */
export function patchRows<T extends object>(
  rows: T[],
  changes: RowChange<T>[],
  newRow: (values: Partial<T>) => T,
): T[] {
  const next = [...rows];
  for (const { index, values } of changes) {
    next[index] = patched(next[index] ?? newRow(values), values);
  }
  return next;
}

export function withoutRows<T>(rows: T[], indexes: Iterable<number>): T[] {
  const gone = new Set(indexes);
  return rows.filter((_, index) => !gone.has(index));
}

type Path = (string | number)[];
type Container = Record<string | number, unknown>;

export function valueAt(root: object, path: Path): unknown {
  return path.reduce<unknown>((node, key) => (node as Container | undefined)?.[key], root);
}

/** Copies only the objects along the path. */
export function withValueAt<T extends object>(root: T, [key, ...rest]: Path, value: unknown): T {
  const child = rest.length > 0 ? withValueAt(valueAt(root, [key]) as object, rest, value) : value;
  if (Array.isArray(root)) return root.with(Number(key), child) as T;
  return patched(root, { [key]: child } as Partial<T>);
}
