import ExcelJS, { type Cell as SheetCell, type Workbook } from 'exceljs';
import { inertText } from '../presentation/spreadsheet-text.ts';
import {
  cellUnit,
  cellValue,
  columnHeading,
  formatCell,
  isFigureColumn,
  rowsWithTotal,
} from '../presentation/table.ts';
import type { Cell, Column, FigureUnit, Table } from '../presentation/table.ts';
import { textLength } from '../presentation/text-length.ts';
import { UNDEFINED_FIGURE } from '../presentation/format.ts';
import { clamp } from '../model/numbers.ts';
import { isDense, PAPER_COLOURS, PRODUCT_NAME, type Report } from './document.ts';

const SUMMARY_SHEET = 'Summary';
const LONGEST_SHEET_NAME = 31;
const LONGEST_TEXT = 32_767;
/** In characters. */
const COLUMN_WIDTH = { least: 11, most: 70 };
const SUMMARY_WIDTH = 100;
/** In points. */
const HEADING_HEIGHT = 45;
const TALLEST_ROW = 409;
const BOLD = { name: 'Calibri', size: 11, bold: true };

const NUMBER_FORMATS: Record<FigureUnit, string> = {
  money: '#,##0.00',
  wholeMoney: '#,##0',
  count: '#,##0.0',
  decimal: '#,##0.00',
  percent: '0.00%',
  growth: '+0.00%;-0.00%;0.00%',
  change: '+#,##0.0;-#,##0.0;0',
  plain: 'General',
};

const argb = (colour: string): { argb: string } => ({
  argb: colour.replace('#', 'ff').toUpperCase(),
});

function numberFormat(value: number, unit: FigureUnit): string {
  const isWholeCount = (unit === 'count' || unit === 'change') && Number.isInteger(value);
  return isWholeCount ? NUMBER_FORMATS[unit].replaceAll('.0', '') : NUMBER_FORMATS[unit];
}

function setText(target: SheetCell, text: string): void {
  // A workbook would read "_x0041_" as the letter A.
  const literal = text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').replace(/[\ufffe\uffff]/g, '');
  if (text !== '') target.value = literal.slice(0, LONGEST_TEXT).toWellFormed();
  // It is stored as text anyway. The format keeps it text when someone edits the cell.
  if (inertText(text) !== text) target.numFmt = '@';
}

function setCell(target: SheetCell, cell: Cell, column: Column): void {
  const value = cellValue(cell);
  if (typeof value === 'number') {
    target.value = value;
    target.numFmt = numberFormat(value, cellUnit(cell, column));
  } else {
    setText(target, value ?? UNDEFINED_FIGURE);
  }
  if (isFigureColumn(column) !== (typeof value === 'number')) {
    target.alignment = { horizontal: isFigureColumn(column) ? 'right' : 'left' };
  }
}

/** Names that Excel accepts: short, without its reserved signs, and different in any letter case. */
function sheetNames(tables: Table[]): string[] {
  const taken = new Set([SUMMARY_SHEET.toLowerCase(), 'history']);
  return tables.map(({ title }) => {
    const stem = title.replace(/[\\/?*[\]:'\p{C}\s]+/gu, ' ').trim();
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` ${copy}`;
      const name =
        stem
          .slice(0, LONGEST_SHEET_NAME - suffix.length)
          .toWellFormed()
          .trim() + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

function columnWidth(table: Table, index: number): number {
  const column = table.columns[index];
  const widest = rowsWithTotal(table).reduce(
    (most, row) => Math.max(most, textLength(formatCell(row[index], column))),
    textLength(columnHeading(column)) / 2 + 2,
  );
  return clamp(Math.ceil(widest) + 3, COLUMN_WIDTH.least, COLUMN_WIDTH.most);
}

function addTableSheet(workbook: Workbook, name: string, table: Table): void {
  const { columns, rows, total } = table;
  const orientation = isDense(table) ? 'landscape' : 'portrait';
  const sheet = workbook.addWorksheet(name, {
    views: [{ state: 'frozen', xSplit: 1, ySplit: 1 }],
    pageSetup: { fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1', orientation },
  });
  sheet.getRow(1).height = HEADING_HEIGHT;
  columns.forEach((column, index) => {
    sheet.getColumn(index + 1).width = columnWidth(table, index);
    const heading = sheet.getCell(1, index + 1);
    setText(heading, columnHeading(column));
    heading.font = BOLD;
    heading.fill = { type: 'pattern', pattern: 'solid', fgColor: argb(PAPER_COLOURS.faintRule) };
    heading.alignment = { horizontal: isFigureColumn(column) ? 'right' : 'left', wrapText: true };
  });
  const addRow = (cells: Cell[], number: number): void =>
    cells.forEach((cell, index) => setCell(sheet.getCell(number, index + 1), cell, columns[index]));
  rows.forEach((cells, index) => addRow(cells, index + 2));
  if (!total) return;
  // The empty row above it keeps the total out of a sort or a filter.
  addRow(total, rows.length + 3);
  sheet.getRow(rows.length + 3).font = BOLD;
}

function addSummarySheet(
  workbook: Workbook,
  report: Report,
  tables: Table[],
  names: string[],
): void {
  const sheet = workbook.addWorksheet(SUMMARY_SHEET, {
    views: [{ state: 'frozen', ySplit: 1, showGridLines: false }],
    pageSetup: { fitToPage: true, fitToHeight: 0, orientation: 'landscape' },
  });
  sheet.getColumn(1).width = SUMMARY_WIDTH;
  const addLine = (text: string, font?: SheetCell['font']): void => {
    const row = sheet.addRow([]);
    // Spreadsheets do not all make a row as tall as its wrapped text.
    const lines = Math.ceil((textLength(text) + 1) / (SUMMARY_WIDTH * 0.9));
    row.height = Math.min(lines * ((font?.size ?? BOLD.size) + 4), TALLEST_ROW);
    const cell = row.getCell(1);
    setText(cell, text);
    cell.alignment = { wrapText: true, vertical: 'top' };
    if (font) cell.font = font;
  };
  addLine(`${report.kind}: ${report.title}`, {
    ...BOLD,
    size: 14,
    color: argb(PAPER_COLOURS.accent),
  });
  for (const text of [report.subtitle, report.imprint, '']) addLine(text);
  for (const caveat of report.caveats) addLine(caveat, BOLD);
  for (const text of [...report.findings, '']) addLine(text);
  addLine('Sheets', BOLD);
  tables.forEach(({ title, note }, index) => {
    const fullTitle = title === names[index] ? '' : ` (${title})`;
    addLine(`${names[index]}${fullTitle}${note ? `. ${note}` : ''}`);
  });
}

/** A summary, then a sheet for each table with its headings in the first row. */
export async function writeXlsx(report: Report, tables: Table[]): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = PRODUCT_NAME;
  workbook.lastModifiedBy = PRODUCT_NAME;
  const names = sheetNames(tables);
  addSummarySheet(workbook, report, tables, names);
  tables.forEach((table, index) => addTableSheet(workbook, names[index], table));
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
