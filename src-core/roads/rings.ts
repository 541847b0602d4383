/** Closes the edges of lakes, parks and seas into rings that can be filled. */
import { clipPolyline } from 'lineclip';
import { clamp, TOLERANCE } from '../model/numbers.ts';
import type { Point } from '../presentation/charts/projection.ts';
import type { Extent } from '../presentation/charts/street-shapes.ts';

const gap = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);
const last = <T>(list: T[]): T => list[list.length - 1];

/** Positive for a ring that runs against the clock. */
export function signedArea(ring: Point[]): number {
  let twice = 0;
  for (const [index, point] of ring.entries()) {
    const next = ring[(index + 1) % ring.length];
    twice += point.x * next.y - next.x * point.y;
  }
  return twice / 2;
}

/** Each piece goes on with the nearest loose end, which also bridges what the extract cut off. */
export function closeRings(pieces: Point[][], turning: 'clockwise' | 'anticlockwise'): Point[][] {
  const isClosed = (piece: Point[]): boolean => gap(piece[0], last(piece)) === 0;
  const rings = pieces.filter(isClosed);
  const loose = new Set(pieces.filter((piece) => !isClosed(piece)));
  for (const first of loose) {
    loose.delete(first);
    let ring = first;
    for (;;) {
      let best: { km: number; piece?: Point[]; end?: Point } = { km: gap(last(ring), ring[0]) };
      for (const piece of loose) {
        for (const end of [piece[0], last(piece)]) {
          const km = gap(last(ring), end);
          if (km < best.km) best = { km, piece, end };
        }
      }
      if (!best.piece) break;
      loose.delete(best.piece);
      ring = ring.concat(best.end === best.piece[0] ? best.piece : best.piece.toReversed());
    }
    rings.push(ring);
  }
  return rings.map((ring) =>
    signedArea(ring) < 0 === (turning === 'clockwise') ? ring : ring.toReversed(),
  );
}

/** Joins the lines of which one begins where another ends. */
export function chainLines(lines: number[][]): number[][] {
  const startingAt = Map.groupBy(lines, (line) => line[0]);
  const ends = new Set(lines.map(last));
  const used = new Set<number[]>();
  const chains: number[][] = [];
  // Heads go first, so that what is left over are rings.
  for (const head of [...lines.filter((line) => !ends.has(line[0])), ...lines]) {
    if (used.has(head)) continue;
    const chain = [head[0]];
    let line: number[] | undefined = head;
    while (line) {
      used.add(line);
      for (const node of line.slice(1)) chain.push(node);
      line = startingAt.get(last(line))?.find((next) => !used.has(next));
    }
    chains.push(chain);
  }
  return chains;
}

/** A coast that ends further than this share of the map from its rim has a gap in it. */
const NEAR_RIM = 0.05;
/** The rim hugs the streets and the coast, so the sea goes on this far beyond it. */
const OPEN_SEA_KM = 5;

/** From 0 to 4 clockwise round the rim, from its north-west corner. Undefined far from the rim. */
function placeOnRim({ x, y }: Point, [west, south, east, north]: Extent): number | undefined {
  const [across, up] = [(x - west) / (east - west), (y - south) / (north - south)];
  const gaps = [1 - up, 1 - across, up, across];
  const side = gaps.indexOf(Math.min(...gaps));
  const along = clamp([across, 1 - up, 1 - across, up][side], TOLERANCE, 1 - TOLERANCE);
  return gaps[side] <= NEAR_RIM ? side + along : undefined;
}

/**
 * OpenStreetMap has no shape for the sea, only coasts with the sea on their right. So each coast is
 * continued clockwise round the map's rim to the next one. Where the coasts have gaps, that could
 * flood the land, and there is no sea.
 */
export function seaRings(coasts: Point[][], rim: Extent): Point[][] {
  const [west, south] = [rim[0] - OPEN_SEA_KM, rim[1] - OPEN_SEA_KM];
  const [east, north] = [rim[2] + OPEN_SEA_KM, rim[3] + OPEN_SEA_KM];
  const outFrom = ({ x, y }: Point, place: number): Point =>
    [
      { x, y: north },
      { x: east, y },
      { x, y: south },
      { x: west, y },
    ][Math.floor(place)];
  const corners = [
    { x: west, y: north },
    { x: east, y: north },
    { x: east, y: south },
    { x: west, y: south },
  ];
  const pieces = coasts.flatMap((coast) => {
    const pairs = coast.map(({ x, y }): [number, number] => [x, y]);
    return clipPolyline(pairs, rim).map((piece) => piece.map(([x, y]) => ({ x, y })));
  });
  const islands = pieces.filter((piece) => gap(piece[0], last(piece)) === 0);
  const shores = [];
  for (const points of pieces.filter((piece) => !islands.includes(piece))) {
    const [from, to] = [placeOnRim(points[0], rim), placeOnRim(last(points), rim)];
    if (from === undefined || to === undefined) return [];
    shores.push({ points, from, to });
  }
  if (shores.length === 0) return [];

  const rings: Point[][] = [];
  const waiting = new Set(shores);
  for (const first of waiting) {
    let [ring, shore]: [Point[], typeof first] = [[], first];
    while (waiting.delete(shore)) {
      const { points, from, to } = shore;
      const ahead = (next: typeof first): number => (next.from - to + 4) % 4;
      shore = shores.reduce((best, other) => (ahead(other) < ahead(best) ? other : best));
      ring = ring.concat(outFrom(points[0], from), points, outFrom(last(points), to));
      for (let corner = Math.floor(to) + 1; corner <= to + ahead(shore); corner++) {
        ring.push(corners[corner % 4]);
      }
    }
    rings.push(ring);
  }
  return [...rings, ...islands];
}
