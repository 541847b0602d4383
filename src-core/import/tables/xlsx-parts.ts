import { SaxesParser } from 'saxes';
import { detectEncoding } from '../../files/encoding.ts';
import { decodeChunks } from '../../files/text.ts';
import { badInput } from '../../model/errors.ts';
import type { InputFile, ReadProgress } from './sheet.ts';

export type Attributes = Record<string, string | undefined>;

/** Tags come without their prefix. `text` is what stands since the last opening tag. */
export interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  close?(tag: string, text: string): void;
}

export type NumberStyle = 'number' | 'date' | 'moment' | 'clock';

/** The formats that a workbook uses by number without spelling them out. */
const BUILT_IN_STYLES: [style: NumberStyle, ids: number[]][] = [
  ['date', [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58]],
  ['clock', [18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56]],
  ['moment', [22]],
];

/** Walks through a part of a workbook, and pauses after each piece. */
export function* walkXml(
  { name, bytes }: InputFile,
  visitor: XmlVisitor,
  progress?: ReadProgress,
): Generator<void> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const localName = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  let text = '';
  parser.on('opentag', (tag) => {
    text = '';
    visitor.open?.(localName(tag.name), tag.attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', (tag) => visitor.close?.(localName(tag.name), text));
  parser.on('error', (error) => {
    throw badInput(`${name} is a damaged workbook: ${error.message}`);
  });
  for (const chunk of decodeChunks(bytes, detectEncoding(bytes).name, progress)) {
    parser.write(chunk);
    yield;
  }
  parser.close();
}

export function readXml(part: InputFile | undefined, visitor: XmlVisitor): void {
  if (part) Array.from(walkXml(part, visitor));
}

export function readSharedStrings(part: InputFile | undefined): string[] {
  const strings: string[] = [];
  let isPronunciation = false;
  readXml(part, {
    open(tag) {
      if (tag === 'si') strings.push('');
      if (tag === 'rPh') isPronunciation = true;
    },
    close(tag, text) {
      if (tag === 'rPh') isPronunciation = false;
      if (tag === 't' && !isPronunciation) strings[strings.length - 1] += unescapeText(text);
    },
  });
  return strings;
}

/** A workbook writes control characters as _x000D_. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** What a number means under each cell style: only its format tells a date from a count. */
export function readNumberStyles(part: InputFile | undefined): NumberStyle[] {
  const byFormat = new Map(BUILT_IN_STYLES.flatMap(([style, ids]) => ids.map((id) => [id, style])));
  const styles: NumberStyle[] = [];
  let isCellStyle = false;
  readXml(part, {
    open(tag, { numFmtId, formatCode = '' }) {
      if (tag === 'numFmt') byFormat.set(Number(numFmtId), styleOfFormat(formatCode));
      if (tag === 'cellXfs') isCellStyle = true;
      if (tag === 'xf' && isCellStyle) styles.push(byFormat.get(Number(numFmtId)) ?? 'number');
    },
    close(tag) {
      if (tag === 'cellXfs') isCellStyle = false;
    },
  });
  return styles;
}

function styleOfFormat(formatCode: string): NumberStyle {
  const code = formatCode.replace(/standard|"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]/gi, '');
  const hasClock = /[hs]/i.test(code);
  if (/[dy]/i.test(code)) return hasClock ? 'moment' : 'date';
  return hasClock ? 'clock' : 'number';
}
