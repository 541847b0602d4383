import { formatCount } from '../../presentation/format.ts';
import { needsOption, type ImportOptions } from '../../model/import/options.ts';
import type { SkipReason } from '../../model/import/report.ts';
import { MAX_STATIONS } from '../../model/scenario.ts';
import type { Candidate, TripShare } from '../stations/candidate.ts';
import type { Located } from '../stations/locate.ts';
import { isBare } from '../stations/places.ts';
import { inScenarioOrder } from '../stations/scenario-stations.ts';
import { addTo } from '../statistics.ts';
import { forEachUsed, sift, type TripTable } from '../trips/trip-table.ts';
import { walkToStations } from './walks.ts';

const SHORTEST_ROUND_TRIP_MINUTES = 2;

/** Counts all rows, so that a station which loses its trips is not the less notable for it. */
export function tripShareOf(tables: TripTable[], { places }: Located): TripShare {
  return (stations) => {
    const own = new Set(stations.flatMap((station) => station.places));
    const isOwn = places.map((place) => own.has(place));
    let [all, touched] = [0, 0];
    for (const { from, to, trips } of tables) {
      trips.forEach((count, row) => {
        all += count;
        if (isOwn[from[row]] || isOwn[to[row]]) touched += count;
      });
    }
    return all > 0 ? touched / all : 0;
  };
}

/** By the index of a place: a number that it shares with the other places of its station. */
export function stationNumbers({ stationOf, places }: Located): number[] {
  const numbers = new Map<unknown, number>(stationOf.map((station, at) => [station, at]));
  const isNamed = (at: number): boolean => typeof stationOf[at] !== 'string' && !isBare(places[at]);
  return stationOf.map((station, at) => (isNamed(at) ? (numbers.get(station) ?? at) : at));
}

/** Leaves out rows whose stations cannot be used, and round trips that went nowhere. */
export function siftByStation(
  tables: TripTable[],
  { stationOf, isClustered }: Located,
  { walk }: ImportOptions,
): void {
  // The walk decides anew where these end, and counts those that it loses among the chosen days.
  const isOpen = isClustered && walk !== undefined;
  sift(tables, ({ from, to, minutes }, row) => {
    const [origin, destination] = [stationOf[from[row]], stationOf[to[row]]];
    if (typeof origin === 'string' && origin !== 'beyond-walk') return origin;
    if (typeof destination === 'string' && destination !== 'beyond-walk') return destination;
    const isRound = origin === destination && origin !== 'beyond-walk' && !isOpen;
    return isRound ? roundTripFault(minutes[row]) : undefined;
  });
}

function roundTripFault(minutes: number): SkipReason | undefined {
  if (Number.isNaN(minutes)) return 'untimed-round-trip';
  return minutes < SHORTEST_ROUND_TRIP_MINUTES ? 'short-round-trip' : undefined;
}

/** The scenario's stations, in its order. Rows that begin or end elsewhere are left out. */
export function chooseStations(
  tables: TripTable[],
  located: Located,
  idle: Candidate[],
  { top, walk }: ImportOptions,
): Candidate[] {
  const { stationOf } = located;
  const tripEnds = new Map<Candidate | SkipReason, number>(idle.map((station) => [station, 0]));
  forEachUsed(tables, ({ from, to, trips }, row) => {
    addTo(tripEnds, stationOf[from[row]], trips[row]);
    addTo(tripEnds, stationOf[to[row]], trips[row]);
  });
  const stations = tripEnds.keys().filter((station) => typeof station !== 'string');
  const busiestFirst = inScenarioOrder(stations).sort(
    (a, b) => (tripEnds.get(b) ?? 0) - (tripEnds.get(a) ?? 0),
  );
  const count = Math.min(busiestFirst.length, top ?? Infinity);
  if (count > MAX_STATIONS) {
    const found = `There are ${formatCount(count, 'station')}`;
    throw needsOption('top', `${found}, over the limit of ${MAX_STATIONS}. Keep only the busiest.`);
  }
  if (walk !== undefined) {
    const kept = walkToStations(tables, located, busiestFirst, count, walk / 1000);
    sift(tables, ({ from, to, minutes }, row) =>
      stationOf[from[row]] === stationOf[to[row]] ? roundTripFault(minutes[row]) : undefined,
    );
    return inScenarioOrder(kept);
  }
  const chosen = new Set<unknown>(busiestFirst.slice(0, count));
  sift(tables, ({ from, to }, row) =>
    chosen.has(stationOf[from[row]]) && chosen.has(stationOf[to[row]]) ? undefined : 'outside-top',
  );
  return inScenarioOrder(busiestFirst.slice(0, count));
}
