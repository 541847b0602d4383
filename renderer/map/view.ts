import type { Point } from '../../src-core/presentation/charts/projection.ts';
import { clamp } from '../../src-core/model/numbers.ts';

export interface Size {
  width: number;
  height: number;
}

/** What a map shows: the point at its middle, and how large a kilometre is. */
export interface View {
  centre: Point;
  pixelsPerKm: number;
}

const MARGIN = 48;
const SMALLEST_SPAN_KM = 1;
const ZOOM_LIMITS = [0.01, 20_000] as const;

export function fittedView(points: Point[], { width, height }: Size): View {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const fitting = (values: number[], pixels: number): number =>
    (pixels - 2 * MARGIN) / Math.max(SMALLEST_SPAN_KM, Math.max(...values) - Math.min(...values));
  return {
    centre: { x: middle(xs), y: middle(ys) },
    pixelsPerKm: clamp(Math.min(fitting(xs, width), fitting(ys, height)), ...ZOOM_LIMITS),
  };
}

export function toPixels({ centre, pixelsPerKm }: View, size: Size, point: Point): Point {
  return {
    x: size.width / 2 + (point.x - centre.x) * pixelsPerKm,
    y: size.height / 2 - (point.y - centre.y) * pixelsPerKm,
  };
}

export function toPlane({ centre, pixelsPerKm }: View, size: Size, pixel: Point): Point {
  return {
    x: centre.x + (pixel.x - size.width / 2) / pixelsPerKm,
    y: centre.y - (pixel.y - size.height / 2) / pixelsPerKm,
  };
}

/** Moves the map's content by so many pixels. */
export function panned({ centre, pixelsPerKm }: View, by: Point): View {
  const moved = { x: centre.x - by.x / pixelsPerKm, y: centre.y + by.y / pixelsPerKm };
  return { centre: moved, pixelsPerKm };
}

/** Zooms so that the point `around` stays where it is on screen. */
export function zoomed(view: View, factor: number, around: Point = view.centre): View {
  const pixelsPerKm = clamp(view.pixelsPerKm * factor, ...ZOOM_LIMITS);
  const shrink = view.pixelsPerKm / pixelsPerKm;
  const centre = {
    x: around.x + (view.centre.x - around.x) * shrink,
    y: around.y + (view.centre.y - around.y) * shrink,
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
