/** What lies under the stations: the scenario's streets, water and parks, and its backdrop. */
import { clipPolygon, clipPolyline } from 'lineclip';
import { AREA_KINDS, LINE_KINDS, type FeatureKind } from '../../model/geography.ts';
import { clamp } from '../../model/numbers.ts';
import { toPlane } from './map-camera.ts';
import type { MapView, Shape } from './map-view.ts';
import type { Point, StationLayout } from './projection.ts';
import { extentsMeet, type Extent, type StreetShape } from './street-shapes.ts';
import { tint, type ChartTheme } from './theme.ts';

type Pixel = [x: number, y: number];

interface Look {
  /** The theme's grey by default. */
  hue?: string;
  /** How far it stands out from the surface. Low, since the stations are what matters. */
  strength: number;
  /** In pixels, where a kilometre has 200. */
  width?: number;
  dash?: number[];
  /** In pixels a kilometre. Further out, it would only make the map grey. */
  shownFrom?: number;
}

const [BLUE, GREEN] = ['#4a9fd8', '#4fa35a'];
const LAND_STRENGTH = 0.07;
const USUAL_SCALE = 200;
/** Points nearer than this many pixels to the last one add nothing that can be seen. */
const FINEST_DETAIL = 1.5;

const LOOKS: Record<FeatureKind, Look> = {
  park: { hue: GREEN, strength: 0.2 },
  water: { hue: BLUE, strength: 0.3 },
  river: { hue: BLUE, strength: 0.4, width: 1.5 },
  path: { strength: 0.28, width: 0.7, shownFrom: 120 },
  rail: { strength: 0.6, width: 0.8, dash: [4, 3] },
  street: { strength: 0.45, width: 1.1, shownFrom: 14 },
  main: { strength: 0.65, width: 2 },
  motorway: { strength: 0.9, width: 2.6 },
};

export function visibleShapes({ streets }: StationLayout, view: MapView): StreetShape[] {
  const low = toPlane(view, view, { x: 0, y: view.height });
  const high = toPlane(view, view, { x: view.width, y: 0 });
  const window: Extent = [low.x, low.y, high.x, high.y];
  return (streets?.shapes ?? []).filter(
    ({ kind, extent }) =>
      view.pixelsPerKm >= (LOOKS[kind].shownFrom ?? 0) && extentsMeet(extent, window),
  );
}

function toThinnedPixels(points: Point[], view: MapView): Pixel[] {
  const pixels: Pixel[] = [];
  for (const [index, point] of points.entries()) {
    const { x, y } = view.toPixels(point);
    const last = pixels.at(-1);
    const isNear = last && Math.abs(x - last[0]) + Math.abs(y - last[1]) < FINEST_DETAIL;
    if (!isNear || index === points.length - 1) pixels.push([x, y]);
  }
  return pixels;
}

/** Cut to the frame, since a PDF would draw on beyond it. */
export function clippedLines(lines: Point[][], view: MapView, frame: Extent): Pixel[][] {
  return lines.flatMap((line) => clipPolyline(toThinnedPixels(line, view), frame));
}

/** All in one shape: thousands of shapes would take seconds to draw. */
export function pathOf(lines: Pixel[][], style: object): Shape[] {
  const quarter = (value: number): number => Math.round(value * 4) / 4;
  const pathData = lines
    .filter((line) => line.length > 1)
    .map((line) => `M${line.map(([x, y]) => `${quarter(x)} ${quarter(y)}`).join('L')}`)
    .join('');
  return pathData ? [{ type: 'path', shape: { pathData }, style }] : [];
}

function streets(layout: StationLayout, view: MapView, frame: Extent, theme: ChartTheme): Shape[] {
  const byKind = Map.groupBy(visibleShapes(layout, view), ({ kind }) => kind);
  const linesOf = (kind: FeatureKind): Point[][] =>
    byKind.get(kind)?.map(({ points }) => points) ?? [];
  const colourOf = (kind: FeatureKind): string =>
    tint(theme, LOOKS[kind].hue ?? theme.neutral, LOOKS[kind].strength);
  const thickness = clamp(Math.sqrt(view.pixelsPerKm / USUAL_SCALE), 0.45, 4);

  const [x, y, right, bottom] = frame;
  const land: Shape = {
    type: 'rect',
    shape: { x, y, width: right - x, height: bottom - y },
    style: { fill: tint(theme, theme.neutral, LAND_STRENGTH) },
  };
  const areas = AREA_KINDS.flatMap((kind) => {
    const rings = linesOf(kind).map((ring) => clipPolygon(toThinnedPixels(ring, view), frame));
    return pathOf(rings, { fill: colourOf(kind) });
  });
  const lines = LINE_KINDS.flatMap((kind) =>
    pathOf(clippedLines(linesOf(kind), view, frame), {
      fill: 'none',
      stroke: colourOf(kind),
      lineWidth: (LOOKS[kind].width ?? 1) * thickness,
      lineDash: LOOKS[kind].dash,
      lineJoin: 'bevel',
    }),
  );
  return [land, ...areas, ...lines];
}

export function ground(
  layout: StationLayout,
  view: MapView,
  frame: Extent,
  theme: ChartTheme,
): Shape[] {
  const style = { fill: 'none', stroke: theme.axisLine, lineWidth: 0.75 };
  const backdrop = clippedLines(layout.outlines, view, frame).map((points): Shape => {
    return { type: 'polyline', shape: { points }, style };
  });
  return [...(layout.streets ? streets(layout, view, frame, theme) : []), ...backdrop];
}
