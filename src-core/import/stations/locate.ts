import { greatCircleKm, type Position } from '../../model/distance.ts';
import { formatCount } from '../../presentation/format.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import { needsOption } from '../../model/import/options.ts';
import type { SkipReason } from '../../model/import/report.ts';
import type { ImportContext } from '../context.ts';
import { shareOf } from '../statistics.ts';
import { swapped } from '../values/coordinates.ts';
import { SAME_STATION_KM, type Candidate } from './candidate.ts';
import { clusterSpots, nameCandidates, snapToStations, WALKING_KM, type Spot } from './clusters.ts';
import { matchPlaces } from './matching.ts';
import { isBare, usualPosition, type Place } from './places.ts';

export interface Located {
  /** Every station that is known, usable or not. */
  candidates: Candidate[];
  /** By the index of a place: its station, or why rows that name it are left out. */
  stationOf: (Candidate | SkipReason)[];
  isClustered: boolean;
  /** The stations that the files name, which clusters take the place of. */
  known: Candidate[];
  places: Place[];
  /** Where a place's travellers really are: at its named station, or at its bare position. */
  positionOf(place: Place): Position | undefined;
}

/** Decides which station each place is. `measured` are the places that a distance matrix names. */
export function locatePlaces(
  places: Place[],
  listed: Candidate[],
  measured: Set<Place>,
  context: ImportContext,
): Located {
  const matched = matchPlaces(listed, places);
  if (!context.options.coordinates) mendMirroredList(matched, context);
  const bare = spotsOf(places.filter(isBare));
  const clusters = clusterCount(bare, listed, context);

  const positions = new Map(
    [...bare, ...matched.flatMap(spotsAtStation)].map(({ place, position }) => [place, position]),
  );
  const positionOf = (place: Place): Position | undefined => positions.get(place);
  const common = { known: matched, places, positionOf };

  const outcomes = new Map<Place, Candidate | SkipReason>();
  const record = (station: Candidate, outcome: Candidate | SkipReason = station): void => {
    for (const place of station.places) outcomes.set(place, outcome);
  };
  const faultOf = ({ isListed }: Candidate): SkipReason =>
    isListed ? 'station-without-position' : 'unknown-station';

  if (clusters !== undefined) {
    const candidates = clustered([...bare, ...matched.flatMap(spotsAtStation)], clusters, context);
    nameCandidates(candidates, matched, positionOf);
    for (const station of matched) if (!station.position) record(station, faultOf(station));
    for (const station of candidates) record(station);
    return {
      ...common,
      candidates,
      stationOf: places.map((place) => outcomes.get(place) ?? 'outside-area'),
      isClustered: true,
    };
  }
  const { walk } = context.options;
  if (bare.length > 0) {
    const metres = walk ?? WALKING_KM * 1000;
    snapToStations(bare, matched, metres / 1000);
    context.warn(
      `Each bare position went to the nearest listed station within ${metres} m.`,
      'walk',
    );
  }
  for (const station of matched) {
    const isUsable = station.position || station.places.some((place) => measured.has(place));
    record(station, isUsable ? station : faultOf(station));
  }
  return {
    ...common,
    candidates: matched,
    stationOf: places.map(
      (place) => outcomes.get(place) ?? (walk === undefined ? 'unknown-station' : 'beyond-walk'),
    ),
    isClustered: false,
  };
}

function spotsAtStation({ places, position }: Candidate): Spot[] {
  return position ? places.map((place) => ({ place, position })) : [];
}

function spotsOf(places: Place[]): Spot[] {
  return places.flatMap((place) =>
    [...place.sightings.values()].map((position) => ({ place, position })),
  );
}

function clusterCount(
  bare: Spot[],
  listed: Candidate[],
  { options, warn }: ImportContext,
): number | undefined {
  const lacksStations = bare.length > 0 && !listed.some(({ position }) => position);
  if (options.clusters || !lacksStations) return options.clusters;
  if (options.top) {
    const count = Math.min(options.top, IMPORT_LIMITS.clusters);
    warn(
      `The trips have coordinates but no stations, so they were clustered into ${count}.`,
      'clusters',
    );
    return count;
  }
  throw needsOption(
    'clusters',
    'The trips have coordinates but no stations. Choose how many candidate stations to cluster them into, or add a station list.',
  );
}

function clustered(spots: Spot[], count: number, { warn }: ImportContext): Candidate[] {
  if (spots.length === 0)
    throw needsOption('clusters', 'No trip has a position, so there is nothing to cluster.');
  const stations = clusterSpots(spots, count);
  if (stations.length < count) {
    warn(
      `The trips' positions make only ${formatCount(stations.length, 'station')}, not ${count}.`,
      'clusters',
    );
  }
  return stations;
}

/** Where both ways round are plausible, the rows' own coordinates show that a list is swapped. */
function mendMirroredList(stations: Candidate[], { warn }: ImportContext): void {
  const listed = stations.filter(({ isListed }) => isListed);
  const pairs = listed.flatMap(({ position, places }) => {
    const seen = usualPosition(places);
    return position && seen ? [{ position, seen }] : [];
  });
  const isMirrored = ({ position, seen }: (typeof pairs)[number]): boolean =>
    greatCircleKm(swapped(position), seen) < SAME_STATION_KM &&
    greatCircleKm(position, seen) > SAME_STATION_KM;
  if (shareOf(pairs, isMirrored) <= 0.5) return;
  for (const station of listed) station.position &&= swapped(station.position);
  warn(
    'Latitude and longitude in the station list are swapped against the trips. The list was turned to agree.',
    'coordinates',
  );
}
