import stringWidth from 'string-width';
import {
  columnHeading,
  formatCell,
  isFigureColumn,
  rowsWithTotal,
  type Table,
} from '../../presentation/table.ts';

const COLUMN_GAP = '  ';

/** One line of text. Control characters in a user's text could rewrite the screen. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** By width on screen, where a Chinese character takes two places. */
function pad(text: string, width: number, toRight: boolean): string {
  const space = ' '.repeat(width - stringWidth(text));
  return toRight ? space + text : text + space;
}

export function renderTable(table: Table): string {
  const { title, note, columns, total } = table;
  const headings = columns.map((column) => printable(columnHeading(column)));
  const rows = rowsWithTotal(table).map((row) =>
    columns.map((column, index) => printable(formatCell(row[index], column))),
  );
  const widths = headings.map((heading, index) =>
    rows.reduce((widest, row) => Math.max(widest, stringWidth(row[index])), stringWidth(heading)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  if (total) rows.splice(-1, 0, rule);

  const lines = [headings, rule, ...rows].map((row) =>
    row
      .map((text, index) => pad(text, widths[index], isFigureColumn(columns[index])))
      .join(COLUMN_GAP)
      .trimEnd(),
  );
  return [title, ...lines, ...(note ? [note] : [])].join('\n');
}
