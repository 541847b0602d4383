import { kmeans } from 'ml-kmeans';
import { greatCircleKm, type Position } from '../../model/distance.ts';
import { sum } from '../../model/numbers.ts';
import { bestBy, quantile } from '../statistics.ts';
import type { Candidate } from './candidate.ts';
import type { Place } from './places.ts';
import { centreOf } from './position-reader.ts';

/** A bare position belongs to a listed station within this walk. */
export const WALKING_KM = 0.5;

const MIN_SAMPLE = 3000;
const SAMPLE_PER_CLUSTER = 10;
const MAX_ITERATIONS = 30;
/** A stray GPS fix would get a station of its own. Beyond both of these, a position is one. */
const STRAY = { km: 50, timesUsual: 5 };

export interface Spot {
  place: Place;
  position: Position;
}

/** Candidate stations at the centres of the trip ends, busiest first. Stray spots join none. */
export function clusterSpots(spots: Spot[], count: number): Candidate[] {
  const size = Math.max(MIN_SAMPLE, SAMPLE_PER_CLUSTER * count);
  const everywhere = evenSample(spots, size).map(({ position }) => position);
  const centre = centreOf(everywhere);
  const usualKm = quantile(
    everywhere.map((position) => greatCircleKm(position, centre)),
    0.9,
  );
  const reach = Math.max(STRAY.km, STRAY.timesUsual * usualKm);
  const near = spots.filter(({ position }) => greatCircleKm(position, centre) <= reach);

  const lonScale = Math.cos((centre.lat * Math.PI) / 180);
  const onPlane = ({ position }: Spot): number[] => [position.lon * lonScale, position.lat];
  const sample = evenSample(near, size);
  const distinct = new Set(sample.map((spot) => String(onPlane(spot)))).size;
  const result = kmeans(sample.map(onPlane), Math.min(count, distinct), {
    seed: 1,
    maxIterations: MAX_ITERATIONS,
    tolerance: 1e-12,
  });
  const nearest = result.nearest(near.map(onPlane));
  const groups = [...Map.groupBy(near, (_, index) => nearest[index]).values()];
  return groups.sort((a, b) => weightOf(b) - weightOf(a)).map(clusterStation);
}

function weightOf(spots: Spot[]): number {
  return sum(spots.map(({ place }) => place.mentions));
}

/** Spots in proportion to their trip ends, whatever the order of the rows. */
function evenSample(spots: Spot[], size: number): Spot[] {
  const total = weightOf(spots);
  const rate = Math.min(1, size / total);
  const sorted = spots.toSorted(
    (a, b) => a.position.lat - b.position.lat || a.position.lon - b.position.lon,
  );
  const sample: Spot[] = [];
  let passed = 0;
  for (const spot of sorted) {
    passed += spot.place.mentions * rate;
    while (sample.length < passed - 0.5) sample.push(spot);
  }
  return sample;
}

function clusterStation(spots: Spot[], index: number): Candidate {
  const mean = (axis: keyof Position): number =>
    sum(spots.map(({ place, position }) => place.mentions * position[axis])) / weightOf(spots);
  return {
    id: `C${index + 1}`,
    name: `Candidate ${index + 1}`,
    position: { lat: mean('lat'), lon: mean('lon') },
    isListed: false,
    places: spots.map(({ place }) => place),
  };
}

/** Gives each spot to the nearest station within a walk, if there is one. */
export function snapToStations(spots: Spot[], stations: Candidate[]): void {
  const degrees = WALKING_KM / 100;
  const bandOf = ({ lat }: Position): number => Math.floor(lat / degrees);
  const placed = stations.flatMap((station) =>
    station.position ? [{ station, position: station.position }] : [],
  );
  const bands = Map.groupBy(placed, ({ position }) => bandOf(position));
  for (const { place, position } of spots) {
    const around = [-1, 0, 1].flatMap((offset) => bands.get(bandOf(position) + offset) ?? []);
    const nearest = bestBy(around, (other) => -greatCircleKm(other.position, position));
    if (nearest && greatCircleKm(nearest.position, position) <= WALKING_KM)
      nearest.station.places.push(place);
  }
}
