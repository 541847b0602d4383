/** A text without its case, accents and stray spaces, for matching what people type. */
export function plainWords(text: string): string {
  const unaccented = text.normalize('NFKD').replace(/\p{Diacritic}|\p{Cf}/gu, '');
  return unaccented.toLowerCase().replace(/\s+/g, ' ').trim();
}

/** Whether every word of a search occurs in one of the texts. */
export function matchesSearch(search: string, texts: string[]): boolean {
  const haystack = plainWords(texts.join(' '));
  return plainWords(search)
    .split(' ')
    .every((word) => haystack.includes(word));
}
