import Flatbush from 'flatbush';
import type { Position } from '../model/distance.ts';
import { clamp } from '../model/numbers.ts';
import { MAX_JOIN_KM } from '../model/road-record.ts';
import { projectionAround, type Point } from '../presentation/charts/projection.ts';
import { connectedParts, type RoadNetwork } from './network.ts';
import type { Nodes } from './nodes.ts';

/** An ordinary street is taken even where it is this much further than a through road. */
const THROUGH_ROAD_HANDICAP_KM = 0.1;

/** Where a station meets the roads. */
export interface Join {
  segment: number;
  /** From 0 at the segment's start to 1 at its end. */
  along: number;
  /** How far the station is from there. */
  km: number;
}

/** The point between `start` and `end` that is nearest to the origin. */
function nearestPoint(start: Point, end: Point): Omit<Join, 'segment'> {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const along = clamp(-(start.x * dx + start.y * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return { along, km: Math.hypot(start.x + along * dx, start.y + along * dy) };
}

/** The part that is within reach of the most stations, and of those the largest. */
function bestPart(choices: Map<number, Join>[], sizes: number[]): number {
  const reached = new Map<number, number>();
  for (const joins of choices) {
    for (const part of joins.keys()) reached.set(part, (reached.get(part) ?? 0) + 1);
  }
  const ranked = [...reached].sort(
    ([one, ofOne], [other, ofOther]) => ofOther - ofOne || sizes[other] - sizes[one],
  );
  return ranked[0]?.[0];
}

/** Joins stations to one connected part of the network. Undefined for those too far from it. */
export function joinStations(
  stations: Position[],
  network: RoadNetwork,
  nodes: Nodes,
): (Join | undefined)[] {
  const { count, start, end, isThroughRoad } = network.segments;
  if (count === 0) return stations.map(() => undefined);
  const { partOf, sizes } = connectedParts(network);
  const positionOf = (vertex: number): Position => nodes.position(network.nodeOf[vertex]);

  const index = new Flatbush(count);
  for (let segment = 0; segment < count; segment++) {
    const [from, to] = [positionOf(start[segment]), positionOf(end[segment])];
    const [west, east] = [Math.min(from.lon, to.lon), Math.max(from.lon, to.lon)];
    index.add(west, Math.min(from.lat, to.lat), east, Math.max(from.lat, to.lat));
  }
  index.finish();

  const handicapped = ({ segment, km }: Join): number =>
    km + isThroughRoad[segment] * THROUGH_ROAD_HANDICAP_KM;

  function nearestInEachPart(station: Position): Map<number, Join> {
    const { toPlane, toPosition } = projectionAround(station);
    const north = toPosition({ x: 0, y: MAX_JOIN_KM }).lat - station.lat;
    const east = north / Math.cos((station.lat * Math.PI) / 180);
    const { lat, lon } = station;
    const joins = new Map<number, Join>();
    for (const segment of index.search(lon - east, lat - north, lon + east, lat + north)) {
      const part = partOf[start[segment]];
      if (part !== partOf[end[segment]]) continue;
      const [from, to] = [start[segment], end[segment]].map(positionOf).map(toPlane);
      const { along, km } = nearestPoint(from, to);
      if (km > MAX_JOIN_KM) continue;
      const [join, best] = [{ segment, along, km }, joins.get(part)];
      if (!best || handicapped(join) < handicapped(best)) joins.set(part, join);
    }
    return joins;
  }

  const choices = stations.map(nearestInEachPart);
  const part = bestPart(choices, sizes);
  return choices.map((joins) => joins.get(part));
}
