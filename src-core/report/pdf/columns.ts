import {
  columnHeading,
  formatCell,
  rowsWithTotal,
  type Table,
} from '../../model/analysis/table.ts';
import { sum } from '../../model/numbers.ts';

/** Columns of a table that fit across the page together. */
export interface ColumnGroup {
  columns: number[];
  widths: number[];
}

interface Need {
  /** Any narrower, and a figure or a word would break. */
  least: number;
  /** On one line. */
  cells: number;
  heading: number;
}

export interface Room {
  width: number;
  /** Between two columns. */
  gap: number;
  measure(text: string): number;
}

/** Longer text wraps, and a longer word is broken. */
const LEAST_TEXT_WIDTH = 76;
/** Headings and totals are set in a slightly wider weight. */
const BOLD_ALLOWANCE = 1.06;

function needOf(table: Table, index: number, { measure }: Room): Need {
  const column = table.columns[index];
  const widest = (texts: string[]): number =>
    texts.reduce((most, text) => Math.max(most, measure(text) * BOLD_ALLOWANCE + 1), 0);
  const cells = widest(rowsWithTotal(table).map((row) => formatCell(row[index], column)));
  const heading = widest([columnHeading(column)]);
  // A heading may take about four lines.
  const headingWord = Math.max(widest(columnHeading(column).split(' ')), heading / 4);
  const leastCells = column.unit === 'text' ? Math.min(cells, LEAST_TEXT_WIDTH) : cells;
  return { least: Math.max(leastCells, Math.min(headingWord, LEAST_TEXT_WIDTH)), cells, heading };
}

/** Widens columns towards their `targets` as far as there is room, the smallest wishes first. */
function grow(widths: number[], targets: number[], room: number): number[] {
  const wishes = widths.map((width, index) => Math.max(0, targets[index] - width));
  const order = [...widths.keys()].sort((one, other) => wishes[one] - wishes[other]);
  const grown = [...widths];
  for (const [place, index] of order.entries()) {
    grown[index] += Math.min(wishes[index], (room - sum(grown)) / (order.length - place));
  }
  return grown;
}

function shareOut(needs: Need[], room: number): number[] {
  const stages = [
    needs.map(({ cells }) => cells),
    needs.map(({ heading }) => heading),
    needs.map(() => room),
  ];
  const least = needs.map((need) => need.least);
  return stages.reduce((widths, targets) => grow(widths, targets, room), least);
}

/** A table too wide for the page is printed in parts, each led by the table's first column. */
export function fitColumns(table: Table, room: Room): ColumnGroup[] {
  const needs = table.columns.map((_, index) => needOf(table, index, room));
  const roomFor = (columns: number[]): number => room.width - room.gap * columns.length;
  const fits = (columns: number[]): boolean =>
    sum(columns.map((index) => needs[index].least)) <= roomFor(columns);

  const groups = [[0]];
  for (let index = 1; index < needs.length; index++) {
    const group = groups[groups.length - 1];
    if (group.length === 1 || fits([...group, index])) group.push(index);
    // A growth rate means nothing without the figure before it.
    else if (table.columns[index].unit === 'growth' && group.length > 2) {
      groups.push([0, ...group.splice(-1), index]);
    } else groups.push([0, index]);
  }
  return groups.map((columns) => ({
    columns,
    widths: shareOut(
      columns.map((index) => needs[index]),
      roomFor(columns),
    ),
  }));
}
