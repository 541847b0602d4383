import { columnHeading, formatCell, rowsWithTotal, type Table } from '../../presentation/table.ts';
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
const LEAST_TEXT_WIDTH = 66;
/** Beyond this, one long name may not squeeze the other columns' headings. */
const AMPLE_TEXT_WIDTH = 130;
/** Headings and totals are set in a slightly wider weight. */
const BOLD_ALLOWANCE = 1.04;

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

/** Room goes first to cells, then to headings of two lines, then of one, and the rest evenly. */
function shareOut(needs: Need[], room: number): number[] {
  const stages = [
    needs.map(({ cells }) => Math.min(cells, AMPLE_TEXT_WIDTH)),
    needs.map(({ heading }) => heading / 1.7),
    needs.map(({ cells, heading }) => Math.max(cells, heading)),
    needs.map(() => room),
  ];
  const least = needs.map((need) => need.least);
  return stages.reduce((widths, targets) => grow(widths, targets, room), least);
}

/** Fills one group after another up to `limit`, leading each with the table's first column. */
function packColumns(table: Table, widths: number[], limit: number): number[][] {
  const groups = [[0]];
  for (let index = 1; index < widths.length; index++) {
    const group = groups[groups.length - 1];
    const fits = sum([...group, index].map((column) => widths[column])) <= limit;
    // A growth rate means nothing without the figure before it.
    const needsNeighbour = table.columns[index].unit === 'growth' && group.length > 2;
    if (fits || group.length === 1) group.push(index);
    else groups.push([0, ...(needsNeighbour ? group.splice(-1) : []), index]);
  }
  return groups;
}

/** A table too wide for the page is printed in as few parts as possible, of about equal width. */
export function fitColumns(table: Table, room: Room): ColumnGroup[] {
  const needs = table.columns.map((_, index) => needOf(table, index, room));
  const least = needs.map((need) => need.least + room.gap);
  let groups = packColumns(table, least, room.width);
  for (let limit = room.width; groups.length > 1 && limit > 0; limit -= room.gap) {
    const evener = packColumns(table, least, limit);
    if (evener.length > groups.length) break;
    groups = evener;
  }
  return groups.map((columns) => {
    const own = columns.map((index) => needs[index]);
    return { columns, widths: shareOut(own, room.width - room.gap * columns.length) };
  });
}
