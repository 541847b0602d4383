import iconv from 'iconv-lite';
import { badInput } from '../model/errors.ts';
import { detectEncoding } from './encoding.ts';

const CHUNK_BYTES = 1 << 18;

/** The text of a file, without its byte-order mark. The encoding is detected unless given. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  return [...decodeChunks(bytes, encoding ?? detectEncoding(bytes).name)].join('');
}

/** The text in pieces, for files too long for one string. */
export function* decodeChunks(
  bytes: Uint8Array,
  encoding: string,
  progress?: (share: number) => void,
): Generator<string> {
  if (!iconv.encodingExists(encoding)) {
    throw badInput(`"${encoding}" is not a known encoding. Try utf-8, windows-1252 or gbk.`);
  }
  const decoder = iconv.getDecoder(encoding);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0; start < buffer.length; start += CHUNK_BYTES) {
    progress?.(start / buffer.length);
    yield decoder.write(buffer.subarray(start, start + CHUNK_BYTES));
  }
  yield decoder.end() ?? '';
}

/** For a file whose code page was guessed: shows a word that the reader can judge it by. */
export function guessedEncodingWarning(name: string, encoding: string, text: string): string {
  const example = /[^\n\r\t,;"]{0,30}\P{ASCII}[^\n\r\t,;"]{0,30}/u.exec(text)?.[0];
  const check = example ? `Check that "${example}" is spelt right.` : 'Check its names.';
  return `${name} is not clean UTF-8, and was read as ${encoding}. ${check}`;
}
