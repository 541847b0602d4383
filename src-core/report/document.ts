import type { EChartsOption } from 'echarts';
import { legendLines, PAPER_WIDTH, withLegendLines } from '../presentation/charts/frame.ts';
import { PRINT_THEME } from '../presentation/charts/theme.ts';
import type { Headline } from '../presentation/run/headlines.ts';
import type { Table } from '../presentation/table.ts';

export const PRODUCT_NAME = 'Carshare Planner';

export const PAPER_COLOURS = {
  text: PRINT_THEME.text,
  muted: PRINT_THEME.mutedText,
  rule: PRINT_THEME.axisLine,
  faintRule: PRINT_THEME.gridLine,
  panel: '#f3f5f8',
  accent: '#123a52',
  warning: '#fdf0d5',
};

/** Two tall charts fill a page under their headings, as do a usual one and the tallest. */
export const CHART_HEIGHT = { lowest: 205, low: 235, usual: 290, tall: 405, tallest: 525 };

export interface ChartBlock {
  kind: 'chart';
  title: string;
  note?: string;
  option: EChartsOption;
  height: number;
}

export interface TableBlock {
  kind: 'table';
  table: Table;
  /** Stands in on paper for a table that could run to dozens of pages. */
  abridged?: Table;
}

export interface HeadlineBlock {
  kind: 'headlines';
  rows: Headline[][];
  operators: string[];
}

/** All text in a block is plain, and may be a user's. */
export type Block =
  | { kind: 'text'; paragraphs: string[] }
  | { kind: 'warning'; paragraphs: string[] }
  | { kind: 'list'; title?: string; items: string[] }
  | { kind: 'commands'; note: string; lines: string[] }
  | HeadlineBlock
  | ChartBlock
  | TableBlock;

export interface Section {
  title: string;
  blocks: Block[];
}

/** What a report says, whatever its format. Each format asks only for the part that it needs. */
export interface ReportContent {
  /** Such as "Plan" or "Comparison". */
  kind: string;
  title: string;
  subtitle: string;
  /** What must be read before any figure, such as that the prices are examples. */
  caveats: string[];
  findings: string[];
  /** For readers, starting with a summary of one page. */
  sections(): Section[];
  /** For spreadsheets: every table, at full length. */
  tables(): Table[];
}

export interface Report extends ReportContent {
  /** Such as "Carshare Planner 1.0.0, 3 March 2026". */
  imprint: string;
}

export function chartBlock(
  title: string,
  option: EChartsOption,
  height = CHART_HEIGHT.usual,
  note?: string,
): Block {
  const lines = legendLines(option, PRINT_THEME, PAPER_WIDTH);
  return { kind: 'chart', title, note, option: withLegendLines(option, lines), height };
}

export function tableBlock(table: Table): Block {
  return { kind: 'table', table };
}

/** A table with many columns is set in smaller type. */
export function isDense(table: Table): boolean {
  return table.columns.length >= 9;
}

/** A block's title, unless it would only repeat that of its section. */
export function blockTitle(block: Block, section: Section): string | undefined {
  const title = block.kind === 'table' ? block.table.title : 'title' in block && block.title;
  return title && title !== section.title ? title : undefined;
}

export function blockNote(block: Block, medium: 'paper' | 'screen'): string | undefined {
  if (block.kind === 'chart' || block.kind === 'commands') return block.note;
  if (block.kind !== 'table') return undefined;
  return ((medium === 'paper' && block.abridged) || block.table).note;
}
