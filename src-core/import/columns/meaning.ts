import { fold } from '../values/cells.ts';
import { VOCABULARY, type Concept } from './vocabulary.ts';

/** What a header says. */
export interface Meaning {
  concepts: Set<Concept>;
  unknownWords: number;
}

export type Side = 'from' | 'to';

const CONCEPT_OF = Map.groupBy(
  Object.entries(VOCABULARY).flatMap(([concept, words]) =>
    words.split(/\s+/).map((word) => ({ word: fold(word), concept: concept as Concept })),
  ),
  ({ word }) => word,
);

/** French and Spanish for "from" and "to", but only when they stand alone. */
const PREPOSITIONS = new Map<string, Concept>([
  ['de', 'start'],
  ['a', 'end'],
]);

const MAX_HEADER_LENGTH = 100;
const MAX_WORD_LENGTH = 16;
/** A shorter word inside an unknown one is likely chance, like "end" in "gender". */
const TELLING_LENGTH = 5;
const TOKEN = /[a-z]+|(?:(?![a-z])\p{L})+/gu;

export function meaningOf(header: string): Meaning {
  const spaced = header
    .slice(0, MAX_HEADER_LENGTH)
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    // French shortens "de" before a vowel, which is no "D" for destination.
    .replace(/\bd['’ _](?=[aeiouh])/i, ' ');
  const tokens = fold(spaced).match(TOKEN) ?? [];
  const alone = PREPOSITIONS.get(tokens.join());
  if (alone) return { concepts: new Set([alone]), unknownWords: 0 };

  const meaning: Meaning = { concepts: new Set(), unknownWords: 0 };
  for (const token of tokens) {
    const whole = CONCEPT_OF.has(token) ? [token] : splitWhole(token);
    if (!whole) meaning.unknownWords++;
    const entries = (whole ?? wordsInside(token)).flatMap((word) => CONCEPT_OF.get(word) ?? []);
    for (const { concept } of entries) meaning.concepts.add(concept);
  }
  meaning.concepts.delete('filler');
  return meaning;
}

export function sideOf({ concepts }: Meaning): Side | undefined {
  if (concepts.has('start') !== concepts.has('end')) return concepts.has('start') ? 'from' : 'to';
  return concepts.has('stop') && !concepts.has('start') ? 'to' : undefined;
}

function isLatin(token: string): boolean {
  return token < '\x7f';
}

/** The known words, longest first, that a text begins with. */
function leadingWords(text: string, shortest: number): string[] {
  const words: string[] = [];
  for (let length = Math.min(text.length, MAX_WORD_LENGTH); length >= shortest; length--) {
    if (CONCEPT_OF.has(text.slice(0, length))) words.push(text.slice(0, length));
  }
  return words;
}

/** Splits "starttime" or "Abfahrtsstation" into known words, with nothing left over. */
function splitWhole(token: string): string[] | undefined {
  const splits = new Map<number, string[]>([[0, []]]);
  for (let at = 0; at < token.length; at++) {
    const before = splits.get(at);
    if (!before) continue;
    const reach = (end: number, words: string[]): void => {
      if (words.length < (splits.get(end)?.length ?? Infinity)) splits.set(end, words);
    };
    const isLinkingS = token[at] === 's' && at >= TELLING_LENGTH && at < token.length - 1;
    if (isLinkingS) reach(at + 1, before);
    for (const word of leadingWords(token.slice(at), isLatin(token) ? 2 : 1)) {
      reach(at + word.length, [...before, word]);
    }
  }
  return splits.get(token.length);
}

function wordsInside(token: string): string[] {
  const words: string[] = [];
  for (let at = 0; at < token.length;) {
    const [word] = leadingWords(token.slice(at), isLatin(token) ? TELLING_LENGTH : 1);
    if (word) words.push(word);
    at += word?.length ?? 1;
  }
  return words;
}
