/** Chinese, Japanese and Korean characters, each of which takes the room of two letters. */
const WIDE = /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uff60]/;

/** Roughly the room that a text takes, in letters. */
export function textLength(text: string): number {
  return [...text].reduce((length, character) => length + (WIDE.test(character) ? 2 : 1), 0);
}
