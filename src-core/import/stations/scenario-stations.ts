import { formatCount } from '../../presentation/format.ts';
import type { Station } from '../../model/scenario.ts';
import { someOf, type ImportContext } from '../context.ts';
import { median, roundTo } from '../statistics.ts';
import { describeStation, type Candidate } from './candidate.ts';

const FALLBACK_CAPACITY = 20;
/** A tenth of a metre. */
const DEGREE_DECIMALS = 6;

const ID_ORDER = new Intl.Collator('en', { numeric: true });

/** By id, so that the order of the rows makes no difference to the scenario. */
export function inScenarioOrder(stations: Iterable<Candidate>): Candidate[] {
  return [...stations].sort((a, b) => ID_ORDER.compare(a.id, b.id) || (a.id < b.id ? -1 : 1));
}

export function scenarioStations(chosen: Candidate[], context: ImportContext): Station[] {
  const fallback = missingCapacity(chosen, context);
  return chosen.map(({ id, name, capacity, position }) => ({
    id,
    name,
    capacity: capacity ?? fallback,
    ...(position && {
      lat: roundTo(position.lat, DEGREE_DECIMALS),
      lon: roundTo(position.lon, DEGREE_DECIMALS),
    }),
  }));
}

function missingCapacity(stations: Candidate[], { options, warn }: ImportContext): number {
  const closed = stations.filter(({ capacity }) => capacity === 0);
  if (closed.length > 0) {
    warn(
      `No trip can use a station whose listed capacity is 0: ${someOf(closed.map(describeStation))}.`,
    );
  }
  if (options.capacity !== undefined) return options.capacity;
  const known = stations.flatMap(({ capacity }) => capacity || []);
  const missing = stations.filter(({ capacity }) => capacity === undefined);
  const fallback = known.length > 0 ? median(known) : FALLBACK_CAPACITY;
  if (missing.length === stations.length) {
    warn(`No file gives a capacity, so every station has ${fallback} spaces.`, 'capacity');
  } else if (missing.length > 0) {
    const which = someOf(missing.map(describeStation));
    const given =
      known.length > 0 ? `${fallback} spaces, the median of the others` : `${fallback} spaces`;
    warn(
      `${formatCount(missing.length, 'station')} with no capacity got ${given}: ${which}.`,
      'capacity',
    );
  }
  return fallback;
}
