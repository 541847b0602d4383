import { badInput } from '../model/errors.ts';
import { KIND_LABELS, type TableKind } from '../model/import/columns.ts';
import { checkNamesFit, checkNamesTakeEffect, warnOfColumns } from './columns/doubts.ts';
import type { LaidOutTable, Source } from './columns/layout.ts';
import { statedDistanceUnit } from './columns/number-reader.ts';
import { quoted, someOf, type ImportContext } from './context.ts';
import { openTables, usableTables, type ImportFile } from './sources.ts';
import { Unpacker } from './tables/archives.ts';
import { isSkipped } from './tables/open.ts';

/** The tables of an import, by what they are for. */
export interface Gathered {
  all: Source[];
  trips: Source[];
  stations: Source[];
  distances: Source[];
}

/** Opens every file, and refuses a set of tables that can make no scenario. */
export function gatherSources(files: ImportFile[], context: ImportContext): Gathered {
  const unpacker = new Unpacker();
  const opened = files.map((file) => openTables(file, unpacker, context));
  checkNamesFit(opened.flat(), context);
  warnOfUnknownSkips(opened.flat(), context);
  const usable = files.flatMap((file, index) => usableTables(file, opened[index], context));

  const all = usable.filter(({ sample }) => sample.length > 0);
  const isTrips = ({ layout }: Source): boolean => ['orders', 'demand'].includes(layout.kind);
  const ofKind = (kind: TableKind): Source[] => all.filter(({ layout }) => layout.kind === kind);
  for (const empty of usable.filter((source) => !all.includes(source))) {
    const message = `${empty.name} has a header but no rows.`;
    const others = isTrips(empty) ? all.filter(isTrips) : ofKind(empty.layout.kind);
    if (others.length === 0) throw badInput(message);
    context.warn(message);
  }

  const gathered = {
    all,
    trips: all.filter(isTrips),
    stations: ofKind('stations'),
    distances: ofKind('distances'),
  };
  if (all.length === 0) throw badInput('There is no table to import.');
  if (gathered.trips.length === 0) checkLackOfTrips(gathered, files, context);
  checkNamesTakeEffect(usable, context);
  for (const source of all) warnOfColumns(source, context);
  return gathered;
}

function checkLackOfTrips(
  { all, distances }: Gathered,
  files: ImportFile[],
  context: ImportContext,
): void {
  const isGivenAs = (holds: ImportFile['holds']): boolean =>
    files.some((file) => file.holds === holds);
  // A matrix of a day's trips looks just like one of distances.
  const matrix = distances.find((source) => !statedDistanceUnit(source));
  const lacksHours =
    matrix &&
    `${matrix.name} has a number for each pair of stations, but no hours. If these are trips, add a ` +
      'column with the hour, or with a band of hours such as 06:00-22:00.';
  if (!isGivenAs('trips')) {
    if (lacksHours && !isGivenAs('distances'))
      context.warn(`${lacksHours} They were read as distances.`);
    return;
  }
  if (lacksHours) throw badInput(`${lacksHours} If they are distances, give it with --distances.`);
  const [{ name, layout }] = all;
  throw badInput(
    `${name} holds no trips: it reads as "${KIND_LABELS[layout.kind]}". Give it with --${layout.kind}.`,
  );
}

function warnOfUnknownSkips(tables: LaidOutTable[], { options, warn }: ImportContext): void {
  const names = tables.map(({ name }) => name);
  for (const skipped of options.skipTables) {
    if (names.some((name) => isSkipped(name, [skipped]))) continue;
    warn(
      `No table that was read is called ${quoted(skipped)}. There are ${someOf(names.map(quoted), 12)}.`,
    );
  }
}
