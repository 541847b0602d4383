import { meaningOf, sideOf } from '../columns/meaning.ts';
import { shareOf } from '../statistics.ts';
import { cleanCell, fold } from '../values/cells.ts';
import { readClock } from '../values/moments.ts';
import { parseNumber } from '../values/numbers.ts';
import { sampleOf } from './header.ts';
import type { ReadProgress, Row, SourceTable } from './sheet.ts';

const TOTAL = /^((grand )?total|sum|summe|gesamt|合计|总计)$/i;

/** Which columns stay as they are, and which hold one value each under their header. */
interface Spread {
  kept: number[];
  spread: number[];
  header: string[];
}

/** A table with hours or stations across its top, as a long one. Any other comes back as it is. */
export function asLongTable(table: SourceTable): SourceTable {
  const found = hoursAcross(table) ?? stationsAcross(table);
  if (!found) return table;
  const { kept, spread, header } = found;

  function* rows(progress?: ReadProgress): Generator<Row> {
    for (const { line, cells } of table.rows(progress)) {
      if (TOTAL.test(cleanCell(cells[kept[0]]))) continue;
      const labels = kept.map((column) => cells[column] ?? '');
      for (const column of spread) {
        if (cleanCell(cells[column]) === '') continue;
        yield { line, cells: [...labels, table.header[column], cells[column]] };
      }
    }
  }
  return { ...table, form: `${table.form}, wide`, header, rows, sample: sampleOf(rows()) };
}

function hoursAcross({ header }: SourceTable): Spread | undefined {
  const columns = [...header.keys()];
  const isHour = (column: number): boolean => {
    const clock = readClock(header[column]);
    return clock?.seconds !== undefined && clock.date === undefined;
  };
  const spread = columns.filter(isHour);
  const kept = columns.slice(0, spread[0]);
  const sides = new Set(kept.map((column) => sideOf(meaningOf(header[column]))));
  if (spread.length < 2 || !sides.has('from') || !sides.has('to')) return undefined;
  return { kept, spread, header: [...kept.map((column) => header[column]), 'Hour', 'Trips'] };
}

/** A matrix: the labels down one of its first columns come again across its top. */
function stationsAcross({ header, sample }: SourceTable): Spread | undefined {
  const valuesOf = (column: number): string[] =>
    sample.map(({ cells }) => cleanCell(cells[column])).filter((cell) => cell !== '');
  const isHourColumn = (column: number): boolean => {
    const { concepts, unknownWords } = meaningOf(header[column]);
    return (
      unknownWords === 0 && (concepts.has('hour') || concepts.has('time') || concepts.has('step'))
    );
  };
  const leading = [...header.keys()].slice(0, 3);
  const hour = leading.find(isHourColumn);

  for (const origin of leading.filter((column) => column !== hour)) {
    const down = new Set(valuesOf(origin).map(fold));
    const isStation = (column: number): boolean => down.has(fold(header[column]));
    const first = header.findIndex((_, column) => column > origin && isStation(column));
    if (first < 0) continue;
    const spread = [...header.keys()]
      .slice(Math.min(first, numbersBegin(origin, hour, valuesOf)))
      .filter((column) => header[column] && !TOTAL.test(header[column]));
    const shared = spread.filter(isStation).length;
    if (spread.length < 2 || shared < Math.min(down.size, spread.length) / 2) continue;
    if (hour !== undefined) {
      return { kept: [origin, hour], spread, header: ['From', header[hour], 'To', 'Trips'] };
    }
    const unit = (['km', 'metres', 'miles', 'minutes'] as const).find((concept) =>
      meaningOf(header[0]).concepts.has(concept),
    );
    const values = unit === 'minutes' ? 'Minutes' : `Distance${unit ? ` (${unit})` : ''}`;
    return { kept: [origin], spread, header: ['From', 'To', values] };
  }
  return undefined;
}

/** The first column after the labels, which may be an id and a name. */
function numbersBegin(
  origin: number,
  hour: number | undefined,
  valuesOf: (column: number) => string[],
): number {
  const next = Math.max(origin, hour ?? 0) + 1;
  const isText = shareOf(valuesOf(next), (cell) => Number.isNaN(parseNumber(cell))) > 0.5;
  return isText ? next + 1 : next;
}
