import Papa from 'papaparse';

export const SEPARATORS = ['\t', ';', ',', '|'];

export interface PastedLine {
  /** Counted from 1, as a spreadsheet counts its rows. */
  number: number;
  cells: string[];
  /** A quote is opened and never closed, so that the line has swallowed the rest. */
  isUnclosed: boolean;
}

/** The apostrophe that keeps a spreadsheet from running text is no part of that text. */
const FORMULA_GUARD = /^'(?=[=+\-@])/;

export function splitLines(text: string, separator: string): PastedLine[] {
  // The last line break ends a row, and does not begin another.
  const rows = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(rows, { delimiter: separator, newline: '\n' });
  return data.map((cells, index) => ({
    number: index + 1,
    isUnclosed: errors.some(({ code, row }) => code === 'MissingQuotes' && row === index),
    cells: cells.map((cell) => cell.trim().replace(FORMULA_GUARD, '')),
  }));
}

export function isBlank({ cells }: PastedLine): boolean {
  return cells.every((cell) => cell === '');
}
