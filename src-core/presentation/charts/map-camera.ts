import { clamp } from '../../model/numbers.ts';
import type { Point } from './projection.ts';
import { extentOf } from './street-shapes.ts';

export interface Size {
  width: number;
  height: number;
}

/** What a map shows: the point at its middle, and how large a kilometre is. */
export interface Camera {
  centre: Point;
  pixelsPerKm: number;
}

/** Room around the stations for their marks and names, the legend above and the scale below. */
const MARGIN = { across: 48, down: 64 };
const SMALLEST_SPAN_KM = 1;
const ZOOM_LIMITS = [0.01, 20_000] as const;

export function fittedCamera(points: Point[], { width, height }: Size): Camera {
  const [west, south, east, north] = extentOf(points);
  const across = (width - 2 * MARGIN.across) / Math.max(SMALLEST_SPAN_KM, east - west);
  const down = (height - 2 * MARGIN.down) / Math.max(SMALLEST_SPAN_KM, north - south);
  return {
    centre: { x: (west + east) / 2, y: (south + north) / 2 },
    pixelsPerKm: clamp(Math.min(across, down), ...ZOOM_LIMITS),
  };
}

export function toPixels({ centre, pixelsPerKm }: Camera, size: Size, point: Point): Point {
  return {
    x: size.width / 2 + (point.x - centre.x) * pixelsPerKm,
    y: size.height / 2 - (point.y - centre.y) * pixelsPerKm,
  };
}

export function toPlane({ centre, pixelsPerKm }: Camera, size: Size, pixel: Point): Point {
  return {
    x: centre.x + (pixel.x - size.width / 2) / pixelsPerKm,
    y: centre.y - (pixel.y - size.height / 2) / pixelsPerKm,
  };
}

/** Moves the map's content by so many pixels. */
export function panned({ centre, pixelsPerKm }: Camera, by: Point): Camera {
  const moved = { x: centre.x - by.x / pixelsPerKm, y: centre.y + by.y / pixelsPerKm };
  return { centre: moved, pixelsPerKm };
}

/** Zooms so that the point `around` stays where it is on screen. */
export function zoomed(camera: Camera, factor: number, around: Point = camera.centre): Camera {
  const pixelsPerKm = clamp(camera.pixelsPerKm * factor, ...ZOOM_LIMITS);
  const shrink = camera.pixelsPerKm / pixelsPerKm;
  const centre = {
    x: around.x + (camera.centre.x - around.x) * shrink,
    y: around.y + (camera.centre.y - around.y) * shrink,
  };
  return { centre, pixelsPerKm };
}

export function isInside({ x, y }: Point, { width, height }: Size): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

/** The nearest pixel ahead of `from` in a direction, where straying sideways counts double. */
export function nextInDirection(pixels: Point[], from: number, way: Point): number | undefined {
  let best: { index: number; cost: number } | undefined;
  for (const [index, { x, y }] of pixels.entries()) {
    const [dx, dy] = [x - pixels[from].x, y - pixels[from].y];
    const ahead = dx * way.x + dy * way.y;
    const cost = ahead + 2 * Math.abs(dx * way.y - dy * way.x);
    if (ahead > 0 && cost < (best?.cost ?? Infinity)) best = { index, cost };
  }
  return best?.index;
}
