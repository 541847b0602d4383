import { posix } from 'node:path';
import { SECONDS_PER_DAY } from '../values/dates.ts';
import { SPREADSHEET_EPOCH } from '../values/moments.ts';
import type { InputFile, ReadProgress, Row, Sheet } from './sheet.ts';
import {
  readNumberStyles,
  readSharedStrings,
  readXml,
  unescapeText,
  walkXml,
  type Attributes,
  type NumberStyle,
} from './xlsx-parts.ts';

export const WORKBOOK_PART = 'xl/workbook.xml';

/** Days between the calendar that starts in 1900 and the one that starts in 1904. */
const LATE_CALENDAR_DAYS = 1462;
const MAX_COLUMNS = 16_384;
/** The year 2173: a larger number is no date, whatever its format says. */
const MAX_SERIAL = 100_000;

interface Workbook {
  strings: string[];
  styles: NumberStyle[];
  epoch: number;
}

/** The visible sheets of an unzipped workbook. Dates become ISO text. */
export function workbookSheets(name: string, entries: Map<string, Uint8Array>): Sheet[] {
  const partAt = (path: string): InputFile | undefined => {
    const bytes = entries.get(path);
    return bytes && { name, bytes };
  };
  const paths = new Map<string | undefined, string>();
  readXml(partAt('xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) => paths.set(Id, posix.resolve('/xl', Target).slice(1)),
  });

  const workbook: Workbook = {
    strings: readSharedStrings(partAt('xl/sharedStrings.xml')),
    styles: readNumberStyles(partAt('xl/styles.xml')),
    epoch: SPREADSHEET_EPOCH,
  };
  const sheets: { title: string; part: InputFile }[] = [];
  readXml(partAt(WORKBOOK_PART), {
    open(tag, attributes) {
      if (/^(1|true)$/.test(attributes.date1904 ?? '')) workbook.epoch -= LATE_CALENDAR_DAYS;
      if (tag !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const relation = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = partAt(paths.get(relation) ?? '');
      if (part) sheets.push({ title: attributes.name ?? '', part });
    },
  });

  return sheets.map(({ title, part }) => ({
    name: sheets.length > 1 ? `${name}/${title}` : name,
    unit: 'row',
    form: 'Excel workbook',
    size: part.bytes.length,
    rows: (progress) => readRows(part, workbook, progress),
  }));
}

function* readRows(part: InputFile, workbook: Workbook, progress?: ReadProgress): Generator<Row> {
  const finished: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let cell: Attributes = {};
  let value = '';

  const open = (tag: string, attributes: Attributes): void => {
    if (tag === 'row') row = { line: Number(attributes.r ?? row.line + 1), cells: [] };
    if (tag === 'c') [cell, value] = [attributes, ''];
  };
  const close = (tag: string, text: string): void => {
    if (tag === 'v' || tag === 't') value += text;
    if (tag === 'row') finished.push(row);
    if (tag !== 'c') return;
    const column = cell.r ? columnIndex(cell.r) : row.cells.length;
    while (row.cells.length < column) row.cells.push('');
    row.cells.push(value === '' ? '' : cellText(value, cell, workbook));
  };

  const pieces = walkXml(part, { open, close }, progress);
  while (!pieces.next().done) yield* finished.splice(0);
}

function columnIndex(reference: string): number {
  let column = 0;
  for (let at = 0; reference[at] >= 'A'; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return Math.min(column, MAX_COLUMNS) - 1;
}

function cellText(value: string, { t: type = 'n', s: style }: Attributes, book: Workbook): string {
  if (type === 's') return book.strings[Number(value)] ?? '';
  if (type === 'e') return '';
  if (type !== 'n') return unescapeText(value);
  return numberText(Number(value), book.styles[Number(style ?? 0)] ?? 'number', book.epoch);
}

function numberText(value: number, style: NumberStyle, epoch: number): string {
  if (style === 'number' || !(value >= 0 && value < MAX_SERIAL)) return plainNumber(value);
  const seconds = Math.round(value * SECONDS_PER_DAY);
  // A date may hide behind a format such as mm:ss.0, but no duration lasts a year.
  if (value < 1 || (style === 'clock' && value < 366)) return clockText(seconds);
  const iso = new Date((seconds - epoch * SECONDS_PER_DAY) * 1000).toISOString();
  const isDateOnly = style === 'date' && seconds % SECONDS_PER_DAY === 0;
  return iso.slice(0, isDateOnly ? 10 : 19).replace('T', ' ');
}

/** A spreadsheet keeps 15 digits: any beyond them are binary noise. */
function plainNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

function clockText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
