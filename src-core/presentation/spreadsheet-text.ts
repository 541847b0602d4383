import { cellUnit, cellValue, columnHeading, rowsWithTotal } from './table.ts';
import type { Cell, Column, Table } from './table.ts';

const STARTS_A_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const DECIMALS_KEPT = 6;

/** Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text. */
export function inertText(text: string): string {
  return STARTS_A_FORMULA.test(text) ? `'${text}` : text;
}

function withoutNoise(value: number): string {
  return String(Number(value.toFixed(DECIMALS_KEPT)));
}

function spreadsheetField(cell: Cell, column: Column, decimalMark: string): string {
  const value = cellValue(cell);
  if (value === null) return '';
  if (typeof value === 'string') return inertText(value);
  const unit = cellUnit(cell, column);
  const isFraction = unit === 'percent' || unit === 'growth';
  const figure = isFraction ? `${withoutNoise(value * 100)}%` : withoutNoise(value);
  return figure.replace('.', decimalMark);
}

/** Headings and rows as a spreadsheet should read them, from a CSV file or the clipboard. */
export function spreadsheetRows(table: Table, decimalMark: '.' | ',' = '.'): string[][] {
  const headings = table.columns.map((column) => inertText(columnHeading(column)));
  const rows = rowsWithTotal(table).map((row) =>
    row.map((cell, index) => spreadsheetField(cell, table.columns[index], decimalMark)),
  );
  return [headings, ...rows];
}
