import { clamp, mean } from '../../model/numbers.ts';

/** Kilometres east and north of the map's centre. */
export interface Point {
  x: number;
  y: number;
}

type Distance = (from: number, to: number) => number;

/** Refining costs stations² a round; this keeps the largest scenario under a second. */
const PAIR_BUDGET = 5e6;
const MAX_ROUNDS = 150;

/** Each station's place along the line through two that lie far apart (FastMap). */
function alongLongestLine(stations: number[], distance: Distance): number[] {
  const farthestFrom = (from: number): number =>
    stations.reduce((best, to) => (distance(from, to) > distance(from, best) ? to : best));
  const end = farthestFrom(0);
  const start = farthestFrom(end);
  const length = distance(start, end);
  if (length === 0) return stations.map(() => 0);
  return stations.map(
    (at) => (distance(start, at) ** 2 + length ** 2 - distance(end, at) ** 2) / (2 * length),
  );
}

function firstGuess(stations: number[], distance: Distance): Point[] {
  const xs = alongLongestLine(stations, distance);
  const ys = alongLongestLine(stations, (from, to) =>
    Math.sqrt(Math.max(0, distance(from, to) ** 2 - (xs[from] - xs[to]) ** 2)),
  );
  // Stations that start on one spot would never part.
  const nudge = mean(xs.map(Math.abs)) / 1000;
  return stations.map((at) => ({
    x: xs[at] + nudge * Math.cos(at),
    y: ys[at] + nudge * Math.sin(at),
  }));
}

/** One round of stress majorization, which also centres the points. */
function refine(points: Point[], distance: Distance): Point[] {
  return points.map((point, from) => {
    const moved = { x: 0, y: 0 };
    for (let to = 0; to < points.length; to++) {
      const dx = point.x - points[to].x;
      const dy = point.y - points[to].y;
      const drawn = Math.sqrt(dx * dx + dy * dy);
      if (drawn === 0) continue;
      const pull = distance(from, to) / drawn / points.length;
      moved.x += dx * pull;
      moved.y += dy * pull;
    }
    return moved;
  });
}

/** Points whose distances come close to the matrix's, the same for the same matrix. */
export function layOutByDistance(km: number[][]): Point[] {
  if (km.length === 0) return [];
  const distance: Distance = (from, to) => (from === to ? 0 : (km[from][to] + km[to][from]) / 2);
  const rounds = clamp(Math.floor(PAIR_BUDGET / km.length ** 2), 1, MAX_ROUNDS);
  let points = firstGuess([...km.keys()], distance);
  for (let round = 0; round < rounds; round++) points = refine(points, distance);
  return points;
}
