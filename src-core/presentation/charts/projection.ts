import { greatCircleKm, hasPosition, type Position } from '../../model/distance.ts';
import type { StreetMap } from '../../model/geography.ts';
import { mean } from '../../model/numbers.ts';
import type { Outline, Scenario } from '../../model/scenario.ts';
import { layOutByDistance, type Point } from './distance-layout.ts';
import { decodeStreets, type Streets } from './street-shapes.ts';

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
  /** The scenario's map. Absent without a projection. */
  streets?: Streets;
  /** Absent where the stations were laid out from the distance matrix. */
  projection?: Projection;
}

const KM_PER_DEGREE = greatCircleKm({ lat: 0, lon: 0 }, { lat: 1, lon: 0 });

/** Into −180 … 180, so that a city on the date line stays in one piece. */
function wrapDegrees(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

export function projectionAround(centre: Position): Projection {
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

export function centreOf(positions: Position[]): Position {
  if (positions.length === 0) return { lat: 0, lon: 0 };
  const [first] = positions;
  const eastOfFirst = mean(positions.map(({ lon }) => wrapDegrees(lon - first.lon)));
  return { lat: mean(positions.map(({ lat }) => lat)), lon: first.lon + eastOfFirst };
}

type Ground = Omit<StationLayout, 'points'> & { projection: Projection };

const NO_OUTLINES: Point[][] = [];

function groundAround(centre: Position, backdrop?: Outline[]): Ground {
  const projection = projectionAround(centre);
  const outlines = backdrop?.map((line) =>
    line.map(([lon, lat]) => projection.toPlane({ lat, lon })),
  );
  return { projection, outlines: outlines ?? NO_OUTLINES };
}

/** A map is decoded once, and has a plane of its own that no edit of the stations shifts. */
const decoded = new WeakMap<StreetMap, { backdrop?: Outline[]; ground: Ground }>();

function groundOf(map: StreetMap, backdrop?: Outline[]): Ground {
  const known = decoded.get(map);
  if (known && known.backdrop === backdrop) return known.ground;
  const ground = groundAround(map.centre, backdrop);
  ground.streets = decodeStreets(map, ground.projection.toPlane);
  decoded.set(map, { backdrop, ground });
  return ground;
}

/** Stations on a plane in kilometres: by their coordinates if all have them, else by the matrix. */
export function layOutStations(
  scenario: Pick<Scenario, 'stations' | 'distanceKm' | 'backdrop' | 'map'>,
): StationLayout {
  const { stations, distanceKm, backdrop, map } = scenario;
  const placed = stations.filter(hasPosition);
  if (placed.length < stations.length && distanceKm) {
    return { points: layOutByDistance(distanceKm), outlines: NO_OUTLINES };
  }
  const centre = placed.length > 0 || !map ? centreOf(placed) : map.centre;
  const ground = map ? groundOf(map, backdrop) : groundAround(centre, backdrop);
  const { toPlane } = ground.projection;
  // A scenario being edited may have a station with no position yet.
  const points = stations.map((station) => toPlane(hasPosition(station) ? station : centre));
  return { ...ground, points };
}

/** The longest scale bar of 1, 2 or 5 times a power of ten that fits into `maxKm`. */
export function scaleBar(maxKm: number): { km: number; label: string } {
  const power = 10 ** Math.floor(Math.log10(maxKm));
  const km = power * ([5, 2].find((multiple) => multiple * power <= maxKm) ?? 1);
  const label = km < 1 ? `${Number((km * 1000).toPrecision(1))} m` : `${km} km`;
  return { km, label };
}
