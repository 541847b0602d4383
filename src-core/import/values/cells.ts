const UNTIDY = /^[\s"'=]|\s$|\s\s|[^\x20-\x7e]/;
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|(?!\s)\p{Cc}/gu;
const FULL_WIDTH = /[０-９．：－／]/g;
const WRAPPED = /^=?"([^"]*)"$|^'([\d.]+)$/;
const PLACEHOLDER = /^(null|nan|n\/a|na|none|nil|\\n|-+|\?|#n\/a|#[a-z/0]+[!?])$/i;
const YES = /^(true|t|1(\.0)?|y|yes|x|ja?|wahr|oui|vrai|si|sim|verdadero|是|はい|예)$/;
const NO =
  /^(false|f|0(\.0+)?|n|no|nein|falsch|non|faux|nao|falso|nee|nei|否|いいえ|아니오|0000.*)$/;
const LONGEST_PLACEHOLDER = 7;
/** No id, name, time or number is longer, and patterns stay quick on this much. */
const MAX_CELL_LENGTH = 500;

/** A cell's text without stray spaces or a spreadsheet's wrapping. "NULL" and its like are ''. */
export function cleanCell(cell: string | undefined): string {
  if (cell === undefined) return '';
  const text = (UNTIDY.test(cell) ? tidy(cell) : cell).slice(0, MAX_CELL_LENGTH);
  return text.length <= LONGEST_PLACEHOLDER && PLACEHOLDER.test(text) ? '' : text;
}

function tidy(cell: string): string {
  const spaced = cell.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
  const bare = spaced.replace(WRAPPED, '$1$2').trim().normalize('NFC');
  // Full-width punctuation belongs in a Chinese name, but not in a number or a time.
  return /[０-９]/.test(bare) ? bare.replace(FULL_WIDTH, (sign) => sign.normalize('NFKC')) : bare;
}

export function cellAt(cells: string[], column: number | undefined): string {
  return column === undefined ? '' : cleanCell(cells[column]);
}

/** Lower case without accents, for comparing words. */
export function fold(text: string): string {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return plain.normalize('NFC').toLowerCase().replaceAll('ß', 'ss');
}

/** What is left of an id after a spreadsheet has had it: "007" and "7.0" are both "7". */
export function looseId(id: string): string {
  const digits = /^0*(\d+?)(?:[.,](\d*?)0*)?$/.exec(id);
  if (!digits) return id.toLowerCase();
  return digits[2] ? `${digits[1]}.${digits[2]}` : digits[1];
}

export function isYes(text: string): boolean {
  return YES.test(fold(text));
}

/** Also a database's date of zeros. */
export function isNo(text: string): boolean {
  return NO.test(fold(text));
}
