import { badInput } from '../model/errors.ts';
import type { Outline } from '../model/scenario.ts';
import { checkFileSize } from './input-file.ts';
import { parseJson } from './json.ts';
import { decodeText } from './text.ts';

const MAX_BYTES = 50 * 2 ** 20;

/** A backdrop is stored with every run and drawn on every map, so it is thinned to this. */
export const MAX_BACKDROP_POINTS = 20_000;

/** About a metre, in degrees. */
const FINEST_DETAIL = 1e-5;

/** The members of GeoJSON objects that hold geometry. */
const CONTAINERS = ['features', 'geometry', 'geometries', 'coordinates'];

function isFlatList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > 0 && !value.some(Array.isArray);
}

function toPoint(position: unknown[], fileName: string): [number, number] {
  const [lon, lat] = position;
  const areNumbers = typeof lon === 'number' && typeof lat === 'number';
  // Maps of the Pacific count longitude on beyond 180.
  if (areNumbers && Math.abs(lon) <= 360 && Math.abs(lat) <= 90) return [lon, lat];
  throw badInput(
    `${fileName} has the point ${JSON.stringify([lon, lat]).slice(0, 60)}, which is not a ` +
      'longitude and a latitude. Export it again in WGS 84 (EPSG:4326).',
  );
}

function collectLines(root: unknown): unknown[][][] {
  const lines: unknown[][][] = [];
  const waiting = [root];
  // The loop also visits what it appends, so that no depth of nesting can overflow the stack.
  for (const node of waiting) {
    if (typeof node !== 'object' || node === null) continue;
    if (!Array.isArray(node)) {
      const object = node as Record<string, unknown>;
      if (object.type !== 'MultiPoint') waiting.push(...CONTAINERS.map((key) => object[key]));
    } else if (node.length > 1 && node.every(isFlatList)) {
      lines.push(node);
    } else {
      for (const child of node) waiting.push(child);
    }
  }
  return lines;
}

/** Keeps the points that lie `detail` or more from the last one kept, and the line's end. */
function thin(line: Outline, detail: number): Outline[] {
  const kept = [line[0]];
  for (const point of line) {
    const [lon, lat] = kept[kept.length - 1];
    if (Math.hypot(point[0] - lon, point[1] - lat) >= detail) kept.push(point);
  }
  if (kept.length === 1) return [];
  const end = line[line.length - 1];
  return [kept.at(-1) === end ? kept : [...kept, end]];
}

function thinToLimit(lines: Outline[]): Outline[] {
  for (let detail = FINEST_DETAIL; ; detail *= 1.5) {
    const thinned = lines.flatMap((line) => thin(line, detail));
    const points = thinned.reduce((count, line) => count + line.length, 0);
    if (points <= MAX_BACKDROP_POINTS) return thinned;
  }
}

function rounded(degrees: number): number {
  return Number(degrees.toFixed(5));
}

/** The lines and polygon outlines of a GeoJSON file, to draw behind a map's stations. */
export function readBackdrop({ name, bytes }: { name: string; bytes: Uint8Array }): Outline[] {
  checkFileSize(name, bytes.length, MAX_BYTES);
  const lines = collectLines(parseJson(decodeText(bytes), name));
  const outlines = thinToLimit(lines.map((line) => line.map((point) => toPoint(point, name))));
  if (outlines.length === 0) {
    throw badInput(
      `${name} has no lines or polygons to draw. A backdrop is a GeoJSON file of such shapes ` +
        'as district borders, coasts or main roads.',
    );
  }
  return outlines.map((line) => line.map(([lon, lat]) => [rounded(lon), rounded(lat)]));
}
