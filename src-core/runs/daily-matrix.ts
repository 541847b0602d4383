/** A transport model's trips a day between zones, read by the importer for a scenario's stations. */
import { isMalformed } from '../import/columns/header.ts';
import type { LaidOutTable, Source } from '../import/columns/layout.ts';
import { numberReader } from '../import/columns/number-reader.ts';
import { quoted, someOf, type ImportContext } from '../import/context.ts';
import { openTables } from '../import/sources.ts';
import { Unpacker } from '../import/tables/archives.ts';
import { placeOf, type InputFile } from '../import/tables/sheet.ts';
import { cellAt, fold, looseId } from '../import/values/cells.ts';
import type { DailyMatrix } from '../model/demand-estimate.ts';
import { badInput } from '../model/errors.ts';
import { hasLabel, PLACE_ROLES } from '../model/import/columns.ts';
import { importOptionsSchema } from '../model/import/options.ts';
import { sum, zeros } from '../model/numbers.ts';
import type { Station } from '../model/scenario.ts';
import { formatCount } from '../presentation/format.ts';

export type NamedStation = Pick<Station, 'id' | 'name'>;

/** The importer takes a matrix with a blank corner for one of distances. */
function isMatrix(table: LaidOutTable): table is Source {
  const columns = table.layout?.columns ?? {};
  const hasEnds = hasLabel(columns, PLACE_ROLES.from) && hasLabel(columns, PLACE_ROLES.to);
  return hasEnds && (columns.trips ?? columns.distance) !== undefined;
}

/** Finds a zone's station by its id, and else by a name that only one station has. */
function stationFinder(stations: NamedStation[]): (zone: string) => number | undefined {
  const keyOf = (label: string): string => looseId(fold(label));
  const indexBy = (key: (station: NamedStation) => string): Map<string, number[]> =>
    Map.groupBy(stations.keys(), (index) => key(stations[index]));
  const [exact, byId, byName] = [
    indexBy(({ id }) => id),
    indexBy(({ id }) => keyOf(id)),
    indexBy(({ name }) => keyOf(name)),
  ];
  return (zone) => {
    const found = exact.get(zone) ?? byId.get(keyOf(zone)) ?? byName.get(keyOf(zone));
    return found?.length === 1 ? found[0] : undefined;
  };
}

function openMatrix(file: InputFile, context: ImportContext): Source {
  const [source, ...others] = openTables(file, new Unpacker(), context).filter(isMatrix);
  if (!source) {
    throw badInput(
      `${file.name} is not an origin-destination matrix. It needs the same zones down its side ` +
        'and across its top, or the columns From, To and Trips.',
    );
  }
  if (others.length > 0) context.warn(`Of several matrices, only ${source.name} was read.`);
  return source;
}

export function readDailyMatrix(file: InputFile, stations: NamedStation[]): DailyMatrix {
  const warnings: string[] = [];
  const context: ImportContext = {
    options: importOptionsSchema.parse({}),
    warn: (message) => warnings.push(message),
  };
  const source = openMatrix(file, context);
  const { columns } = source.layout;
  const role = 'trips' in columns ? 'trips' : 'distance';
  const readTrips = numberReader(source, role, context);
  const find = stationFinder(stations);

  const trips = stations.map(() => zeros(stations.length));
  const strangers = new Set<string>();
  const blanks = new Set<string>();
  const leftOut = { elsewhere: 0, withinZones: 0 };
  for (const row of source.rows()) {
    const refuse = (cause: string): Error => badInput(`${placeOf(source, row.line)}: ${cause}.`);
    if (isMalformed(row, source)) throw refuse('the row has more cells than the header');
    const text = cellAt(row.cells, columns[role]);
    if (text === '') blanks.add(placeOf(source, row.line));
    if (text === '' || text === '-') continue;
    const count = readTrips(row);
    if (!(count >= 0)) throw refuse(`${quoted(text)} is not a number of trips`);
    const [from, to] = [PLACE_ROLES.from, PLACE_ROLES.to].map(({ id, name }) => {
      const labels = [id, name].map((label) => cellAt(row.cells, columns[label])).filter(Boolean);
      const station = labels.map(find).find((index) => index !== undefined);
      if (station === undefined) strangers.add(labels.length > 0 ? quoted(labels[0]) : 'blanks');
      return station;
    });
    if (from === undefined || to === undefined) leftOut.elsewhere += count;
    else if (from === to) leftOut.withinZones += count;
    else trips[from][to] += count;
  }

  const zones = someOf([...strangers]);
  if (sum(trips.map(sum)) === 0) {
    const cause = zones && ` Name its zones by the stations' IDs or names, which ${zones} are not.`;
    throw badInput(`${file.name} has no trips between the scenario's stations.${cause}`);
  }
  if (leftOut.elsewhere > 0) {
    const lost = formatCount(leftOut.elsewhere, 'trip');
    warnings.push(`Left out ${lost} of zones that match no station: ${zones}.`);
  }
  if (leftOut.withinZones > 0) {
    warnings.push(`Left out ${formatCount(leftOut.withinZones, 'trip')} within a zone.`);
  }
  if (blanks.size > 0) warnings.push(`There is no number of trips in ${someOf([...blanks])}.`);
  return { trips, warnings };
}
