const UNTIDY = /^[\s"'=]|\s$|\s\s|[^\x20-\x7e]/;
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\ufeff\x1a]/g; // eslint-disable-line no-control-regex
const WRAPPED = /^=?"([^"]*)"$|^'([\d.]+)$/;
const PLACEHOLDER = /^(null|nan|n\/a|#n\/a|na|none|nil|\\n|-+|\?)$/i;
const LONGEST_PLACEHOLDER = 4;

/** A cell's text without stray spaces or a spreadsheet's wrapping. "NULL" and its like are ''. */
export function cleanCell(cell: string | undefined): string {
  if (cell === undefined) return '';
  const text = UNTIDY.test(cell) ? tidy(cell) : cell;
  return text.length <= LONGEST_PLACEHOLDER && PLACEHOLDER.test(text) ? '' : text;
}

function tidy(cell: string): string {
  const spaced = cell.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
  return spaced.replace(WRAPPED, '$1$2').trim().normalize('NFC');
}

export function cellAt(cells: string[], column: number | undefined): string {
  return column === undefined ? '' : cleanCell(cells[column]);
}

/** Lower case without accents, for comparing words. */
export function fold(text: string): string {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return plain.normalize('NFC').toLowerCase().replaceAll('ß', 'ss');
}
