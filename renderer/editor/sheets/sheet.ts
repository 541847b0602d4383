import type { Problem } from '../../../src-core/model/errors.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import type { DecimalMark } from '../../ui/typed-number.ts';
import type { RowChange } from '../edits/patch.ts';

export type CellValue = string | number | undefined;

/** One row's values, by their column's `field`. */
export type RowValues = Record<string, CellValue>;

export type CellReading = { value: CellValue; fault?: never } | { value?: never; fault: string };

/** Reads a cell's trimmed text. Without a mark, the text was typed and not pasted. */
export type CellReader = (text: string, mark?: DecimalMark) => CellReading;

/** A column that a pasted table may have. */
export interface PasteColumn {
  field: string;
  heading: string;
  /** Other headings that mean this column. */
  aliases?: string[];
  read: CellReader;
}

export interface SheetColumn extends PasteColumn {
  value(row: number): CellValue;
  /** Where the cell does not show its value as it is. */
  text?(row: number): string;
  /** Where in the scenario the cell's value lies, for showing its problems. */
  path?(row: number): Problem['path'] | undefined;
  numeric?: boolean;
  /** Pads numbers to so many decimals, so that they line up. It never rounds them. */
  decimals?: number;
  /** Names the row, and cannot be edited. */
  fixed?: boolean;
  /** What the cell's editor suggests. */
  choices?: string[];
  /** In pixels. The columns share out any room that is left. */
  width: number;
}

/** A part of a scenario as rows and columns: what a grid shows, and how edits go back. */
export interface Sheet {
  title: string;
  rowCount: number;
  columns: SheetColumn[];
  /** Columns that only a pasted table has. */
  pasteColumns?: PasteColumn[];
  /** A pasted table needs one field of each of these sets. */
  required: string[][];
  /** Whether rows can be added, and all of them replaced. */
  growable: boolean;
  write(changes: RowChange<RowValues>[]): Scenario;
  /** Takes in a table whose rows say for themselves where they belong. */
  merge(rows: RowValues[], replace: boolean): Scenario;
}

export function isEditable({ columns }: Sheet): boolean {
  return columns.some((column) => !column.fixed);
}

export function cellText(column: SheetColumn, row: number): string {
  if (column.text) return column.text(row);
  const value = column.value(row);
  const padded = typeof value === 'number' ? value.toFixed(column.decimals) : '';
  return padded !== '' && Number(padded) === value ? padded : String(value ?? '');
}

/** For sheets whose first column names one of a fixed set of rows, and reads as its index. */
export function byRowName(
  field: string,
  write: Sheet['write'],
): Pick<Sheet, 'required' | 'growable' | 'write' | 'merge'> {
  return {
    required: [[field]],
    growable: false,
    write,
    merge: (rows) =>
      write(rows.map(({ [field]: row, ...values }) => ({ index: Number(row), values }))),
  };
}
