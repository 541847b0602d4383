import { badInput } from '../../../src-core/model/errors.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import type { PasteColumn, Sheet } from '../sheets/sheet.ts';
import { findHeadings, type Headings } from './headings.ts';
import { isBlank, SEPARATORS, splitLines, type PastedLine } from './pasted-lines.ts';

/** The cell at which a paste begins. */
export interface Anchor {
  /** The anchor's row and those shown below it, as indexes into the sheet. */
  rows: number[];
  column: number;
}

/** Which pasted cell goes where. */
export interface PasteLayout {
  lines: PastedLine[];
  columns: Headings['columns'];
  /** Headings that the sheet has no column for. */
  ignored: string[];
  /** The rows to write over, in order. Absent for a table whose rows say where they belong. */
  rows?: number[];
}

function widthOf(lines: PastedLine[]): number {
  return lines.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 1);
}

function missingColumn(sheet: Sheet, columns: Headings['columns']): string | undefined {
  const given = new Set(columns.map((column) => column?.field));
  const fields = sheet.required.find((either) => !either.some((field) => given.has(field)));
  const missing = sheet.columns.filter(({ field }) => fields?.includes(field));
  return fields && missing.map(({ heading }) => heading).join(' or ');
}

function requireColumns(sheet: Sheet, columns: Headings['columns']): void {
  const missing = missingColumn(sheet, columns);
  if (missing) throw badInput(`The table needs a column headed ${missing}.`);
}

function underHeadings(all: PastedLine[], { line, columns }: Headings): PasteLayout {
  const heading = line.cells.join();
  const lines = all.slice(line.number).filter((row) => row.cells.join() !== heading);
  const ignored = line.cells.filter((cell, at) => cell !== '' && !columns[at]);
  return { lines, columns, ignored };
}

function inOrder(lines: PastedLine[], columns: PasteColumn[]): PasteLayout {
  const width = widthOf(lines);
  if (width > columns.length) {
    const room = formatCount(columns.length, 'column');
    throw badInput(
      `The paste has ${width} columns, and there is room for ${room}. ` +
        'Copy its headings too, so that each column finds its place.',
    );
  }
  return { lines, columns: columns.slice(0, width), ignored: [] };
}

function asTable(layout: PasteLayout, sheet: Sheet): PasteLayout {
  requireColumns(sheet, layout.columns);
  return { ...layout, lines: layout.lines.filter((line) => !isBlank(line)) };
}

/** Without headings or an anchor, the columns are taken to be the grid's own. */
function withoutHeadings(text: string, sheet: Sheet): PasteLayout {
  const separator = SEPARATORS.find((candidate) => text.includes(candidate)) ?? '\t';
  const lines = splitLines(text, separator).filter((line) => !isBlank(line));
  const editable = sheet.columns.filter((column) => !column.fixed);
  const namesItsRows = sheet.growable || widthOf(lines) > editable.length;
  if (namesItsRows) return asTable(inOrder(lines, sheet.columns), sheet);
  return { ...inOrder(lines, editable), rows: [...new Array(sheet.rowCount).keys()] };
}

export function layOutPaste(text: string, sheet: Sheet, anchor?: Anchor): PasteLayout {
  for (const separator of SEPARATORS) {
    if (separator !== '\t' && !text.includes(separator)) continue;
    const lines = splitLines(text, separator);
    const headings = findHeadings(lines, sheet);
    if (!headings) continue;
    const layout = underHeadings(lines, headings);
    const isPartial = missingColumn(sheet, layout.columns) !== undefined;
    return isPartial && anchor ? { ...layout, rows: anchor.rows } : asTable(layout, sheet);
  }
  if (!anchor) return withoutHeadings(text, sheet);

  const layout = inOrder(splitLines(text, '\t'), sheet.columns.slice(anchor.column));
  const beginsWithRowName = anchor.column === 0 && sheet.columns[0].fixed;
  return beginsWithRowName ? asTable(layout, sheet) : { ...layout, rows: anchor.rows };
}
