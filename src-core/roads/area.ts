/** Reads from an extract what lies around the stations, and lets the rest stream by. */
import type { Position } from '../model/distance.ts';
import { badInput } from '../model/errors.ts';
import type { FeatureKind, Place, Site } from '../model/geography.ts';
import { formatFigure } from '../presentation/format.ts';
import type { Bounds, OsmNode, Relation, Tags, Way } from './elements.ts';
import { extractName, readExtract, type Extract } from './extract.ts';
import { knownStretches, NO_NODE, Nodes } from './nodes.ts';
import * as meaning from './tags.ts';

export const MAX_AREA_NODES = 10_000_000;

/** A line on the map. If cars may use it, it is a road. Its nodes are indexes into `Area.nodes`. */
export interface Line {
  kind: FeatureKind;
  name?: string;
  nodes: number[];
  traffic?: meaning.Traffic;
  isThroughRoad: boolean;
}

/** A lake or a park. Its edges may come in pieces, in any order and direction. */
export interface Surface {
  kind: FeatureKind;
  name?: string;
  outer: number[][];
  inner: number[][];
}

/** What the ways and relations make of the nodes. */
interface Shapes {
  lines: Line[];
  surfaces: Surface[];
  /** Each has the sea on its right. */
  coasts: number[][];
  parkingLots: Site[];
}

export interface Area extends Shapes {
  nodes: Nodes;
  /** The ids of the nodes that cars cannot pass. */
  barriers: number[];
  places: Place[];
  sites: Site[];
  /** What the file says that it covers. */
  declared?: Bounds;
  /** Around all of the file's nodes. */
  extent: Bounds;
}

/** A copy, since a slice of the parser's text would keep all of that text in memory. */
function nameOf({ name }: Tags): string | undefined {
  return name && Buffer.from(name).toString();
}

function siteAt({ lat, lon }: Position, tags: Tags): Site[] {
  const kind = meaning.siteKind(tags);
  if (!kind) return [];
  const position = { lat: Number(lat.toFixed(5)), lon: Number(lon.toFixed(5)) };
  return [{ kind, name: nameOf(tags) ?? '', capacity: meaning.capacityOf(tags), ...position }];
}

function widen(bounds: Bounds, { lat, lon }: Position): void {
  bounds.south = Math.min(bounds.south, lat);
  bounds.north = Math.max(bounds.north, lat);
  bounds.west = Math.min(bounds.west, lon);
  bounds.east = Math.max(bounds.east, lon);
}

const noShapes = (): Shapes => ({ lines: [], surfaces: [], coasts: [], parkingLots: [] });

class AreaReader {
  readonly area: Area = {
    ...noShapes(),
    nodes: new Nodes(),
    barriers: [],
    places: [],
    sites: [],
    extent: { type: 'bounds', south: 90, west: 180, north: -90, east: -180 },
  };
  /** The ways that a later relation may name as its edges. */
  readonly #edges = new Map<number, number[]>();

  addNode(node: OsmNode): void {
    const { id, lat, lon, tags } = node;
    this.area.nodes.add(id, node);
    if (!tags) return;
    if (meaning.blocksCars(tags)) this.area.barriers.push(id);
    this.area.sites.push(...siteAt(node, tags));
    const kind = meaning.placeKind(tags);
    const name = kind && nameOf(tags);
    if (kind && name) this.area.places.push({ kind, name, lat, lon });
  }

  addWay({ id, refs, tags = {} }: Way): void {
    const { area } = this;
    if (tags.building && !tags.amenity) return;
    const nodes = refs.map((ref) => area.nodes.find(ref));
    const known = nodes.filter((node) => node !== NO_NODE);
    if (known.length < 2) return;
    if (!tags.highway) this.#edges.set(id, nodes);

    const [line, surface] = [meaning.lineKind(tags), meaning.areaKind(tags)];
    if (line) {
      const [traffic, isThroughRoad] = [meaning.trafficOn(tags), meaning.isThroughRoad(tags)];
      area.lines.push({ kind: line, name: nameOf(tags), nodes, traffic, isThroughRoad });
    } else if (surface && refs[0] === refs.at(-1)) {
      area.surfaces.push({ kind: surface, name: nameOf(tags), outer: [known], inner: [] });
    } else if (tags.natural === 'coastline') {
      area.coasts.push(...knownStretches(nodes));
    } else if (tags.amenity) {
      area.parkingLots.push(...siteAt(this.#middleOf(known), tags));
    }
  }

  addRelation({ members, tags = {} }: Relation): void {
    const kind = tags.type === 'multipolygon' && meaning.areaKind(tags);
    if (!kind) return;
    const edges = (isInner: boolean): number[][] =>
      members
        .filter(({ type, role }) => type === 'way' && (role === 'inner') === isInner)
        .flatMap(({ ref }) => knownStretches(this.#edges.get(ref) ?? []));
    const [outer, inner] = [edges(false), edges(true)];
    if (outer.length > 0) this.area.surfaces.push({ kind, name: nameOf(tags), outer, inner });
  }

  forgetShapes(): void {
    Object.assign(this.area, noShapes());
    this.#edges.clear();
  }

  #middleOf(nodes: number[]): Position {
    const bounds: Bounds = { type: 'bounds', south: 90, west: 180, north: -90, east: -180 };
    for (const node of nodes) widen(bounds, this.area.nodes.position(node));
    return { lat: (bounds.south + bounds.north) / 2, lon: (bounds.west + bounds.east) / 2 };
  }
}

function tooLarge(extract: Extract): Error {
  return badInput(
    `${extractName(extract)} has more than ${formatFigure(MAX_AREA_NODES, 'count')} points in ` +
      'the area to read. Take a smaller extract, or give the stations first, with none far off.',
  );
}

export function readArea(
  extract: Extract,
  isWanted: (position: Position) => boolean,
  progress: (done: number) => void,
): Area {
  const reader = new AreaReader();
  const { area } = reader;
  let [hasWays, hasLateNodes] = [false, false];

  function addShape(element: Way | Relation): void {
    if (element.type === 'way') reader.addWay(element);
    else reader.addRelation(element);
  }

  for (const { elements, done } of readExtract(extract)) {
    for (const element of elements) {
      if (element.type === 'bounds') {
        area.declared ??= element;
      } else if (element.type === 'node') {
        hasLateNodes ||= hasWays;
        widen(area.extent, element);
        if (isWanted(element)) reader.addNode(element);
      } else if (!hasLateNodes) {
        hasWays = true;
        addShape(element);
      }
    }
    if (area.nodes.count > MAX_AREA_NODES) throw tooLarge(extract);
    progress(done);
  }
  if (!hasLateNodes) return area;

  // Nodes usually come first. Where they do not, as from Overpass, the ways are read again.
  reader.forgetShapes();
  for (const { elements, done } of readExtract(extract)) {
    for (const element of elements) {
      if (element.type === 'way' || element.type === 'relation') addShape(element);
    }
    progress(done);
  }
  return area;
}
