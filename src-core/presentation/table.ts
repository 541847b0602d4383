import { formatFigure, formatGrowth, UNDEFINED_FIGURE, type Unit } from './format.ts';

/**
 * Beyond the units of `formatFigure`: `growth` is a signed fraction, `change` a signed count, and
 * `plain` a number shown as it is, such as a seed, a price or a latitude.
 */
export type FigureUnit = Unit | 'growth' | 'change' | 'plain';

/** A number with a unit of its own, for tables whose unit changes from row to row. */
export interface Figure {
  value: number | null;
  unit: FigureUnit;
}

/** A bare number takes its column's unit. Null is an undefined figure, and '' an empty cell. */
export type Cell = string | number | null | Figure;

export interface Column {
  label: string;
  unit: FigureUnit | 'text';
  /** What the figures are measured in, such as "km" or a currency. Shown after the label. */
  measure?: string;
}

/** Plain data that the window, the terminal and the reports all show. Its text may be a user's. */
export interface Table {
  title: string;
  /** A sentence on how to read the table. */
  note?: string;
  columns: Column[];
  rows: Cell[][];
  /** A closing row that stays last when the rows are sorted. */
  total?: Cell[];
}

const PLAIN = new Intl.NumberFormat('en-US', { maximumFractionDigits: 6, useGrouping: false });
const CHANGE = new Intl.NumberFormat('en-US', {
  maximumFractionDigits: 1,
  signDisplay: 'exceptZero',
});

export function withMeasure(label: string, measure?: string): string {
  return measure ? `${label} (${measure})` : label;
}

export function columnHeading(column: Column): string {
  return withMeasure(column.label, column.measure);
}

export function isFigureColumn(column: Column): boolean {
  return column.unit !== 'text';
}

/** What to sort by, and what a spreadsheet gets. */
export function cellValue(cell: Cell): string | number | null {
  return typeof cell === 'object' && cell !== null ? cell.value : cell;
}

export function cellUnit(cell: Cell, column: Column): FigureUnit {
  if (typeof cell === 'object' && cell !== null) return cell.unit;
  return column.unit === 'text' ? 'plain' : column.unit;
}

export function formatValue(value: number | null, unit: FigureUnit): string {
  if (value === null) return UNDEFINED_FIGURE;
  if (unit === 'growth') return formatGrowth(value);
  if (unit === 'change') return CHANGE.format(value);
  return unit === 'plain' ? PLAIN.format(value) : formatFigure(value, unit);
}

export function formatCell(cell: Cell, column: Column): string {
  const value = cellValue(cell);
  return typeof value === 'string' ? value : formatValue(value, cellUnit(cell, column));
}

/** The rows, followed by the total where there is one. */
export function rowsWithTotal(table: Table): Cell[][] {
  return table.total ? [...table.rows, table.total] : table.rows;
}
