export type SortValue = string | number | null | undefined;

export interface Sorting<Key> {
  key: Key;
  descending: boolean;
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

function isBlank(value: SortValue): value is null | undefined | '' {
  return value === null || value === undefined || value === '';
}

/** A sorted copy. "Station 2" comes before "Station 10", and blanks come last either way. */
export function sortedBy<T>(
  items: readonly T[],
  valueOf: (item: T) => SortValue,
  descending: boolean,
): T[] {
  return items.toSorted((first, second) => {
    const [a, b] = [valueOf(first), valueOf(second)];
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
    const areNumbers = typeof a === 'number' && typeof b === 'number';
    const order = areNumbers ? a - b : COLLATOR.compare(String(a), String(b));
    return descending ? -order : order;
  });
}
