import { formatCount } from '../../presentation/format.ts';
import type { Station } from '../../model/scenario.ts';
import { columnTitle } from '../../model/import/columns.ts';
import type { Source } from '../columns/layout.ts';
import { profileColumns } from '../columns/profile.ts';
import { quoted, someOf, type ImportContext } from '../context.ts';
import { median, roundTo } from '../statistics.ts';
import { describeStation, type Candidate, type TripShare } from './candidate.ts';

const FALLBACK_CAPACITY = 20;
/** A tenth of a metre. */
const DEGREE_DECIMALS = 6;

const ID_ORDER = new Intl.Collator('en', { numeric: true });

/** By id, so that the order of the rows makes no difference to the scenario. */
export function inScenarioOrder(stations: Iterable<Candidate>): Candidate[] {
  return [...stations].sort((a, b) => ID_ORDER.compare(a.id, b.id) || (a.id < b.id ? -1 : 1));
}

/** What else the import knows, for the stations that lack a capacity. */
export interface Surroundings {
  lists: Source[];
  known: Candidate[];
  tripShare: TripShare;
}

export function scenarioStations(
  chosen: Candidate[],
  surroundings: Surroundings,
  context: ImportContext,
): Station[] {
  const fallback = missingCapacity(chosen, surroundings, context);
  return chosen.map(({ id, name, capacity, position, rentPerDay, openPerDay, zone }) => ({
    id,
    name,
    capacity: capacity ?? fallback,
    ...(position && {
      lat: roundTo(position.lat, DEGREE_DECIMALS),
      lon: roundTo(position.lon, DEGREE_DECIMALS),
    }),
    ...(rentPerDay !== undefined && { rentPerDay }),
    ...(openPerDay !== undefined && { openPerDay }),
    ...(zone !== undefined && { zone }),
  }));
}

function missingCapacity(
  stations: Candidate[],
  { lists, known, tripShare }: Surroundings,
  { options, warn }: ImportContext,
): number {
  const closed = stations.filter(({ capacity }) => capacity === 0);
  if (closed.length > 0) {
    const which = someOf(closed.map(describeStation));
    warn(
      `No trip can use a station whose listed capacity is 0: ${which}.`,
      undefined,
      tripShare(closed),
    );
  }
  if (options.capacity !== undefined) return options.capacity;
  const missing = stations.filter(({ capacity }) => capacity === undefined);
  const others = missing.length < stations.length ? stations : known;
  const capacities = others.flatMap(({ capacity }) => capacity || []);
  const fallback = capacities.length > 0 ? median(capacities) : FALLBACK_CAPACITY;
  if (missing.length === stations.length && capacities.length === 0) {
    const unread = lists.flatMap(unusedCounts).map(quoted);
    const outcome = `so every station has ${fallback} spaces`;
    if (unread.length === 0) warn(`No file gives a capacity, ${outcome}.`, 'capacity');
    else
      warn(
        `No column was recognised as the capacity, ${outcome}. It may be ${someOf(unread)}.`,
        'columns',
      );
  } else if (missing.length > 0) {
    const which = someOf(missing.map(describeStation));
    const given = `${fallback} spaces${capacities.length > 0 ? ', the median of the others' : ''}`;
    const message = `${formatCount(missing.length, 'station')} with no capacity got ${given}: ${which}.`;
    warn(message, 'capacity', tripShare(missing));
  }
  return fallback;
}

/** The titles of a list's unused columns of small whole numbers. */
function unusedCounts(list: Source): string[] {
  const used = Object.values(list.layout.columns);
  return profileColumns(list)
    .filter(({ index, values }) => !used.includes(index) && values.length > 0)
    .filter(({ values }) => values.every((value) => /^\d{1,3}$/.test(value)))
    .map(({ index }) => columnTitle(list.header, index));
}
