import { inertText } from '../../../src-core/presentation/spreadsheet-text.ts';
import { tabSeparated } from '../../ui/clipboard.ts';
import { cellText, type Sheet, type SheetColumn } from './sheet.ts';

export function copiedCell(column: SheetColumn, row: number): string {
  const text = cellText(column, row);
  return column.numeric ? text : inertText(text);
}

/** Rows under their headings, as a spreadsheet reads them and a paste reads them back. */
export function copiedRows({ columns }: Sheet, rows: number[]): string {
  return tabSeparated([
    columns.map(({ heading }) => inertText(heading)),
    ...rows.map((row) => columns.map((column) => copiedCell(column, row))),
  ]);
}
