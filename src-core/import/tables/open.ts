import { detectEncoding } from '../../files/encoding.ts';
import { checkFileSize } from '../../files/input-file.ts';
import { decodeText, guessedEncodingWarning } from '../../files/text.ts';
import { badInput, PlannerError } from '../../model/errors.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import type { ImportContext } from '../context.ts';
import type { Unpacker } from './archives.ts';
import { delimitedSheet } from './delimited.ts';
import { jsonSheet } from './json-records.ts';
import type { InputFile, Sheet } from './sheet.ts';
import { WORKBOOK_PART, workbookSheets } from './xlsx.ts';

const HEAD_BYTES = 1 << 18;
const MAX_NESTING = 3;
const DATA_ENTRY = /\.(csv|tsv|tab|txt|dat|xls[xm]?|(geo|nd)?jsonl?|zip|gz)$|(^|\/)[^.]+$/i;

const SAVE_AGAIN = 'Save it as .xlsx or CSV';
const UNPACK = 'Unpack it first';

/** Formats that are not read, by how they begin. */
const OTHER_FORMATS: [start: RegExp, format: string, remedy: string][] = [
  [/^\xd0\xcf.\xe0/s, 'an old .xls workbook, or one with a password', SAVE_AGAIN],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file', SAVE_AGAIN],
  [/^PAR1[^ -~]/, 'a Parquet file', 'Export it as CSV'],
  [/^%PDF/, 'a PDF document', 'Ask for the data as CSV or .xlsx'],
  [
    /^(7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|.{257}ustar)/s,
    'an archive other than zip or gzip',
    UNPACK,
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Download the file that it points to'],
  [/^(\xef\xbb\xbf)?\s*<[!?a-z]/i, 'a web page or XML', 'Export the data as CSV, .xlsx or JSON'],
];

/** Every sheet in a file. Its format is told from its bytes, whatever its name says. */
export function openSheets(
  file: InputFile,
  unpacker: Unpacker,
  context: ImportContext,
  nesting = 0,
): Sheet[] {
  const { name, bytes } = file;
  if (nesting === 0) checkFileSize(name, bytes.length, IMPORT_LIMITS.fileBytes);
  if (nesting > MAX_NESTING) throw badInput(`${name} lies in too many archives. ${UNPACK}.`);
  const start = Buffer.from(bytes.subarray(0, 512)).toString('latin1');
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw badInput(`${name} is ${other[1]}, which cannot be imported. ${other[2]}.`);

  const openInner = (inner: InputFile): Sheet[] =>
    openSheets(inner, unpacker, context, nesting + 1);
  if (start.startsWith('\x1f\x8b')) return openInner({ name, bytes: unpacker.gunzip(file) });
  if (!start.startsWith('PK\x03\x04') && !start.startsWith('PK\x05\x06')) {
    if (nesting === 0) unpacker.reserve(name, bytes.length);
    return [textSheet(file, context)];
  }
  const entries = unpacker.unzip(file);
  if (entries.has(WORKBOOK_PART)) return workbookSheets(name, entries);
  return archiveSheets(name, entries, openInner, context);
}

function archiveSheets(
  archive: string,
  entries: Map<string, Uint8Array>,
  open: (entry: InputFile) => Sheet[],
  { options }: ImportContext,
): Sheet[] {
  const data = [...entries].filter(([path, bytes]) => DATA_ENTRY.test(path) && bytes.length > 0);
  if (data.length === 0) throw badInput(`${archive} holds no CSV, xlsx or JSON file.`);
  return data.flatMap(([path, bytes]) => {
    const name = data.length > 1 ? `${archive}/${path}` : archive;
    try {
      return open({ name, bytes });
    } catch (error) {
      if (error instanceof PlannerError && isSkipped(name, options.skipTables)) return [];
      throw error;
    }
  });
}

/** A table is named in full, or by its last parts: "2022.zip/may.csv" or "may.csv". */
export function isSkipped(name: string, skipTables: string[]): boolean {
  return skipTables.some((skipped) => name === skipped || name.endsWith(`/${skipped}`));
}

function textSheet(file: InputFile, { options, warn }: ImportContext): Sheet {
  const detected = detectEncoding(file.bytes);
  // A chosen code page is for the files that need one, and must not spoil the others.
  const encoding = (detected.guessed && options.encoding) || detected.name;
  const head = decodeText(file.bytes.subarray(0, HEAD_BYTES), encoding);
  if (head.trim() === '') throw badInput(`${file.name} is empty.`);
  if (isBinary(head)) throw badInput(`${file.name} is not a text file, a workbook or a zip.`);
  if (detected.guessed && !options.encoding) {
    warn(guessedEncodingWarning(file.name, encoding, head), 'encoding', 0);
  }
  const isJson = /^\s*(\{|\[\s*[[{\]])/.test(head);
  return isJson
    ? jsonSheet(file, encoding)
    : delimitedSheet(file, encoding, head, options.separator);
}

function isBinary(head: string): boolean {
  const controls = head.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  return controls > 3 && controls > head.length / 100;
}
