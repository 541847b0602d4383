import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';

export interface DetectedEncoding {
  name: string;
  /** True for a legacy code page: nothing in such a file says which one it is. */
  guessed: boolean;
}

const BYTE_ORDER_MARKS: [name: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const HEAD_BYTES = 4096;
const MAX_SAMPLE_FIELDS = 2000;
const NON_ASCII = /\P{ASCII}/gu;
const FIELD_BREAKS = new Set(Buffer.from('\n\r\t,;"'));

const LATIN_PAGES = ['windows-1252', 'windows-1250', 'windows-1254', 'macintosh', 'cp850'];
const OTHER_PAGES = ['gb18030', 'big5', 'shift_jis', 'euc-kr', 'euc-jp', 'windows-1251', 'koi8-r'];

/** What a right code page gives and a wrong one hardly ever: well-cased Cyrillic words, or kana. */
const TELLING_TEXT: [page: string, pattern: RegExp][] = [
  ['windows-1251', /^(?:[\p{ASCII}№«»–—]|[А-ЯЁ][а-яё]*(?![А-яЁё])|[а-яё]+(?![А-яЁё]))+$/u],
  ['shift_jis', /^(?=.*[ぁ-ヶ]{2})[^\ufffd]+$/u],
];

/** The accented letters of one language each. A right code page gives words of one of them. */
const ALPHABETS = [
  'äöüßé',
  'àâæçéèêëîïôœùûü',
  'áéíñóúüºªàèòçï',
  'áàâãçéêíóôõúºª',
  'àèéìòù',
  'åäöæøéüè',
  'áðéíóúýþæö',
  'ąćęłńóśźż',
  'áäčďéěíĺľňóôřšťúůýž',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
  'çğıİöşüâ',
].map((letters) => new Set(letters + letters.toUpperCase()));
const PUNCTUATION = new Set('\u00a0€£°–—’‘“”„«»·…²');

export function detectEncoding(bytes: Uint8Array): DetectedEncoding {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  const certain = marked?.[0] ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (certain) return { name: certain, guessed: false };
  return { name: guessCodePage(nonAsciiFields(bytes)), guessed: true };
}

/** Digits and separators have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const zerosAt = (side: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= head.length / 8) return undefined;
  if (odd > 8 * even) return 'utf-16le';
  return even > 8 * odd ? 'utf-16be' : undefined;
}

/** A table is mostly digits, which drown the few words that tell code pages apart. */
function nonAsciiFields(bytes: Uint8Array): Buffer[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const fields = new Map<string, Buffer>();
  for (let at = 0; at < buffer.length && fields.size < MAX_SAMPLE_FIELDS; at++) {
    if (buffer[at] < 0x80) continue;
    let start = at;
    while (start > 0 && !FIELD_BREAKS.has(buffer[start - 1])) start--;
    while (at < buffer.length && !FIELD_BREAKS.has(buffer[at])) at++;
    const field = buffer.subarray(start, Math.min(at, start + HEAD_BYTES));
    fields.set(field.toString('latin1'), field);
  }
  return [...fields.values()];
}

function guessCodePage(fields: Buffer[]): string {
  const sample = Buffer.concat(fields.flatMap((field) => [field, Buffer.from(' ')]));
  if (isDamagedUtf8(sample)) return 'utf-8';
  const byZone = pageByCommonZone(sample);
  if (byZone) return byZone;
  return hasLoneAccents(sample) ? bestLatinPage(sample) : bestOtherPage(sample);
}

/** A few names are too short for statistics, but each page keeps its everyday signs in one zone. */
function pageByCommonZone(sample: Buffer): string | undefined {
  const text = sample.toString('latin1');
  const words = text.match(/(?:[\x80-\xff][\x40-\xff])+/g) ?? [];
  const pairs = words.flatMap((word) => word.match(/../gs) ?? []);
  // An accented letter and the plain one after it make a pair too, but seldom two in a row.
  if (pairs.length < Math.max(4, 1.5 * words.length)) return undefined;
  const share = (zone: RegExp): number =>
    pairs.filter((pair) => zone.test(pair)).length / pairs.length;
  const zones: [page: string, fits: boolean][] = [
    ['shift_jis', share(/^[\x81-\x84\x88-\x98]/) >= 0.85],
    ['big5', share(/^[\xa1-\xc6]/) >= 0.9 && share(/[\x40-\x7e]$/) >= 0.15],
    ['euc-kr', new Set(pairs).size >= 8 && share(/^[\xb0-\xc8][\xa1-\xfe]/) === 1],
  ];
  return zones.find(([page, fits]) => fits && !iconv.decode(sample, page).includes('\ufffd'))?.[0];
}

/** Bytes of a code page seldom make a UTF-8 character by chance. */
function isDamagedUtf8(sample: Buffer): boolean {
  const symbols = sample.toString('utf8').match(NON_ASCII) ?? [];
  return symbols.filter((symbol) => symbol === '\ufffd').length <= symbols.length / 4;
}

/** Latin scripts put a high byte here and there; other scripts write whole words of them. */
function hasLoneAccents(sample: Buffer): boolean {
  const text = sample.toString('latin1');
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const [runs, highBytes] = [count(/[\x80-\xff]+/g), count(/[\x80-\xff]/g)];
  const accents = count(
    /(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])|(?<=[a-z])[\x80-\xff]{2}(?=[a-z])/g,
  );
  return highBytes === runs || (accents >= runs / 2 && count(/[a-z]/gi) > highBytes);
}

function bestLatinPage(sample: Buffer): string {
  const fits = LATIN_PAGES.map((page) => {
    const text = iconv.decode(sample, page);
    const symbols = text.match(NON_ASCII) ?? [];
    const known = ALPHABETS.map(
      (alphabet) => symbols.filter((s) => alphabet.has(s) || PUNCTUATION.has(s)).length,
    );
    const oddInsideWords = text.match(/\p{Ll}[^\0-\x7f\p{Ll}’\s]\p{Ll}/gu)?.length ?? 0;
    return (Math.max(...known) - oddInsideWords) / symbols.length;
  });
  // The Western page is by far the commonest, so another must fit clearly better.
  const best = Math.max(...fits);
  return best - fits[0] < 0.15 ? LATIN_PAGES[0] : LATIN_PAGES[fits.indexOf(best)];
}

function bestOtherPage(sample: Buffer): string {
  const telling = TELLING_TEXT.find(([page, pattern]) => pattern.test(iconv.decode(sample, page)));
  if (telling) return telling[0];
  // The detector's confidence grows with the length of the text, and a few names are short.
  const repeated = Buffer.alloc(Math.ceil(HEAD_BYTES / sample.length) * sample.length, sample);
  const ranked = chardet.analyse(repeated).filter(({ confidence }) => confidence > 10);
  const candidates = [...ranked.map(({ name }) => name.toLowerCase()), ...OTHER_PAGES];
  const readable = candidates.find(
    (page) =>
      !/^(utf|iso-8859-[129]$|windows-125[024])/.test(page) &&
      iconv.encodingExists(page) &&
      !iconv.decode(sample, page).includes('\ufffd'),
  );
  return readable ?? LATIN_PAGES[0];
}
