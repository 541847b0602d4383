import { greatCircleKm, type Position } from '../../model/distance.ts';
import type { Walks } from '../../model/import/report.ts';
import { sum } from '../../model/numbers.ts';
import { DEFAULT_DETOUR_FACTOR } from '../../model/scenario.ts';
import { describeWalks } from '../../presentation/import.ts';
import { percent, type ImportContext } from '../context.ts';
import type { Candidate } from '../stations/candidate.ts';
import { nameCandidates, siteAt, WALKING_KM } from '../stations/clusters.ts';
import type { Located } from '../stations/locate.ts';
import { Nearby } from '../stations/nearby.ts';
import { addTo } from '../statistics.ts';
import { forEachUsed, sift, type TripTable } from '../trips/trip-table.ts';
import { coverMostTrips } from './coverage.ts';

/** Candidate stations are tried at this many of the busiest spots. */
const MAX_SITES = 3000;
/** Less is the width of a station, or the error of a fix. */
const NOTABLE_METRES = 50;

/** Where travellers really are: a position, or a station that has only distances. */
type Spot = Position | Candidate;

/** By the index of a place, for those that have a station. */
function spotsOf({ places, positionOf, stationOf }: Located): (Spot | undefined)[] {
  return places.map((place, at) => {
    const station = stationOf[at];
    return typeof station === 'string' ? undefined : (positionOf(place) ?? station);
  });
}

const positionAt = (spot?: Spot): Position | undefined =>
  spot && 'lat' in spot ? spot : undefined;

/**
 * Keeps `count` stations that cover the most trips, and sends each trip end to the nearest of them.
 * `stations` has the busiest first. Clusters may give way to sites where the trips gather.
 */
export function walkToStations(
  tables: TripTable[],
  located: Located,
  stations: Candidate[],
  count: number,
  walkKm: number,
): Candidate[] {
  const { stationOf, isClustered, places } = located;
  const spots = spotsOf(located);
  const isFixed = !isClustered && count >= stations.length;
  const kept = isFixed ? stations : bestSites(tables, spots, stations, isClustered, count, walkKm);

  const isKept = new Set<unknown>(kept);
  const nearby = new Nearby(kept, ({ position }) => position, walkKm);
  for (const [at, spot] of spots.entries()) {
    if (!spot || (!isClustered && isKept.has(stationOf[at]))) continue;
    stationOf[at] = nearby.nearest(positionAt(spot)) ?? 'beyond-walk';
  }
  sift(tables, ({ from, to, km }, row) => {
    const [origin, destination] = [stationOf[from[row]], stationOf[to[row]]];
    if (origin === 'beyond-walk' || destination === 'beyond-walk') return 'beyond-walk';
    const [start, end] = [positionAt(spots[from[row]]), positionAt(spots[to[row]])];
    // A trip that the walk has made a round trip drives as far as before.
    if (origin === destination && start && end && start !== end && !(km[row] > 0)) {
      km[row] = greatCircleKm(start, end) * DEFAULT_DETOUR_FACTOR;
    }
    return undefined;
  });
  if (!isClustered) return kept;

  const placesOf = Map.groupBy(places, (_, at) => stationOf[at]);
  for (const site of kept) site.places = placesOf.get(site) ?? [];
  const used = kept.filter((site) => site.places.length > 0);
  nameCandidates(used, located.known, located.positionOf);
  return used;
}

function bestSites(
  tables: TripTable[],
  spots: (Spot | undefined)[],
  stations: Candidate[],
  mayMove: boolean,
  count: number,
  walkKm: number,
): Candidate[] {
  const distinct = [...new Set(spots)];
  const indexOf = new Map(distinct.map((spot, index) => [spot, index]));
  const spotAt = spots.map((spot) => indexOf.get(spot) ?? NaN);
  const trips = distinct.map(() => new Map<number, number>());
  forEachUsed(tables, (table, row) => {
    const [from, to] = [spotAt[table.from[row]], spotAt[table.to[row]]];
    addTo(trips[from], to, table.trips[row]);
    if (from !== to) addTo(trips[to], from, table.trips[row]);
  });

  const ends = trips.map((own) => sum(own.values()));
  const visited = [...ends.keys()]
    .filter((spot) => ends[spot] > 0)
    .sort((a, b) => ends[b] - ends[a]);
  const busiest = mayMove ? visited.slice(0, MAX_SITES) : [];
  const sites = [
    ...stations,
    ...busiest.flatMap((spot) => positionAt(distinct[spot]) ?? []).map((at) => siteAt(at)),
  ];
  const nearby = new Nearby(visited, (spot) => positionAt(distinct[spot]), walkKm);
  const reach = sites.map((site) =>
    site.position
      ? nearby.within(site.position).map(({ item }) => item)
      : [indexOf.get(site) ?? []].flat(),
  );
  const start = [...stations.keys()].slice(0, count);
  return coverMostTrips({ trips, reach }, start).map((site) => sites[site]);
}

/** How far the travellers of the used trips are from their stations. Undefined if none is far. */
export function reportWalks(
  tables: TripTable[],
  located: Located,
  { options, warn }: ImportContext,
): Walks | undefined {
  const { stationOf } = located;
  const spots = spotsOf(located);
  const metres = spots.map((spot, at) => {
    const [own, { position }] = [positionAt(spot), stationOf[at] as Candidate];
    return own && position ? 1000 * greatCircleKm(own, position) : 0;
  });
  if (!metres.some((walk) => walk > NOTABLE_METRES)) return undefined;

  const total = { trips: 0, walking: 0, walks: 0, metres: 0, longest: 0, tooFar: 0, round: 0 };
  forEachUsed(tables, ({ from, to, trips }, row) => {
    const walks = [metres[from[row]], metres[to[row]]].filter((walk) => walk > 0);
    const isRound = stationOf[from[row]] === stationOf[to[row]];
    total.trips += trips[row];
    total.walking += Math.sign(walks.length) * trips[row];
    total.walks += walks.length * trips[row];
    total.metres += sum(walks) * trips[row];
    total.longest = Math.max(total.longest, ...walks);
    total.tooFar += walks.filter((walk) => walk > 1000 * WALKING_KM).length * trips[row];
    if (isRound && spots[from[row]] !== spots[to[row]]) total.round += trips[row];
  });
  if (total.walks === 0) return undefined;
  const walks = {
    share: total.walking / total.trips,
    meanMetres: Math.round(total.metres / total.walks),
    longestMetres: Math.round(total.longest),
    roundTrips: total.round,
  };
  const tooFar = total.tooFar / (2 * total.trips);
  const caution =
    tooFar > 0 && options.walk === undefined
      ? `${percent(tooFar)} of the trip ends lie over ${1000 * WALKING_KM} m from their station, further than most people walk, yet all count as demand. `
      : '';
  warn(caution + describeWalks(walks), 'walk', walks.share);
  return walks;
}
