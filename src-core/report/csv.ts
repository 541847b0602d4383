import Papa from 'papaparse';
import { inertText, spreadsheetRows } from '../presentation/spreadsheet-text.ts';
import type { Table } from '../presentation/table.ts';

/** Without it, Excel reads the file in the computer's legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Quoted whichever separator is in use, so that a wrong guess cannot cut a formula out of a name. */
const ANY_SEPARATOR = /[,;\t]/;

/** One table as a plain grid, or several below one another, each under its title. */
export function writeCsv(tables: Table[], decimalComma = false): string {
  const decimalMark = decimalComma ? ',' : '.';
  const rows =
    tables.length === 1
      ? spreadsheetRows(tables[0], decimalMark)
      : tables
          .flatMap((table) => [
            [inertText(table.title)],
            ...spreadsheetRows(table, decimalMark),
            [],
          ])
          .slice(0, -1);
  // Strict readers want the same number of fields in every row.
  const width = Math.max(...tables.map(({ columns }) => columns.length));
  const grid = rows.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? ''));
  const isFigure = (field: string): boolean => /^-?[\d,]+%?$/.test(field);
  const text = Papa.unparse(grid, {
    delimiter: decimalComma ? ';' : ',',
    newline: '\r\n',
    quotes: (field: string) => ANY_SEPARATOR.test(field) && !isFigure(field),
  });
  return `${BYTE_ORDER_MARK}${text}\r\n`;
}
