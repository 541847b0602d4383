import type { PlainError } from '../errors.ts';
import type { Columns, TableKind } from './columns.ts';
import type { TableSummary } from './report.ts';

export interface TablePreview extends TableSummary {
  /** The columns as they would be guessed for each kind. */
  guesses: Record<TableKind, Columns>;
  /** By column: its values in the first rows, where they are few enough to choose among. */
  categories: string[][];
  rows: { line: number; cells: string[] }[];
}

export interface FileInspection {
  tables: TablePreview[];
  /** Why the file cannot be opened. */
  error?: PlainError;
}
