import { kmeans } from 'ml-kmeans';
import { greatCircleKm, type Position } from '../../model/distance.ts';
import { sum } from '../../model/numbers.ts';
import { bestBy, quantile } from '../statistics.ts';
import type { Candidate } from './candidate.ts';
import { Nearby } from './nearby.ts';
import { isBare, type Place } from './places.ts';
import { centreOf } from './position-reader.ts';

/** How far people walk, where the user does not say. */
export const WALKING_KM = 0.5;

/** A cell of bare positions is about this wide. */
const CELL_KM = 0.15;

const MIN_SAMPLE = 3000;
const SAMPLE_PER_CLUSTER = 10;
const MAX_ITERATIONS = 30;
/** A stray GPS fix would get a station of its own. Beyond both of these, a position is one. */
const STRAY = { km: 50, timesUsual: 5 };

export interface Spot {
  place: Place;
  position: Position;
}

/** Candidate stations at the centres of the trip ends, as yet unnamed. Stray spots join none. */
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
  return groups.map(clusterStation);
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

function clusterStation(spots: Spot[]): Candidate {
  const mean = (axis: keyof Position): number =>
    sum(spots.map(({ place, position }) => place.mentions * position[axis])) / weightOf(spots);
  return siteAt(
    { lat: mean('lat'), lon: mean('lon') },
    spots.map(({ place }) => place),
  );
}

export function siteAt(position: Position, places: Place[] = []): Candidate {
  return { id: '', name: '', position, isListed: false, places };
}

/**
 * Numbers candidate stations, busiest first. One that stands for known stations takes the name,
 * rent and zone of the busiest of them, and the spaces of them all.
 */
export function nameCandidates(
  sites: Candidate[],
  known: Candidate[],
  positionOf: (place: Place) => Position | undefined,
): void {
  const mentions = (places: Place[]): number => sum(places.map((place) => place.mentions));
  const siteOf = new Map(sites.flatMap((site) => site.places.map((place) => [place, site])));
  // Rows with coordinates are clustered by those, and leave their stations without places.
  const cells = new Nearby(siteOf.keys().filter(isBare), positionOf, CELL_KM);
  const members = known.flatMap((station) => {
    const cell = cells.nearest(station.position);
    const places = station.places.length > 0 || !cell ? station.places : [cell];
    return places.length > 0
      ? [{ station, site: siteOf.get(places[0]), ends: mentions(places) }]
      : [];
  });
  const membersOf = Map.groupBy(members, ({ site }) => site);

  sites
    .toSorted((a, b) => mentions(b.places) - mentions(a.places))
    .forEach((site, index) => {
      const own = membersOf.get(site) ?? [];
      const { name, rentPerDay, openPerDay, zone } =
        bestBy(own, ({ ends }) => ends)?.station ?? site;
      const capacities = own.flatMap(({ station }) => station.capacity ?? []);
      Object.assign(site, { rentPerDay, openPerDay, zone });
      site.id = `C${index + 1}`;
      site.name = own.length > 0 ? name : `Candidate ${index + 1}`;
      site.capacity = capacities.length > 0 ? sum(capacities) : undefined;
    });
}

/** Gives each spot to the nearest station within a walk, if there is one. */
export function snapToStations(spots: Spot[], stations: Candidate[], walkKm: number): void {
  const nearby = new Nearby(stations, ({ position }) => position, walkKm);
  for (const { place, position } of spots) nearby.nearest(position)?.places.push(place);
}
