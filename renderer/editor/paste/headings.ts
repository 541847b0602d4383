import { plainWords } from '../../ui/plain-words.ts';
import { readNumberWith, readTypedNumber } from '../../ui/typed-number.ts';
import type { PasteColumn, Sheet } from '../sheets/sheet.ts';
import { isBlank, type PastedLine } from './pasted-lines.ts';

/** A title and some remarks may stand above the headings. */
const LINES_SEARCHED = 10;

export interface Headings {
  line: PastedLine;
  /** By position. Undefined where the sheet has no such column. */
  columns: (PasteColumn | undefined)[];
}

function fullKey(heading: string): string {
  return plainWords(heading).replace(/[\s_:]+/g, '');
}

function keyWithoutUnit(heading: string): string {
  return fullKey(heading.replace(/[([（].*$/, ''));
}

function columnFinder(sheet: Sheet): (heading: string) => PasteColumn | undefined {
  const all = [...sheet.columns, ...(sheet.pasteColumns ?? [])];
  const known = new Map<string, PasteColumn>();
  for (const keyOf of [fullKey, keyWithoutUnit]) {
    for (const column of all) {
      for (const name of [column.heading, ...(column.aliases ?? [])]) {
        if (!known.has(keyOf(name))) known.set(keyOf(name), column);
      }
    }
  }
  known.delete('');
  return (heading) => known.get(fullKey(heading)) ?? known.get(keyWithoutUnit(heading));
}

function isNumber(cell: string): boolean {
  return (readTypedNumber(cell) ?? readNumberWith(cell, '.')) !== undefined;
}

/** Of two columns for one field, the first counts. */
function withoutRepeats(columns: Headings['columns']): Headings['columns'] {
  const seen = new Set<string>();
  return columns.map((column) => {
    if (!column || seen.has(column.field)) return undefined;
    seen.add(column.field);
    return column;
  });
}

/** The line that names the sheet's columns, if the paste has one. */
export function findHeadings(lines: PastedLine[], sheet: Sheet): Headings | undefined {
  const find = columnFinder(sheet);
  const filled = lines.filter((line) => !isBlank(line)).slice(0, LINES_SEARCHED);
  const isOneColumn = filled.length > 1 && filled.every(({ cells }) => cells.length === 1);

  for (const line of isOneColumn ? filled.slice(0, 1) : filled) {
    const found = line.cells.map(find);
    // Only a station's id may be a heading that is a number, and never the first.
    const holdsData = line.cells.some((cell, at) => isNumber(cell) && (at === 0 || !found[at]));
    if (holdsData || found.filter(Boolean).length < (isOneColumn ? 1 : 2)) continue;
    const [rowName] = sheet.columns;
    // The corner of a matrix may say anything, or nothing.
    if (rowName.fixed && !found.includes(rowName)) found[0] ??= rowName;
    return { line, columns: withoutRepeats(found) };
  }
  return undefined;
}
