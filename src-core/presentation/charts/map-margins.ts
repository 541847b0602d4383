/** The strips above and below a map. Its legend, key and credit lie there, and cover nothing. */
import type { Size } from './map-camera.ts';
import { mapText, type Room } from './map-labels.ts';
import type { MapView, Shape } from './map-view.ts';
import { scaleBar, type StationLayout } from './projection.ts';
import type { Extent } from './street-shapes.ts';
import type { ChartTheme } from './theme.ts';

export const LEGEND_HEIGHT = 24;
const FOOT_HEIGHT = 32;
const EDGE = 10;
const LINE_HEIGHT = 13;

/** In the window, the zoom buttons and the search box lie over the map's upper corners. */
const BUTTONS = { width: 46, height: 104 };
const SEARCH_BOX = { width: 200, height: 44 };

/** The part of a chart that shows the map. */
export function mapFrame({ width, height }: Size, hasLegend: boolean): Extent {
  return [0, hasLegend ? LEGEND_HEIGHT : 0, width, height - FOOT_HEIGHT];
}

export function roomForNames(frame: Extent, layout: StationLayout, theme: ChartTheme): Room {
  const [, top, right] = frame;
  const buttons: Extent = [right - BUTTONS.width, top, right, top + BUTTONS.height];
  const search: Extent = [0, top, SEARCH_BOX.width, top + SEARCH_BOX.height];
  if (!theme.interactive) return { frame, taken: [] };
  return { frame, taken: layout.streets ? [buttons, search] : [buttons] };
}

function scale(view: MapView, theme: ChartTheme): Shape[] {
  const { km, label } = scaleBar(Math.min(110, view.width / 5) / view.pixelsPerKm);
  const end = EDGE + km * view.pixelsPerKm;
  const y = view.height - EDGE + 2;
  const points = [
    [EDGE, y - 4],
    [EDGE, y],
    [end, y],
    [end, y - 4],
  ];
  return [
    { type: 'polyline', shape: { points }, style: { fill: 'none', stroke: theme.text } },
    mapText(theme, label, { x: EDGE + 4, y: y - 9 }),
  ];
}

export function margins(
  { layout, key }: { layout: StationLayout; key: string },
  view: MapView,
  [, top, width, bottom]: Extent,
  theme: ChartTheme,
): Shape[] {
  const strips = [
    { x: 0, y: 0, width, height: top },
    { x: 0, y: bottom, width, height: FOOT_HEIGHT },
  ];
  const source = layout.projection
    ? layout.streets?.credit
    : 'Laid out from the distances: north is unknown.';
  const muted = { fill: theme.mutedText, align: 'right' };
  return [
    ...strips.map((shape): Shape => ({ type: 'rect', shape, style: { fill: theme.surface } })),
    ...scale(view, theme),
    ...[key, source ?? ''].map((text, row) =>
      mapText(theme, text, { x: width - EDGE, y: bottom + EDGE + row * LINE_HEIGHT }, muted),
    ),
  ];
}
