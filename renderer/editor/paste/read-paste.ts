import { badInput } from '../../../src-core/model/errors.ts';
import { formatCount } from '../../../src-core/presentation/format.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { readNumberWith, type DecimalMark } from '../../ui/typed-number.ts';
import type { RowValues, Sheet } from '../sheets/sheet.ts';
import type { PasteLayout } from './layout.ts';

const FAULTS_SHOWN = 5;

interface Reading {
  rows: RowValues[];
  faults: string[];
}

export interface PastedValues {
  rows: RowValues[];
  /** A cell that is one number with a decimal point and another with a comma: the user must say. */
  doubt?: { text: string; withPoint?: number; withComma?: number };
}

function readAll({ lines, columns }: PasteLayout, mark: DecimalMark): Reading {
  const faults: string[] = [];
  const rows = lines.map(({ number, cells, isUnclosed }) => {
    if (isUnclosed) faults.push(`Row ${number} opens a quote that is never closed.`);
    const values: RowValues = {};
    for (const [at, column] of columns.entries()) {
      if (!column) continue;
      const text = cells[at] ?? '';
      const { value, fault } = column.read(text, mark);
      if (fault) faults.push(`Row ${number}, ${column.heading}, “${text}”: ${fault}`);
      values[column.field] = value;
    }
    // Text beyond the last column is the rest of a cell that a separator has cut in two.
    if (cells.slice(columns.length).some(Boolean)) {
      faults.push(`Row ${number} has more cells than there are headings.`);
    }
    return values;
  });
  return { rows, faults };
}

function firstDifference(layout: PasteLayout, one: Reading, other: Reading): string | undefined {
  for (const [row, { cells }] of layout.lines.entries()) {
    const at = layout.columns.findIndex(
      (column) => column && one.rows[row][column.field] !== other.rows[row][column.field],
    );
    if (at >= 0) return cells[at];
  }
  return undefined;
}

function refusal(faults: string[]): Error {
  const more = faults.length - FAULTS_SHOWN;
  const lines = faults.slice(0, FAULTS_SHOWN);
  return badInput([...lines, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n'));
}

/** Reads every cell or none. The decimal mark is the one with which the whole paste makes sense. */
export function readPaste(layout: PasteLayout, chosenMark?: DecimalMark): PastedValues {
  if (layout.lines.length === 0) throw badInput('There are no rows to paste.');
  const marks: DecimalMark[] = chosenMark ? [chosenMark] : ['.', ','];
  const [best, other] = marks
    .map((mark) => readAll(layout, mark))
    .sort((a, b) => a.faults.length - b.faults.length);
  if (best.faults.length > 0) throw refusal(best.faults);

  const text = other?.faults.length === 0 ? firstDifference(layout, best, other) : undefined;
  if (text === undefined) return { rows: best.rows };
  const doubt = {
    text,
    withPoint: readNumberWith(text, '.'),
    withComma: readNumberWith(text, ','),
  };
  return { rows: best.rows, doubt };
}

/** The scenario with the pasted values in it. `replace` drops the rows that a table does not name. */
export function applyPaste(
  sheet: Sheet,
  { rows: targets }: PasteLayout,
  rows: RowValues[],
  replace = false,
): Scenario {
  if (!targets) return sheet.merge(rows, replace);
  if (rows.length > targets.length && !sheet.growable) {
    const room = formatCount(targets.length, 'row');
    throw badInput(`The paste has ${rows.length} rows, and there is room for ${room}.`);
  }
  const indexOf = (at: number): number => targets[at] ?? sheet.rowCount + at - targets.length;
  return sheet.write(rows.map((values, at) => ({ index: indexOf(at), values })));
}
