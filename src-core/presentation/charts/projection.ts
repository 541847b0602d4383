import { greatCircleKm, type Position } from '../../model/distance.ts';
import { mean } from '../../model/numbers.ts';
import type { Scenario, Station } from '../../model/scenario.ts';
import { layOutByDistance, type Point } from './distance-layout.ts';

export type { Point };

/** A flat map around one place, true to scale across a city. */
export interface Projection {
  toPlane(position: Position): Point;
  toPosition(point: Point): Position;
}

export interface StationLayout {
  /** In station order. */
  points: Point[];
  /** The scenario's backdrop. Empty without a projection. */
  outlines: Point[][];
  /** Absent where the stations were laid out from the distance matrix. */
  projection?: Projection;
}

const KM_PER_DEGREE = greatCircleKm({ lat: 0, lon: 0 }, { lat: 1, lon: 0 });

/** Into −180 … 180, so that a city on the date line stays in one piece. */
function wrapDegrees(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

function projectionAround(centre: Position): Projection {
  const kmPerDegreeEast = KM_PER_DEGREE * Math.cos((centre.lat * Math.PI) / 180);
  return {
    toPlane: ({ lat, lon }) => ({
      x: wrapDegrees(lon - centre.lon) * kmPerDegreeEast,
      y: (lat - centre.lat) * KM_PER_DEGREE,
    }),
    toPosition: ({ x, y }) => ({
      lat: centre.lat + y / KM_PER_DEGREE,
      lon: wrapDegrees(centre.lon + x / kmPerDegreeEast),
    }),
  };
}

function centreOf(positions: Position[]): Position {
  if (positions.length === 0) return { lat: 0, lon: 0 };
  const [first] = positions;
  const eastOfFirst = mean(positions.map(({ lon }) => wrapDegrees(lon - first.lon)));
  return { lat: mean(positions.map(({ lat }) => lat)), lon: first.lon + eastOfFirst };
}

export function hasPosition(station: Station): station is Station & Position {
  return station.lat !== undefined && station.lon !== undefined;
}

/** Stations on a plane in kilometres: by their coordinates if all have them, else by the matrix. */
export function layOutStations(
  scenario: Pick<Scenario, 'stations' | 'distanceKm' | 'backdrop'>,
): StationLayout {
  const { stations, distanceKm, backdrop = [] } = scenario;
  const placed = stations.filter(hasPosition);
  if (placed.length < stations.length && distanceKm) {
    return { points: layOutByDistance(distanceKm), outlines: [] };
  }
  const centre = centreOf(placed);
  const projection = projectionAround(centre);
  return {
    // A scenario being edited may have a station with no position yet.
    points: stations.map((station) => projection.toPlane(hasPosition(station) ? station : centre)),
    outlines: backdrop.map((line) => line.map(([lon, lat]) => projection.toPlane({ lat, lon }))),
    projection,
  };
}

/** The longest scale bar of 1, 2 or 5 times a power of ten that fits into `maxKm`. */
export function scaleBar(maxKm: number): { km: number; label: string } {
  const power = 10 ** Math.floor(Math.log10(maxKm));
  const km = power * ([5, 2].find((multiple) => multiple * power <= maxKm) ?? 1);
  const label = km < 1 ? `${Number((km * 1000).toPrecision(1))} m` : `${km} km`;
  return { km, label };
}
