import { greatCircleKm, type Position } from '../model/distance.ts';
import type { Area, Line } from './area.ts';
import { NO_NODE } from './nodes.ts';

/** Lengths are whole centimetres, which keeps the search in integers. */
export const CM_PER_KM = 100_000;

/** Cells of about 50 m, which repeat after some 900 km. */
const CELLS_A_DEGREE = 2048;
const KEY_BITS = 14;

/** The straight pieces of road, in parallel lists. A one-way piece runs from `start` to `end`. */
export interface Segments {
  count: number;
  start: Int32Array;
  end: Int32Array;
  cm: Int32Array;
  isTwoWay: Uint8Array;
  isThroughRoad: Uint8Array;
}

/** The roads open to cars. The arcs that leave vertex v are `firstArc[v]` up to `firstArc[v + 1]`. */
export interface RoadNetwork {
  /** Each vertex's node in the area. */
  nodeOf: number[];
  segments: Segments;
  firstArc: Int32Array;
  arcEnd: Int32Array;
  arcCm: Int32Array;
}

function cutIntoSegments(area: Area, roads: Line[]): Pick<RoadNetwork, 'nodeOf' | 'segments'> {
  const most = roads.reduce((count, road) => count + road.nodes.length - 1, 0);
  const segments: Segments = {
    count: 0,
    start: new Int32Array(most),
    end: new Int32Array(most),
    cm: new Int32Array(most),
    isTwoWay: new Uint8Array(most),
    isThroughRoad: new Uint8Array(most),
  };
  const barriers = new Set(area.barriers.map((id) => area.nodes.find(id)));
  const nodeOf: number[] = [];
  const vertices = new Int32Array(area.nodes.count).fill(NO_NODE);

  /** At a barrier each segment gets a vertex of its own, and so a dead end. */
  function vertexAt(node: number): number {
    if (vertices[node] === NO_NODE || barriers.has(node)) vertices[node] = nodeOf.push(node) - 1;
    return vertices[node];
  }

  for (const road of roads) {
    const nodes = road.traffic === 'backward' ? road.nodes.toReversed() : road.nodes;
    for (let index = 1; index < nodes.length; index++) {
      const [from, to] = [nodes[index - 1], nodes[index]];
      if (from === NO_NODE || to === NO_NODE) continue;
      const km = greatCircleKm(area.nodes.position(from), area.nodes.position(to));
      const segment = segments.count++;
      segments.start[segment] = vertexAt(from);
      segments.end[segment] = vertexAt(to);
      segments.cm[segment] = Math.round(km * CM_PER_KM);
      segments.isTwoWay[segment] = Number(road.traffic === 'both');
      segments.isThroughRoad[segment] = Number(road.isThroughRoad);
    }
  }
  return { nodeOf, segments };
}

/** A key under which places near each other mostly sort near each other: their bits, interleaved. */
function zOrder({ lat, lon }: Position): number {
  const [x, y] = [(lon + 180) * CELLS_A_DEGREE, (lat + 90) * CELLS_A_DEGREE];
  let key = 0;
  for (let bit = 0; bit < KEY_BITS; bit++) {
    key |= (((x >> bit) & 1) << (2 * bit)) | (((y >> bit) & 1) << (2 * bit + 1));
  }
  return key;
}

/** Renumbers the vertices by place, so that a search finds its next ones in the processor's cache. */
function sortByPlace(nodeOf: number[], { start, end }: Segments, { nodes }: Area): number[] {
  const count = nodeOf.length;
  const keys = Float64Array.from(nodeOf, (node, at) => zOrder(nodes.position(node)) * count + at);
  const order = Array.from(keys.sort(), (key) => key % count);
  const rank = new Int32Array(count);
  order.forEach((vertex, place) => (rank[vertex] = place));
  for (const ends of [start, end]) ends.set(ends.map((vertex) => rank[vertex]));
  return order.map((vertex) => nodeOf[vertex]);
}

export function buildNetwork(area: Area): RoadNetwork {
  const roads = area.lines.filter(({ traffic }) => traffic);
  const { nodeOf: unsorted, segments } = cutIntoSegments(area, roads);
  const nodeOf = sortByPlace(unsorted, segments, area);

  function forEachArc(visit: (from: number, to: number, cm: number) => void): void {
    const { count, start, end, cm, isTwoWay } = segments;
    for (let segment = 0; segment < count; segment++) {
      visit(start[segment], end[segment], cm[segment]);
      if (isTwoWay[segment]) visit(end[segment], start[segment], cm[segment]);
    }
  }

  const firstArc = new Int32Array(nodeOf.length + 1);
  forEachArc((from) => firstArc[from + 1]++);
  for (let vertex = 0; vertex < nodeOf.length; vertex++) firstArc[vertex + 1] += firstArc[vertex];
  const arcEnd = new Int32Array(firstArc[nodeOf.length]);
  const arcCm = new Int32Array(arcEnd.length);
  const nextArc = firstArc.slice();
  forEachArc((from, to, cm) => {
    const arc = nextArc[from]++;
    arcEnd[arc] = to;
    arcCm[arc] = cm;
  });
  return { nodeOf, segments, firstArc, arcEnd, arcCm };
}

/**
 * Numbers the parts within which a car can get from anywhere to anywhere, and gives each vertex's.
 * This is Tarjan's algorithm, with a stack of its own in place of recursion.
 */
export function connectedParts({ nodeOf, firstArc, arcEnd }: RoadNetwork): {
  partOf: Int32Array;
  sizes: number[];
} {
  const partOf = new Int32Array(nodeOf.length).fill(-1);
  const visitOrder = new Int32Array(nodeOf.length);
  const earliestReached = new Int32Array(nodeOf.length);
  const nextArc = firstArc.slice();
  const sizes: number[] = [];
  const path: number[] = [];
  const unassigned: number[] = [];
  let visits = 0;

  function enter(vertex: number): void {
    visitOrder[vertex] = earliestReached[vertex] = ++visits;
    path.push(vertex);
    unassigned.push(vertex);
  }

  function leave(vertex: number): void {
    path.pop();
    if (earliestReached[vertex] < visitOrder[vertex]) {
      const parent = path[path.length - 1];
      earliestReached[parent] = Math.min(earliestReached[parent], earliestReached[vertex]);
      return;
    }
    const members = unassigned.splice(unassigned.lastIndexOf(vertex));
    for (const member of members) partOf[member] = sizes.length;
    sizes.push(members.length);
  }

  for (let root = 0; root < nodeOf.length; root++) {
    if (visitOrder[root] === 0) enter(root);
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (nextArc[vertex] === firstArc[vertex + 1]) {
        leave(vertex);
        continue;
      }
      const next = arcEnd[nextArc[vertex]++];
      if (visitOrder[next] === 0) enter(next);
      else if (partOf[next] < 0) {
        earliestReached[vertex] = Math.min(earliestReached[vertex], visitOrder[next]);
      }
    }
  }
  return { partOf, sizes };
}
