import type { CustomSeriesOption, EChartsOption, LegendComponentOption } from 'echarts';
import { baseOption, legend } from './frame.ts';
import { mapText, placeLabels } from './map-labels.ts';
import { mapLayer, type MapView, type Shape } from './map-view.ts';
import { scaleBar, type StationLayout } from './projection.ts';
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
  radius(station: number, view: MapView): number;
  /** Fewer than usual, where names would hide what is drawn between the stations. */
  mostLabels?: number;
  /** From the bottom up. */
  layers: Layer[];
  /** How to read the marks. */
  key: string;
}

const EDGE = 10;
const MARGIN_HEIGHT = 26;
const MOST_LABELS = 32;
/** With fewer stations there is nothing to zoom in on. */
const ZOOM_FROM_STATIONS = 10;

function zooms({ layout }: StationMap, theme: ChartTheme): boolean {
  return theme.interactive && layout.points.length >= ZOOM_FROM_STATIONS;
}

/** Keeps the legend and the key readable over whatever is zoomed in beneath them. */
function margins(view: MapView, theme: ChartTheme): Shape[] {
  return [0, view.height - MARGIN_HEIGHT].map((y) => ({
    type: 'rect',
    shape: { x: 0, y, width: view.width, height: MARGIN_HEIGHT },
    style: { fill: theme.surface, opacity: 0.85 },
  }));
}

function backdrop({ outlines }: StationLayout, view: MapView, theme: ChartTheme): Shape[] {
  return outlines.map((outline) => ({
    type: 'polyline',
    shape: { points: outline.map(view.toPixels).map(({ x, y }) => [x, y]) },
    style: { fill: 'none', stroke: theme.axisLine, lineWidth: 0.75 },
  }));
}

function scaleAndKey(map: StationMap, view: MapView, theme: ChartTheme): Shape[] {
  const { km, label } = scaleBar(Math.min(110, view.width / 5) / view.pixelsPerKm);
  const end = EDGE + km * view.pixelsPerKm;
  const y = view.height - EDGE;
  const points = [
    [EDGE, y - 4],
    [EDGE, y],
    [end, y],
    [end, y - 4],
  ];
  const muted = { fill: theme.mutedText, align: 'right' };
  const notes = [
    map.layout.projection ? [] : 'Laid out from the distances: north is unknown.',
    zooms(map, theme) ? 'Ctrl + scroll to zoom, drag to move.' : [],
  ].flat();
  return [
    ...margins(view, theme),
    { type: 'polyline', shape: { points }, style: { fill: 'none', stroke: theme.text } },
    mapText(theme, label, { x: EDGE + 4, y: y - 9 }),
    ...[map.key, notes.join(' ')].map((text, row) =>
      mapText(theme, text, { x: view.width - EDGE, y: y - 2 - row * 13 }, muted),
    ),
  ];
}

function stationLabels(map: StationMap, view: MapView, theme: ChartTheme): Shape[] {
  const marks = [...map.names.keys()]
    .sort((one, other) => map.sizes[other] - map.sizes[one])
    .map((station) => ({
      ...view.toPixels(map.layout.points[station]),
      radius: map.radius(station, view),
      name: map.names[station],
    }));
  return placeLabels(marks, map.mostLabels ?? MOST_LABELS, view, theme);
}

function legendEntries(layers: Layer[]): LegendComponentOption['data'] {
  return layers.flatMap(({ legend }) => (legend ? { name: legend.name, icon: legend.icon } : []));
}

/** A map that needs no tiles: the scenario's backdrop, the layers, names and a scale bar. */
export function stationMap(map: StationMap, theme: ChartTheme): EChartsOption {
  const { points } = map.layout;
  const scenery = (draw: (view: MapView) => Shape[]): CustomSeriesOption => ({
    ...mapLayer(points, 1, (_, view) => draw(view)),
    silent: true,
  });
  const series = [
    scenery((view) => backdrop(map.layout, view, theme)),
    ...map.layers.map((layer) => ({
      ...mapLayer(points, layer.count, layer.draw),
      name: layer.legend?.name,
      itemStyle: { color: layer.legend?.colour },
    })),
    scenery((view) => [...stationLabels(map, view, theme), ...scaleAndKey(map, view, theme)]),
  ];
  const axis = { type: 'value', min: 0, max: 1, show: false } as const;
  const zoom = {
    type: 'inside',
    filterMode: 'none',
    minSpan: 2,
    zoomOnMouseWheel: 'ctrl',
  } as const;
  return {
    ...baseOption(theme),
    grid: { left: 0, right: 0, top: 0, bottom: 0, outerBoundsMode: 'none' },
    xAxis: axis,
    yAxis: axis,
    dataZoom: zooms(map, theme)
      ? [
          { ...zoom, xAxisIndex: 0 },
          { ...zoom, yAxisIndex: 0 },
        ]
      : [],
    legend: { ...legend(theme, legendEntries(map.layers)), z: series.length + 2 },
    tooltip: tooltip(theme, 'item', ({ seriesIndex, dataIndex }) =>
      map.layers[seriesIndex - 1].describe(dataIndex),
    ),
    series: series.map((layer, index) => ({ ...layer, z: index + 1 })),
  };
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
