import { columnTitle } from '../../model/import/columns.ts';
import type { RowFilter } from '../../model/import/options.ts';
import type { SkipReason } from '../../model/import/report.ts';
import { sum } from '../../model/numbers.ts';
import { formatCount } from '../../presentation/format.ts';
import { columnNamed, type Source } from '../columns/layout.ts';
import { profileColumns, says, type ColumnProfile } from '../columns/profile.ts';
import { quoted, someOf, type ImportContext } from '../context.ts';
import { cleanCell, fold } from '../values/cells.ts';
import { flagMark, wordMark, type Mark } from './mark-words.ts';

const MAX_CATEGORIES = 12;
const MAX_REMEMBERED = 5000;

/** The rows that one column marks in one way. */
interface Finding {
  title: string;
  mark: Mark;
  values: Set<string>;
  trips: number;
}

/** Told a row's cells and trips, it gives the reason why the row is no demand, if any. */
type Judge = (cells: string[], trips: number) => SkipReason | undefined;

/** Reads one column, and works out only once what each of its few values means. */
function byValue<T>(column: number, read: (cell: string) => T): (cells: string[]) => T {
  const known = new Map<string, T>();
  return (cells) => {
    const cell = cells[column];
    if (known.has(cell)) return known.get(cell) as T;
    const meaning = read(cleanCell(cell));
    if (known.size < MAX_REMEMBERED) known.set(cell, meaning);
    return meaning;
  };
}

function mayMarkRows(column: ColumnProfile): boolean {
  if (says(column, 'station', 'name', 'id')) return false;
  if (column.side) return says(column, 'status', 'kind');
  const isCategory = column.content === 'text' && new Set(column.values).size <= MAX_CATEGORIES;
  return isCategory || says(column, 'status', 'kind', 'cancelled', 'completed', 'staff');
}

/** Finds the rows that are no demand: by the user's filters, and by what other columns say. */
export class RowMarks {
  readonly #context: ImportContext;
  readonly #findings = new Map<string, Finding>();
  /** The filters' values that no row has had so far. */
  readonly #unseen: Map<RowFilter, Set<string>>;

  constructor(context: ImportContext) {
    this.#context = context;
    const { filters } = context.options;
    this.#unseen = new Map(filters.map((filter) => [filter, new Set(filter.values.map(fold))]));
  }

  judgeOf(source: Source): Judge {
    const filters = this.#context.options.filters
      .map((filter) => ({ filter, column: columnNamed(source.header, filter.column) }))
      .filter(({ column }) => column >= 0);
    const taken = [...Object.values(source.layout.columns), ...filters.map(({ column }) => column)];
    const passes = filters.map(({ filter, column }) => this.#filterOf(filter, column));
    const readers = profileColumns(source)
      .filter((column) => !taken.includes(column.index) && mayMarkRows(column))
      .map((column) => this.#readerOf(column, columnTitle(source.header, column.index)));

    if (passes.length + readers.length === 0) return () => undefined;
    return (cells, trips) => {
      if (passes.filter((pass) => !pass(cells)).length > 0) return 'filtered';
      const findings = readers.flatMap((read) => read(cells) ?? []);
      for (const finding of findings) {
        if (finding.mark !== 'cancelled' && finding.mark !== 'staff-trip') continue;
        finding.trips += trips;
        return finding.mark;
      }
      for (const finding of findings) finding.trips += trips;
      return undefined;
    };
  }

  /** Once every row has been read. */
  warn(tables: { trips: Float64Array }[]): void {
    const { warn } = this.#context;
    const allTrips = sum(tables.map(({ trips }) => sum(trips)));
    for (const finding of this.#findings.values()) {
      // One status in every row, whatever it is called, is the ordinary one.
      const isUniform = finding.trips === allTrips && finding.values.size === 1;
      if (finding.trips === 0 || (isUniform && finding.mark === 'unknown')) continue;
      warn(describeFinding(finding), 'filters', finding.trips / allTrips);
    }
    for (const [{ column }, unseen] of this.#unseen) {
      const values = [...unseen].filter(Boolean).map(quoted);
      if (values.length === 0) continue;
      warn(`No row has ${someOf(values)} in the column ${quoted(column)}.`, 'filters');
    }
  }

  #filterOf(filter: RowFilter, column: number): (cells: string[]) => boolean {
    const values = new Set(filter.values.map((value) => fold(cleanCell(value))));
    return byValue(column, (cell) => {
      this.#unseen.get(filter)?.delete(fold(cell));
      return values.has(fold(cell)) === filter.keeps;
    });
  }

  #readerOf(column: ColumnProfile, title: string): (cells: string[]) => Finding | undefined {
    const isFlag = says(column, 'cancelled', 'staff');
    return byValue(column.index, (cell) => {
      const mark = isFlag ? flagMark(column, cell) : wordMark(column, cell);
      if (!mark) return undefined;
      const key = `${mark} ${title}`;
      const finding = this.#findings.get(key) ?? { title, mark, values: new Set(), trips: 0 };
      this.#findings.set(key, finding);
      if (!isFlag && finding.values.size < MAX_CATEGORIES) finding.values.add(cell);
      return finding;
    });
  }
}

function describeFinding({ title, mark, values, trips }: Finding): string {
  const rows = formatCount(trips, 'row');
  const says = values.size > 0 ? `says ${someOf([...values].map(quoted))}` : 'is set';
  const where = `the column ${quoted(title)} ${says}`;
  return {
    cancelled: `Left out ${rows} as never driven: ${where}.`,
    'staff-trip': `Left out ${rows} as the operator's own driving: ${where}.`,
    'maybe-cancelled': `${rows} counted as demand may never have been driven: ${where}.`,
    'maybe-staff': `${rows} counted as demand may be the operator's own driving: ${where}.`,
    unknown: `Check that customers drove ${rows} counted as demand, where ${where}.`,
  }[mark];
}
