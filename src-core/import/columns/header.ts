import { sum } from '../../model/numbers.ts';
import { meaningOf } from './meaning.ts';
import { isMoment } from './profile.ts';
import { bestBy, median } from '../statistics.ts';
import { cleanCell, fold } from '../values/cells.ts';
import { readMoment } from '../values/moments.ts';
import { isNumber } from '../values/numbers.ts';
import type { ReadProgress, Row, Sheet, SourceTable } from '../tables/sheet.ts';

const SAMPLE_ROWS = 500;
const HEADER_CANDIDATES = 30;

const isFilled = (cell: string): boolean => cell.trim() !== '';

function* filledRows(rows: Iterable<Row>): Generator<Row> {
  for (const row of rows) if (row.cells.some(isFilled)) yield row;
}

export function sampleOf(rows: Iterable<Row>): Row[] {
  return Iterator.from(rows).take(SAMPLE_ROWS).toArray();
}

/** Finds the header below any title rows. Undefined for a sheet with nothing on it. */
export function findHeader(sheet: Sheet): SourceTable | undefined {
  const head = sampleOf(filledRows(sheet.rows()));
  if (head.length === 0) return undefined;
  const first = sheet.startsWithHeader ? head[0] : likeliestHeader(head);
  const isData = !sheet.startsWithHeader && holdsData(first);
  const header = isData ? first.cells.map(() => '') : first.cells.map(cleanCell);
  const firstLine = isData ? first.line : first.line + 1;

  // Files that were joined end to end repeat their header.
  const marker = first.cells.findLastIndex(isFilled);
  const isRepeat = (cells: string[]): boolean =>
    !isData &&
    cells[marker] === first.cells[marker] &&
    header.every((title, column) => fold(cleanCell(cells[column])) === fold(title));

  function* body(rows: Iterable<Row>): Generator<Row> {
    for (const row of rows) {
      if (row.line >= firstLine && row.cells.some(isFilled) && !isRepeat(row.cells)) yield row;
    }
  }
  return {
    ...sheet,
    header,
    sample: [...body(head)],
    rows: (progress?: ReadProgress) => body(sheet.rows(progress)),
  };
}

/** Of the early rows about as wide as the data, the one that reads most like column names. */
function likeliestHeader(head: Row[]): Row {
  const filled = ({ cells }: Row): number => cells.filter(isFilled).length;
  const usual = median(head.map(filled));
  const early = head.slice(0, HEADER_CANDIDATES);
  const wide = early.filter((row) => filled(row) >= Math.max(2, 0.6 * usual));
  const best = bestBy(
    wide.filter((row) => !holdsData(row)),
    headerScore,
  );
  if (best && headerScore(best) > 0) return best;
  return wide.find((row) => filled(row) >= usual - 1) ?? head[0];
}

/** A header may have numbers, such as hours or ids, but no times and no coordinates. */
function holdsData(row: Row): boolean {
  const cells = row.cells.map(cleanCell);
  const hasCoordinates = cells.filter((cell) => /^-?\d+[.,]\d{3,}$/.test(cell)).length >= 2;
  const hasNumericTimes = cells.every(isNumber) && cells.some((cell) => readMoment(cell)?.seconds);
  return hasCoordinates || hasNumericTimes || cells.some(isMoment);
}

function headerScore({ cells }: Row): number {
  const scoreOf = (cell: string): number => {
    if (isNumber(cell)) return -0.5;
    const { concepts, unknownWords } = meaningOf(cell);
    if (concepts.size === 0) return 0;
    // "North Station" has a known word too.
    return unknownWords === 0 ? 1 : 0.25;
  };
  return sum(cells.map(cleanCell).map(scoreOf));
}

/** A separator inside an unquoted cell pushes every later cell into the wrong column. */
export function isMalformed({ cells }: Row, { header, unit }: SourceTable): boolean {
  return (
    unit === 'line' && cells.length > header.length && cells.slice(header.length).some(isFilled)
  );
}
