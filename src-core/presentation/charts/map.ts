/**
 * The one map of the editor, the results and the reports. It is drawn by ECharts, since the same
 * picture must come out as vectors in a PDF, where there is no browser: Leaflet needs a page, and
 * MapLibre a GPU and fonts from a server.
 */
import type { CustomSeriesOption, CustomSeriesRenderItemAPI, EChartsOption } from 'echarts';
import { baseOption, oneLineLegend } from './frame.ts';
import { fittedCamera, type Camera, type Size } from './map-camera.ts';
import { clippedLines, ground, pathOf } from './map-ground.ts';
import { groundLabels, stationLabels } from './map-labels.ts';
import { mapFrame, margins, roomForNames } from './map-margins.ts';
import { partMarks, plainView, usualSpacing } from './map-view.ts';
import type { MapView, Mark, Shape } from './map-view.ts';
import type { Point, StationLayout } from './projection.ts';
import type { Extent } from './street-shapes.ts';
import type { ChartTheme } from './theme.ts';
import { tooltip, type TooltipContent } from './tooltip.ts';

/** Things of one kind on a map. Those with a `legend` can be switched off there. */
export interface Layer {
  legend?: { name: string; colour: string; icon: string };
  count: number;
  draw(index: number, view: MapView): Shape[];
  describe(index: number): TooltipContent;
}

export interface StationMap {
  layout: StationLayout;
  names: string[];
  /** Larger stations are named first. */
  sizes: number[];
  /** A station that is named before all others, room or not. */
  chosen?: number;
  radius(station: number, view: MapView): number;
  /** Fewer than usual, where names would hide what is drawn between the stations. */
  mostLabels?: number;
  /** From the bottom up. */
  layers: Layer[];
  /** How to read the marks. */
  key: string;
}

/** What a reader has done to a map in the window. */
export interface MapState {
  camera?: Camera;
  /** The lines or points that a search has found. */
  found?: Point[][];
  /** A station under the pointer, and how many pixels it has been dragged. */
  dragged?: { station: number; by: Point };
  /** The window draws the ground, the marks and the margins apart, so that a pan only slides them. */
  only?: 'marks' | 'margins';
}

/** A map as a chart, fitted to its stations. Functions, since ECharts copies all else in an option. */
export interface MapOption extends EChartsOption {
  content(): StationMap;
  inState(state: MapState): EChartsOption;
}

/** A view in which no mark buries another. */
export interface Scene {
  view: MapView;
  marks: Mark[];
  frame: Extent;
}

const MOST_LABELS = 32;
const FOUND_RING_RADIUS = 14;

export function isMap(option: EChartsOption): option is MapOption {
  return 'inState' in option;
}

export function hasLegend({ layers }: StationMap): boolean {
  return layers.some((layer) => layer.legend);
}

/** Parting the marks is the slow part of a scene, and holds for as long as the map only pans. */
const parted = new WeakMap<StationMap, { scale: string; spacing: number; shifts: Point[] }>();

export function sceneOf(map: StationMap, size: Size, { camera, dragged }: MapState): Scene {
  const { points } = map.layout;
  const known = parted.get(map);
  const spacing = known?.spacing ?? usualSpacing(points);
  const plain = plainView(camera ?? fittedCamera(points, size), size, spacing);
  const unparted = points.map((point, station) => ({
    ...plain.toPixels(point),
    radius: map.radius(station, plain),
  }));
  const scale = [plain.pixelsPerKm, size.width, size.height].join();
  const shifts = known?.scale === scale ? known.shifts : partMarks(unparted);
  parted.set(map, { scale, spacing, shifts });

  const marks = unparted.map(({ x, y, radius }, station) => {
    const by = dragged?.station === station ? dragged.by : shifts[station];
    return { x: x + by.x, y: y + by.y, radius };
  });
  const markOf = new Map(points.map((point, station) => [point, marks[station]]));
  const toPixels = (point: Point): Point => {
    const { x, y } = markOf.get(point) ?? plain.toPixels(point);
    return { x, y };
  };
  return { view: { ...plain, toPixels }, marks, frame: mapFrame(size, hasLegend(map)) };
}

/** A line from each mark that has made way back to where its station is. */
function tethers({ layout }: StationMap, { view, marks }: Scene, theme: ChartTheme): Shape[] {
  const { toPixels } = plainView(view, view);
  const lines = marks.flatMap((mark, station): [number, number][][] => {
    const home = toPixels(layout.points[station]);
    if (Math.hypot(mark.x - home.x, mark.y - home.y) <= mark.radius) return [];
    return [[home, mark].map(({ x, y }) => [x, y])];
  });
  return pathOf(lines, { fill: 'none', stroke: theme.mutedText, lineWidth: 0.75 });
}

function highlight(found: Point[][], { view, frame }: Scene, theme: ChartTheme): Shape[] {
  const style = { fill: 'none', stroke: theme.loss, lineWidth: 3, lineJoin: 'round' } as const;
  const rings = found
    .filter((line) => line.length === 1)
    .map(([point]): Shape => {
      const { x, y } = view.toPixels(point);
      return { type: 'circle', shape: { cx: x, cy: y, r: FOUND_RING_RADIUS }, style };
    });
  return [...pathOf(clippedLines(found, view, frame), style), ...rings];
}

function labels(map: StationMap, { view, marks, frame }: Scene, theme: ChartTheme): Shape[] {
  const { layout, names, sizes, chosen, mostLabels = MOST_LABELS } = map;
  const rank = (station: number): number => (station === chosen ? Infinity : sizes[station]);
  const ranked = [...names.keys()]
    .sort((one, other) => rank(other) - rank(one))
    .map((station) => ({ ...marks[station], name: names[station], isChosen: station === chosen }));
  const room = roomForNames(frame, layout, theme);
  const ofStations = stationLabels(ranked, mostLabels, room, theme);
  return [...groundLabels(layout, view, room, theme), ...ofStations];
}

/** `count` things, each of which can have a tooltip. They are placed as the chart is drawn, so
 * that one option suits a container of any size. */
function series(count: number, draw: (index: number, size: Size) => Shape[]): CustomSeriesOption {
  const sizeOf = (api: CustomSeriesRenderItemAPI): Size => ({
    width: api.getWidth(),
    height: api.getHeight(),
  });
  return {
    type: 'custom',
    coordinateSystem: 'none',
    data: new Array<number>(count).fill(0),
    progressive: 0,
    renderItem: ({ dataIndex }, api) => ({
      type: 'group',
      $mergeChildren: false,
      children: draw(dataIndex, sizeOf(api)),
    }),
  };
}

/** The ground alone, out to the chart's edges. */
export function groundChart(
  layout: StationLayout,
  camera: Camera,
  theme: ChartTheme,
): EChartsOption {
  const draw = (_: number, size: Size): Shape[] =>
    ground(layout, plainView(camera, size), [0, 0, size.width, size.height], theme);
  return { ...baseOption(theme), series: { ...series(1, draw), silent: true } };
}

function chart(map: StationMap, theme: ChartTheme, state: MapState): EChartsOption {
  let last: Scene | undefined;
  function sceneAt(size: Size): Scene {
    const isSame = last?.view.width === size.width && last.view.height === size.height;
    return (last = last && isSame ? last : sceneOf(map, size, state));
  }
  const scenery = (draw: (scene: Scene) => Shape[]): CustomSeriesOption => ({
    ...series(1, (_, size) => draw(sceneAt(size))),
    silent: true,
  });
  const shows = (part: 'ground' | 'marks' | 'margins'): boolean => (state.only ?? part) === part;
  const beneath = (scene: Scene): Shape[] => [
    ...(shows('ground')
      ? ground(map.layout, plainView(scene.view, scene.view), scene.frame, theme)
      : []),
    ...(shows('marks') ? highlight(state.found ?? [], scene, theme) : []),
    ...(shows('marks') ? tethers(map, scene, theme) : []),
  ];
  const above = (scene: Scene): Shape[] => [
    ...(shows('marks') ? labels(map, scene, theme) : []),
    ...(shows('margins') ? margins(map, scene.view, scene.frame, theme) : []),
  ];
  const layers = [
    scenery(beneath),
    ...map.layers.map(({ count, draw, legend }) => ({
      ...series(shows('marks') ? count : 0, (index, size) => draw(index, sceneAt(size).view)),
      name: legend?.name,
      itemStyle: { color: legend?.colour },
    })),
    scenery(above),
  ];
  // A round swatch would pass for a station.
  const named = map.layers.flatMap(({ legend }) => legend ?? []);
  const entries = [...Map.groupBy(named, ({ name }) => name)].map(([name, [{ icon }]]) => ({
    name,
    icon: icon.replace('circle', 'roundRect'),
  }));
  return {
    ...baseOption(theme),
    legend: { ...oneLineLegend(theme, entries), show: shows('margins'), z: layers.length + 2 },
    tooltip: tooltip(theme, 'item', ({ seriesIndex, dataIndex }) =>
      map.layers[seriesIndex - 1].describe(dataIndex),
    ),
    series: layers.map((layer, index) => ({ ...layer, z: index + 1 })),
  };
}

/** A map that needs no tiles: the scenario's streets and backdrop, the layers, names and a scale. */
export function stationMap(map: StationMap, theme: ChartTheme): MapOption {
  const inState = (state: MapState): EChartsOption => chart(map, theme, state);
  return { ...inState({}), content: () => map, inState };
}

/** A small dot for every station. */
export function stationDots(
  layout: StationLayout,
  theme: ChartTheme,
  describe: Layer['describe'],
): Layer {
  return {
    count: layout.points.length,
    describe,
    draw(station, view) {
      const { x, y } = view.toPixels(layout.points[station]);
      const style = { fill: theme.surface, stroke: theme.mutedText, lineWidth: 1 };
      return [{ type: 'circle', shape: { cx: x, cy: y, r: dotRadius(layout) }, style }];
    },
  };
}

export function dotRadius({ points }: StationLayout): number {
  return points.length > 100 ? 2 : 3;
}
