import type { Position } from '../../model/distance.ts';
import type { FeatureKind, Place, StreetMap } from '../../model/geography.ts';
import { decodePath } from '../../model/polyline.ts';
import type { Point } from './distance-layout.ts';

export type Extent = [left: number, low: number, right: number, high: number];

/** One line or ring of a feature, on the plane. */
export interface StreetShape {
  kind: FeatureKind;
  name?: string;
  points: Point[];
  extent: Extent;
}

/** A scenario's map, ready to be drawn. */
export interface Streets {
  credit: string;
  shapes: StreetShape[];
  places: (Pick<Place, 'kind' | 'name'> & Point)[];
}

export function extentOf(points: Point[]): Extent {
  const extent: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    extent[0] = Math.min(extent[0], x);
    extent[1] = Math.min(extent[1], y);
    extent[2] = Math.max(extent[2], x);
    extent[3] = Math.max(extent[3], y);
  }
  return extent;
}

export function extentsMeet(one: Extent, other: Extent): boolean {
  return one[0] <= other[2] && other[0] <= one[2] && one[1] <= other[3] && other[1] <= one[3];
}

export function decodeStreets(map: StreetMap, toPlane: (position: Position) => Point): Streets {
  const shapes = map.features.flatMap(({ kind, name, paths }) =>
    paths.map((path) => {
      const points = decodePath(path).map(toPlane);
      return { kind, name, points, extent: extentOf(points) };
    }),
  );
  const places = map.places.map((place) => ({ ...place, ...toPlane(place) }));
  return { credit: map.credit, shapes, places };
}

/** Everything on the map that has a name: the lines of a street, a lake or a park, or a place's point. */
export function namedLines({ shapes, places }: Streets): Map<string, Point[][]> {
  const lines = new Map<string, Point[][]>(places.map((place) => [place.name, [[place]]]));
  for (const [name, own] of Map.groupBy(shapes, (shape) => shape.name)) {
    if (name) lines.set(name, [...(lines.get(name) ?? []), ...own.map(({ points }) => points)]);
  }
  return lines;
}
