/** Boils an area down to a map that is small enough to keep in a scenario. */
import Flatbush from 'flatbush';
import simplify from 'simplify-js';
import type { Position } from '../model/distance.ts';
import {
  OSM_CREDIT,
  type FeatureKind,
  type MapFeature,
  type Site,
  type StreetMap,
} from '../model/geography.ts';
import { encodePath } from '../model/polyline.ts';
import { projectionAround, type Point } from '../presentation/charts/projection.ts';
import { extentOf, type Extent } from '../presentation/charts/street-shapes.ts';
import type { Area } from './area.ts';
import { knownStretches, NO_NODE } from './nodes.ts';
import { chainLines, closeRings, seaRings, signedArea } from './rings.ts';

export const MAX_MAP_POINTS = 150_000;
const MAX_SITES = 3000;
const FINEST_DETAIL_KM = 0.002;
const SMALLEST_SURFACE_KM2 = 0.0005;
const CENTRE_SAMPLE = 1000;

/** Where a map would be too large, it keeps each kind up to a distance in proportion to this. */
const REACH: Record<FeatureKind, number> = {
  water: 20,
  motorway: 20,
  main: 8,
  park: 4,
  rail: 4,
  river: 4,
  street: 1,
  path: 0.25,
};

/** Something to draw, which is worked out only if there is room for it. */
interface Candidate {
  kind: FeatureKind;
  name?: string;
  /** Its distance from the nearest station, over its reach. */
  remoteness: number;
  paths(): Point[][];
}

const firstKnown = (nodes: number[]): number => nodes.find((node) => node !== NO_NODE) ?? 0;

/** The node of a street at the median of all streets, where a first station can stand. */
function centreOf({ lines, nodes }: Area): Position {
  const stride = Math.ceil(lines.length / CENTRE_SAMPLE);
  const sample = lines
    .filter((_, index) => index % stride === 0)
    .map((line) => nodes.position(firstKnown(line.nodes)));
  const median = (key: keyof Position): number =>
    sample.map((position) => position[key]).sort((one, other) => one - other)[sample.length >> 1];
  const [lat, lon] = [median('lat'), median('lon')];
  const offCentre = (at: Position): number => Math.hypot(at.lat - lat, at.lon - lon);
  const best = sample.reduce((one, other) => (offCentre(other) < offCentre(one) ? other : one));
  return { lat: Number(best.lat.toFixed(5)), lon: Number(best.lon.toFixed(5)) };
}

function nearestFinder(points: Point[]): (to: Point) => number {
  const index = new Flatbush(points.length);
  for (const { x, y } of points) index.add(x, y);
  index.finish();
  return ({ x, y }) => index.neighbors(x, y, 1)[0];
}

/** The rectangle in which the map is whole: around its lines, and within what the file covers. */
function rimOf({ lines, coasts, nodes, declared }: Area, toPlane: (at: Position) => Point): Extent {
  const ends = [...lines.map((line) => firstKnown(line.nodes)), ...coasts.flat()];
  const [west, south, east, north] = extentOf(ends.map((node) => toPlane(nodes.position(node))));
  if (!declared) return [west, south, east, north];
  const low = toPlane({ lat: declared.south, lon: declared.west });
  const high = toPlane({ lat: declared.north, lon: declared.east });
  return [
    Math.max(west, low.x),
    Math.max(south, low.y),
    Math.min(east, high.x),
    Math.min(north, high.y),
  ];
}

function findCandidates(area: Area, stations: Position[], centre: Position): Candidate[] {
  const { toPlane } = projectionAround(centre);
  const pointsOf = (nodes: number[]): Point[] =>
    nodes.map((node) => toPlane(area.nodes.position(node)));
  const anchors = (stations.length > 0 ? stations : [centre]).map(toPlane);
  const nearestAnchor = nearestFinder(anchors);

  function remoteness(kind: FeatureKind, nodes: number[]): number {
    const [point] = pointsOf([firstKnown(nodes)]);
    const anchor = anchors[nearestAnchor(point)];
    return Math.hypot(point.x - anchor.x, point.y - anchor.y) / REACH[kind];
  }

  const candidates: Candidate[] = [];
  if (area.coasts.length > 0) {
    const coasts = chainLines(area.coasts).map(pointsOf);
    const sea = seaRings(coasts, rimOf(area, toPlane));
    const [kind, paths] = sea.length > 0 ? (['water', sea] as const) : (['river', coasts] as const);
    candidates.push({ kind, remoteness: 0, paths: () => paths });
  }
  for (const { kind, name, outer, inner } of area.surfaces) {
    const paths = (): Point[][] =>
      [
        ...closeRings(outer.map(pointsOf), 'clockwise'),
        ...closeRings(inner.map(pointsOf), 'anticlockwise'),
      ].filter((ring) => Math.abs(signedArea(ring)) >= SMALLEST_SURFACE_KM2);
    candidates.push({ kind, name, remoteness: remoteness(kind, outer[0]), paths });
  }
  // A street is mapped in many pieces, which take less room and are easier to name as one.
  const streets = Map.groupBy(area.lines, ({ kind, name }) => `${kind} ${name ?? ''}`);
  for (const pieces of streets.values()) {
    const [{ kind, name }] = pieces;
    for (const nodes of chainLines(pieces.flatMap((piece) => knownStretches(piece.nodes)))) {
      const paths = (): Point[][] => [pointsOf(nodes)];
      candidates.push({ kind, name, remoteness: remoteness(kind, nodes), paths });
    }
  }
  return candidates.sort((one, other) => one.remoteness - other.remoteness);
}

function encodeFeatures(candidates: Candidate[], centre: Position): MapFeature[] {
  const { toPosition } = projectionAround(centre);
  const features = new Map<string, MapFeature>();
  let room = MAX_MAP_POINTS;
  for (const { kind, name, paths } of candidates) {
    const simplified = paths().map((path) => simplify(path, FINEST_DETAIL_KM, true));
    const size = simplified.reduce((count, path) => count + path.length, 0);
    if (size === 0 || size > room) continue;
    room -= size;
    const key = `${kind} ${name ?? ''}`;
    const feature = features.get(key) ?? { kind, name, paths: [] };
    for (const path of simplified) feature.paths.push(encodePath(path.map(toPosition)));
    features.set(key, feature);
    if (room < 2) break;
  }
  return [...features.values()];
}

/** Carsharing stations, then car parks by size. One without a name is called after its street. */
function namedSites(area: Area, centre: Position): Site[] {
  const rank = ({ kind, capacity = 0, name }: Site): number =>
    (kind === 'carsharing' ? 1e6 : 0) + capacity + (name ? 0.5 : 0);
  const sites = [...area.sites, ...area.parkingLots]
    .sort((one, other) => rank(other) - rank(one))
    .slice(0, MAX_SITES);
  const streets = area.lines.filter(({ name, traffic }) => name && traffic);
  if (streets.length === 0 || sites.every(({ name }) => name)) return sites;

  const { toPlane } = projectionAround(centre);
  const signs = streets.flatMap(({ name = '', nodes }) =>
    nodes
      .filter((node, index) => node !== NO_NODE && (index % 3 === 0 || node === firstKnown(nodes)))
      .map((node) => ({ name, ...toPlane(area.nodes.position(node)) })),
  );
  const nearestSign = nearestFinder(signs);
  return sites.map((site) =>
    site.name ? site : { ...site, name: signs[nearestSign(toPlane(site))].name },
  );
}

/** The area must have a line. */
export function drawStreetMap(area: Area, stations: Position[]): StreetMap {
  const centre = centreOf(area);
  return {
    credit: OSM_CREDIT,
    centre: { ...centre },
    features: encodeFeatures(findCandidates(area, stations, centre), centre),
    places: area.places,
    sites: namedSites(area, centre),
  };
}
