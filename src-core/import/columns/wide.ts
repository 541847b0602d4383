import { meaningOf, sideOf } from './meaning.ts';
import { says } from './profile.ts';
import type { Concept } from './vocabulary.ts';
import { shareOf } from '../statistics.ts';
import { cleanCell, fold, looseId } from '../values/cells.ts';
import { readClock } from '../values/moments.ts';
import { isNumber } from '../values/numbers.ts';
import { areWeekdays } from '../values/weekdays.ts';
import { sampleOf } from './header.ts';
import type { ReadProgress, Row, SourceTable } from '../tables/sheet.ts';

const LABEL_COLUMNS = 3;
const TOTAL = /^((grand )?total|sum|summe|gesamt|合计|总计)$/i;

/** Which columns stay as they are, and which hold one value each under their header. */
interface Spread {
  kept: number[];
  spread: number[];
  header: string[];
}

/** A table with hours, stations or weekdays across its top, as a long one. Any other comes back as it is. */
export function asLongTable(table: SourceTable): SourceTable {
  const found = hoursAcross(table) ?? stationsAcross(table) ?? weekdaysAcross(table);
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

function weekdaysAcross({ header }: SourceTable): Spread | undefined {
  const columns = [...header.keys()].filter((column) => !TOTAL.test(header[column]));
  const isLabel = (column: number): boolean => {
    const meaning = meaningOf(header[column]);
    return sideOf(meaning) !== undefined || says(meaning, 'hour', 'time', 'step');
  };
  const [kept, spread] = [columns.filter(isLabel), columns.filter((column) => !isLabel(column))];
  const titles = spread.map((column) => header[column]);
  if (kept.length < 3 || !areWeekdays(titles)) return undefined;
  return { kept, spread, header: [...kept.map((column) => header[column]), 'Weekday', 'Trips'] };
}

/** A matrix: the labels down one of its first columns come again across its top. */
function stationsAcross(table: SourceTable): Spread | undefined {
  const { header } = table;
  const leading = [...header.keys()].slice(0, LABEL_COLUMNS);
  const hour = leading.find((column) => plainlySays(header[column], 'hour', 'time', 'step'));
  for (const origin of leading.filter((column) => column !== hour)) {
    const spread = destinationColumns(table, origin, Math.max(origin, hour ?? 0) + 1);
    if (!spread) continue;
    if (hour === undefined)
      return { kept: [origin], spread, header: ['From', 'To', valuesTitle(header[0])] };
    const days = leading.filter(
      (column) =>
        column !== hour &&
        column !== origin &&
        plainlySays(header[column], 'date', 'weekday', 'month', 'season'),
    );
    const kept = [hour, ...days];
    const titles = ['From', ...kept.map((column) => header[column]), 'To', 'Trips'];
    return { kept: [origin, ...kept], spread, header: titles };
  }
  return undefined;
}

function destinationColumns(
  { header, sample }: SourceTable,
  origin: number,
  first: number,
): number[] | undefined {
  const valuesOf = (column: number): string[] =>
    sample.map(({ cells }) => cleanCell(cells[column])).filter((cell) => cell !== '');
  const keyOf = (label: string): string => looseId(fold(label));
  const down = new Set(valuesOf(origin).map(keyOf));
  const isStation = (column: number): boolean => down.has(keyOf(header[column]));
  // A name may stand beside the id.
  const isLabel = (column: number): boolean =>
    column < LABEL_COLUMNS && !isStation(column) && shareOf(valuesOf(column), isNumber) < 0.5;
  const spread = [...header.keys()]
    .slice(first)
    .filter((column) => header[column] && !TOTAL.test(header[column]) && !isLabel(column));
  const shared = spread.filter(isStation).length;
  return shared >= Math.max(2, Math.min(down.size, spread.length) / 2) ? spread : undefined;
}

function plainlySays(title: string, ...concepts: Concept[]): boolean {
  const meaning = meaningOf(title);
  return meaning.unknownWords === 0 && says(meaning, ...concepts);
}

/** A matrix holds distances, unless its corner says otherwise. */
function valuesTitle(corner: string): string {
  const unit = (['km', 'metres', 'miles'] as const).find((concept) => plainlySays(corner, concept));
  if (unit) return `Distance (${unit})`;
  if (plainlySays(corner, 'minutes', 'seconds', 'duration')) return 'Duration';
  return plainlySays(corner, 'trips') ? 'Trips' : 'Distance';
}
