import type { Scenario, Station } from './scenario.ts';

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS_PER_DEGREE = Math.PI / 180;

export interface Position {
  lat: number;
  lon: number;
}

export function greatCircleKm(from: Position, to: Position): number {
  const latSine = Math.sin(((to.lat - from.lat) * RADIANS_PER_DEGREE) / 2);
  const lonSine = Math.sin(((to.lon - from.lon) * RADIANS_PER_DEGREE) / 2);
  const cosines = Math.cos(from.lat * RADIANS_PER_DEGREE) * Math.cos(to.lat * RADIANS_PER_DEGREE);
  const haversine = latSine ** 2 + cosines * lonSine ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

export function hasPosition(station: Station): station is Station & Position {
  return station.lat !== undefined && station.lon !== undefined;
}

/** From the coordinates, to ten metres. Zero, and so still to be filled in, without them. */
export function estimatedKm(from: Station, to: Station, detourFactor: number): number {
  if (!hasPosition(from) || !hasPosition(to)) return 0;
  return Math.round(greatCircleKm(from, to) * detourFactor * 100) / 100;
}

/** Road kilometres between stations, in station order. */
export function distanceMatrix(
  scenario: Pick<Scenario, 'stations' | 'distanceKm' | 'detourFactor'>,
): number[][] {
  if (scenario.distanceKm) return scenario.distanceKm;
  // The schema requires a position of every station where there is no matrix.
  const positions = scenario.stations as Position[];
  return positions.map((from) =>
    positions.map((to) => greatCircleKm(from, to) * scenario.detourFactor),
  );
}
