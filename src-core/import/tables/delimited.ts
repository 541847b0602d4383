import Papa from 'papaparse';
import { decodeChunks } from '../../files/text.ts';
import { badInput } from '../../model/errors.ts';
import { bestBy, commonest } from '../statistics.ts';
import type { InputFile, ReadProgress, Row, Sheet } from './sheet.ts';

/** In a tie the earlier wins, since a comma may also be a decimal mark. */
const SEPARATOR_NAMES: Record<string, string> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  '，': 'full-width commas',
};

const ROWS_TO_SNIFF = 200;
const MAX_ROW_LENGTH = 4_000_000;
const LINE_END = /\r{1,2}\n|\r/g;

export function delimitedSheet(
  file: InputFile,
  encoding: string,
  head: string,
  chosenSeparator?: string,
): Sheet {
  const separator = chosenSeparator ?? detectSeparator(head);
  return {
    name: file.name,
    unit: 'line',
    form: `${encoding.toUpperCase()}, ${SEPARATOR_NAMES[separator] ?? `"${separator}"`}`,
    size: file.bytes.length,
    separator,
    rows: (progress) => readRows(file, encoding, separator, progress),
  };
}

/** The separator that cuts the most rows into the same number of cells. */
function detectSeparator(head: string): string {
  const text = head.replace(LINE_END, '\n');
  const evenRows = (delimiter: string): number => {
    const { data } = Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      preview: ROWS_TO_SNIFF,
    });
    const widths = data.map((cells) => cells.length).filter((width) => width > 1);
    const usual = commonest(widths);
    return widths.filter((width) => width === usual).length;
  };
  const best = bestBy(Object.keys(SEPARATOR_NAMES), evenRows) ?? ',';
  return evenRows(best) > 0 ? best : ',';
}

function* readRows(
  { name, bytes }: InputFile,
  encoding: string,
  delimiter: string,
  progress?: ReadProgress,
): Generator<Row> {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  let pending = '';
  let line = 1;

  function* parsePending(isLast: boolean): Generator<Row> {
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(pending, 0, !isLast);
    const rowsWithStrayQuote = new Set(errors.map((error) => error.row));
    const hasQuotes = pending.includes('"');
    const lines = errors.length > 0 ? pending.split('\n') : [];
    const firstLine = line;
    for (const [index, cells] of data.entries()) {
      const hasStrayQuote = rowsWithStrayQuote.has(index);
      const breaks = hasQuotes ? lineBreaksIn(cells) : 0;
      // Such a cell has swallowed the rows after it, which would vanish uncounted.
      if (breaks > 0 && hasStrayQuote) throw unclosedQuote();
      yield {
        line,
        cells: hasStrayQuote ? splitLeniently(lines[line - firstLine], delimiter) : cells,
      };
      line += 1 + breaks;
    }
    pending = pending.slice(meta.cursor);
  }

  function unclosedQuote(): Error {
    return badInput(`${name} line ${line}: a cell opens with a quote that is not closed.`);
  }

  let heldBack = '';
  for (const chunk of decodeChunks(bytes, encoding, progress)) {
    // A line end may be cut in two between chunks.
    const text = heldBack + chunk;
    heldBack = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
    pending += text.slice(0, text.length - heldBack.length).replace(LINE_END, '\n');
    yield* parsePending(false);
    if (pending.length <= MAX_ROW_LENGTH) continue;
    throw pending.includes('\n') ? unclosedQuote() : badInput(`${name} line ${line} has no end.`);
  }
  yield* parsePending(true);
}

/** Some exports quote every cell without doubling the quotes inside, which would merge two cells. */
function splitLeniently(line: string, delimiter: string): string[] {
  const ended = line + delimiter;
  const cells: string[] = [];
  for (let start = 0; start <= line.length;) {
    const closing = line[start] === '"' ? ended.indexOf(`"${delimiter}`, start + 1) : -1;
    const end = closing >= 0 ? closing + 1 : ended.indexOf(delimiter, start);
    cells.push(closing >= 0 ? line.slice(start + 1, closing) : line.slice(start, end));
    start = end + 1;
  }
  return cells;
}

function lineBreaksIn(cells: string[]): number {
  let breaks = 0;
  for (const cell of cells) if (cell.includes('\n')) breaks += cell.split('\n').length - 1;
  return breaks;
}
