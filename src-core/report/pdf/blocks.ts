import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { shorten } from '../../presentation/charts/frame.ts';
import { PRINT_THEME } from '../../presentation/charts/theme.ts';
import type { Headline } from '../../presentation/run/headlines.ts';
import { PAPER_COLOURS as COLOURS } from '../document.ts';
import type { Block, HeadlineBlock } from '../document.ts';
import type { Typesetter } from '../fonts.ts';
import { chartPart } from './chart.ts';
import { setText, TEXT_WIDTH } from './page.ts';
import { tableParts } from './table.ts';

const TILE = { padding: 7, gap: 5, valueSize: 14 };

function tile(headline: Headline, width: number, typesetter: Typesetter): TableCell {
  const { label, value, note, byOperator } = headline;
  const fontSize = Math.min(TILE.valueSize, (width * 0.94) / typesetter.width(value, 1));
  const shares = byOperator.map((share, index): Content => {
    const dot = { text: '● ', color: PRINT_THEME.operators[index] };
    return { text: [dot, ...typesetter.runs(share)], fontSize: 8 };
  });
  return {
    fillColor: COLOURS.panel,
    stack: [
      setText(typesetter, label, { fontSize: 7.5, color: COLOURS.muted }),
      setText(typesetter, value, { fontSize, bold: true }),
      ...(note ? [setText(typesetter, note, { fontSize: 7, color: COLOURS.muted })] : []),
      ...shares,
    ],
  };
}

function tileRow(row: Headline[], typesetter: Typesetter): Content {
  const width = (TEXT_WIDTH - TILE.gap * (row.length - 1)) / row.length - 2 * TILE.padding;
  return {
    table: {
      widths: row.map(() => width),
      body: [row.map((headline) => tile(headline, width, typesetter))],
    },
    layout: {
      hLineWidth: (line) => (line === 0 ? 0 : TILE.gap),
      vLineWidth: (line) => (line === 0 || line === row.length ? 0 : TILE.gap),
      hLineColor: PRINT_THEME.surface,
      vLineColor: PRINT_THEME.surface,
      paddingLeft: () => TILE.padding,
      paddingRight: () => TILE.padding,
      paddingTop: () => TILE.padding,
      paddingBottom: () => TILE.padding - 3,
    },
  };
}

function tiles({ rows, operators }: HeadlineBlock, typesetter: Typesetter): Content {
  const key = operators.flatMap((name, index) => [
    { text: '● ', color: PRINT_THEME.operators[index] },
    ...typesetter.runs(`${shorten(name, 50)}     `),
  ]);
  return [
    ...rows.map((row) => tileRow(row, typesetter)),
    ...(operators.length > 1 ? [{ text: key, fontSize: 8, preserveTrailingSpaces: true }] : []),
  ];
}

function warning(paragraphs: string[], typesetter: Typesetter): Content {
  const body = paragraphs.map((text) => [setText(typesetter, text, { margin: [6, 3, 6, 3] })]);
  return { table: { widths: [TEXT_WIDTH], body }, layout: 'noBorders', fillColor: COLOURS.warning };
}

function commands(lines: string[]): Content {
  // A line must not break after a flag's hyphens, and the spacing keeps two from reading as a dash.
  const words = (line: string): Content[] =>
    line.split(/(?<= )/).map((text) => ({ text, noWrap: text.startsWith('--') }));
  const body = lines.map((line): TableCell[] => [{ text: words(line), margin: [6, 3] }]);
  return {
    table: { widths: [TEXT_WIDTH], body },
    layout: 'noBorders',
    fillColor: COLOURS.panel,
    fontSize: 8.5,
    characterSpacing: 0.5,
  };
}

/** A block without its title and note, in the parts between which a page may best be turned. */
export function blockParts(block: Block, typesetter: Typesetter): Content[] {
  const paragraph = (text: string): Content => setText(typesetter, text, { margin: [0, 0, 0, 3] });
  switch (block.kind) {
    case 'text':
      return block.paragraphs.map(paragraph);
    case 'warning':
      return [warning(block.paragraphs, typesetter)];
    case 'list':
      return [{ ul: block.items.map(paragraph), markerColor: COLOURS.muted, margin: [0, 0, 0, 4] }];
    case 'commands':
      return [commands(block.lines)];
    case 'headlines':
      return [tiles(block, typesetter)];
    case 'chart':
      return [chartPart(block, typesetter)];
    case 'table':
      return block.table.rows.length > 0
        ? tableParts(block.abridged ?? block.table, typesetter)
        : [];
  }
}
