import { formatCount } from '../../presentation/format.ts';
import { needsOption, type ImportOptions } from '../../model/import/options.ts';
import { MAX_STATIONS } from '../../model/scenario.ts';
import type { Candidate } from '../stations/candidate.ts';
import type { Located } from '../stations/locate.ts';
import { inScenarioOrder } from '../stations/scenario-stations.ts';
import { addTo } from '../statistics.ts';
import { forEachUsed, sift, type TripTable } from '../trips/trip-table.ts';

const SHORTEST_ROUND_TRIP_MINUTES = 2;

/** Leaves out rows whose stations cannot be used, and round trips that went nowhere. */
export function siftByStation(tables: TripTable[], { stationOf }: Located): void {
  sift(tables, ({ from, to, minutes }, row) => {
    const [origin, destination] = [stationOf[from[row]], stationOf[to[row]]];
    if (typeof origin === 'string') return origin;
    if (typeof destination === 'string') return destination;
    if (origin !== destination) return undefined;
    if (Number.isNaN(minutes[row])) return 'untimed-round-trip';
    return minutes[row] < SHORTEST_ROUND_TRIP_MINUTES ? 'short-round-trip' : undefined;
  });
}

/** The scenario's stations, in its order. Rows that begin or end elsewhere are left out. */
export function chooseStations(
  tables: TripTable[],
  { stationOf }: Located,
  idle: Candidate[],
  { top }: ImportOptions,
): Candidate[] {
  const tripEnds = new Map(idle.map((station) => [station, 0]));
  forEachUsed(tables, ({ from, to, trips }, row) => {
    addTo(tripEnds, stationOf[from[row]] as Candidate, trips[row]);
    addTo(tripEnds, stationOf[to[row]] as Candidate, trips[row]);
  });
  const busiestFirst = inScenarioOrder(tripEnds.keys()).sort(
    (a, b) => (tripEnds.get(b) ?? 0) - (tripEnds.get(a) ?? 0),
  );
  const chosen = new Set<unknown>(busiestFirst.slice(0, top));
  if (chosen.size > MAX_STATIONS) {
    const found = `There are ${formatCount(chosen.size, 'station')}`;
    throw needsOption('top', `${found}, over the limit of ${MAX_STATIONS}. Keep only the busiest.`);
  }
  sift(tables, ({ from, to }, row) =>
    chosen.has(stationOf[from[row]]) && chosen.has(stationOf[to[row]]) ? undefined : 'outside-top',
  );
  return inScenarioOrder(busiestFirst.slice(0, top));
}
