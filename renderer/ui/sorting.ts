export type SortValue = string | number | null | undefined;

export interface Sorting<Key> {
  key: Key;
  descending: boolean;
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

function isBlank(value: SortValue): value is null | undefined | '' {
  return value === null || value === undefined || value === '';
}

/** "Station 2" comes before "Station 10", and blanks come last either way. */
export function compareValues(a: SortValue, b: SortValue, descending: boolean): number {
  if (a === b) return 0;
  if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
  const areNumbers = typeof a === 'number' && typeof b === 'number';
  const order = areNumbers ? a - b : COLLATOR.compare(String(a), String(b));
  return descending ? -order : order;
}

export function sortedBy<T>(
  items: readonly T[],
  valueOf: (item: T) => SortValue,
  descending: boolean,
): T[] {
  return items.toSorted((a, b) => compareValues(valueOf(a), valueOf(b), descending));
}
