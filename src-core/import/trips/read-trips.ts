import { badInput } from '../../model/errors.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import { sum } from '../../model/numbers.ts';
import type { Source } from '../columns/layout.ts';
import type { ImportContext } from '../context.ts';
import type { Places } from '../stations/places.ts';
import { decideDateOrders } from './date-order.ts';
import { readRows, type RawTrips } from './read-rows.ts';
import { RowMarks } from './row-marks.ts';
import { resolveTimes, type Zones } from './timing.ts';
import type { TripTable } from './trip-table.ts';
import { TypicalDays } from './typical-days.ts';

/** Reads every table of orders or demand. `progress` is told the table and the share of them all. */
export function readTrips(
  sources: Source[],
  places: Places,
  zones: Zones,
  context: ImportContext,
  progress: (source: Source, share: number) => void,
): TripTable[] {
  const totalSize = sum(sources.map(({ size }) => size));
  const raws: RawTrips[] = [];
  const [marks, typicalDays] = [new RowMarks(context), new TypicalDays()];
  for (const source of sources) {
    const sizeRead = sum(raws.map((raw) => raw.source.size));
    const reading = {
      places,
      marks,
      typicalDays,
      room: IMPORT_LIMITS.rows - sum(raws.map(({ line }) => line.length)),
      progress: (share: number) => progress(source, (sizeRead + share * source.size) / totalSize),
    };
    raws.push(readRows(source, reading, context));
  }
  const orders = decideDateOrders(
    raws.map(({ source, starts, ends }) => ({
      source,
      dates: [...starts.dates, ...(ends?.dates ?? [])],
    })),
    context.options.dateOrder,
  );
  const tables = raws.map((raw, index) => resolveTimes(raw, orders[index], zones, context));
  checkSameKind(tables);
  marks.warn(tables);
  return tables;
}

function checkSameKind(tables: TripTable[]): void {
  const [dated, undated] = [true, false].map((kind) =>
    tables.find(({ isDated }) => isDated === kind),
  );
  if (!dated || undated?.source.layout.kind !== 'demand') return;
  throw badInput(
    `${undated.source.name} is the demand of one day, while ${dated.source.name} has dates. Import them separately.`,
  );
}
