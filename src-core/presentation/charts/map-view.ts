import type { CustomSeriesOption, CustomSeriesRenderItemAPI } from 'echarts';
import type { CustomSeriesRenderItemReturn } from 'echarts';
import type { Point } from './projection.ts';

type Drawing = NonNullable<CustomSeriesRenderItemReturn>;
export type Shape = Extract<Drawing, { type: 'group' }>['children'][number];

/** The plane as it appears in a chart of some size, at the same scale in both directions. */
export interface MapView {
  width: number;
  height: number;
  pixelsPerKm: number;
  toPixels(point: Point): Point;
}

interface Extent {
  centre: Point;
  width: number;
  height: number;
}

/** Room around the stations for their marks and names, the legend above and the scale below. */
const MARGIN = { sides: 60, top: 52, bottom: 54 };
const SMALLEST_EXTENT_KM = 0.2;

function extentOf(points: Point[]): Extent {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [west, east] = [Math.min(...xs), Math.max(...xs)];
  const [south, north] = [Math.min(...ys), Math.max(...ys)];
  return {
    centre: { x: (west + east) / 2, y: (south + north) / 2 },
    width: Math.max(east - west, SMALLEST_EXTENT_KM),
    height: Math.max(north - south, SMALLEST_EXTENT_KM),
  };
}

/**
 * The chart's hidden axes run from 0 to 1 over its whole area, and only record pan and zoom. The
 * fit is worked out here, as it is drawn, so that one option suits a container of any size.
 */
function viewOf(extent: Extent, api: CustomSeriesRenderItemAPI): MapView {
  const [width, height] = [api.getWidth(), api.getHeight()];
  const room = {
    width: Math.max(1, width - 2 * MARGIN.sides),
    height: Math.max(1, height - MARGIN.top - MARGIN.bottom),
  };
  const fit = Math.min(room.width / extent.width, room.height / extent.height);
  const zoom = (api.coord([1, 0])[0] - api.coord([0, 0])[0]) / Math.max(1, width);
  const [x, y] = api.coord([0.5, 1 - (MARGIN.top + room.height / 2) / Math.max(1, height)]);
  const pixelsPerKm = fit * zoom;
  return {
    width,
    height,
    pixelsPerKm,
    toPixels: (point) => ({
      x: x + (point.x - extent.centre.x) * pixelsPerKm,
      y: y - (point.y - extent.centre.y) * pixelsPerKm,
    }),
  };
}

/** `count` things on a map fitted to `stations`, each of which can have a tooltip. */
export function mapLayer(
  stations: Point[],
  count: number,
  draw: (index: number, view: MapView) => Shape[],
): CustomSeriesOption {
  const extent = extentOf(stations);
  return {
    type: 'custom',
    data: Array.from({ length: count }, () => [0.5, 0.5]),
    progressive: 0,
    renderItem: ({ dataIndex }, api) => ({
      type: 'group',
      children: draw(dataIndex, viewOf(extent, api)),
    }),
  };
}

/** The radius of the largest mark, which shrinks as stations crowd the map. */
export function largestRadius(view: MapView, stationCount: number): number {
  const roomEach = Math.min(view.width, view.height) / Math.sqrt(stationCount);
  return Math.max(6, Math.min(26, roomEach / 4));
}
