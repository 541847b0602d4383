import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { shorten } from '../../presentation/charts/frame.ts';
import { columnHeading, formatCell, isFigureColumn } from '../../presentation/table.ts';
import type { Cell, Table } from '../../presentation/table.ts';
import { isDense, PAPER_COLOURS as COLOURS } from '../document.ts';
import type { Typesetter } from '../fonts.ts';
import { fitColumns, type ColumnGroup } from './columns.ts';
import { setText, TEXT_WIDTH, type TextStyle } from './page.ts';

/** The Chinese font has more room above its letters, which would sink a cell below its row. */
const TALL_FONT_DROP = 1.9;

const LONGEST_CELL = 300;

function rules(table: Table, padding: number): CustomTableLayout {
  const isStrong = (line: number): boolean =>
    line === 1 || (table.total !== undefined && line === table.rows.length + 1);
  return {
    hLineWidth: (line) => (line === 0 ? 0 : isStrong(line) ? 0.8 : 0.4),
    hLineColor: (line) => (isStrong(line) ? COLOURS.rule : COLOURS.faintRule),
    vLineWidth: () => 0,
    fillColor: (row) => (row === 0 ? COLOURS.panel : null),
    paddingLeft: () => padding,
    paddingRight: () => padding,
    paddingTop: () => 2.2,
    paddingBottom: () => 2.2,
  };
}

function body(table: Table, { columns }: ColumnGroup, typesetter: Typesetter): TableCell[][] {
  const row = (text: (index: number) => string, style: TextStyle = {}): TableCell[] =>
    columns.map((index) => {
      const alignment = isFigureColumn(table.columns[index]) ? 'right' : 'left';
      const isTall = typesetter.runs(text(index)).some(({ font }) => font === 'NotoSansSC');
      const cell = setText(typesetter, text(index), { alignment, ...style });
      return isTall ? { ...cell, margin: [0, -TALL_FONT_DROP, 0, 0] } : cell;
    });
  const cells = (own: Cell[], style?: TextStyle): TableCell[] =>
    row((index) => shorten(formatCell(own[index], table.columns[index]), LONGEST_CELL), style);
  return [
    row((index) => columnHeading(table.columns[index]), { bold: true }),
    ...table.rows.map((own) => cells(own)),
    ...(table.total ? [cells(table.total, { bold: true })] : []),
  ];
}

/** One part for a table that fits across the page, and more for a wider one. */
export function tableParts(table: Table, typesetter: Typesetter): Content[] {
  const [fontSize, padding] = isDense(table) ? [7.2, 2.2] : [8.5, 4];
  const measure = (text: string): number => typesetter.width(text, fontSize);
  return fitColumns(table, { width: TEXT_WIDTH, gap: 2 * padding, measure }).map((group) => ({
    fontSize,
    lineHeight: 1,
    margin: [0, 2, 0, 8],
    layout: rules(table, padding),
    table: {
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
      widths: group.widths,
      body: body(table, group, typesetter),
    },
  }));
}
