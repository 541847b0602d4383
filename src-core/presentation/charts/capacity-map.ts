import { hasPosition } from '../../model/distance.ts';
import { clamp } from '../../model/numbers.ts';
import type { Station } from '../../model/scenario.ts';
import { formatFigure } from '../format.ts';
import { stationNames } from '../names.ts';
import { stationMap, type Layer, type MapOption } from './map.ts';
import type { StationLayout } from './projection.ts';
import type { ChartTheme } from './theme.ts';

const MOST_LABELS = 60;

/** The editor's map: stations sized by their capacity, with the selected ones ringed. */
export function capacityMap(
  stations: Station[],
  layout: StationLayout,
  selected: number[],
  theme: ChartTheme,
): MapOption {
  const names = stationNames({ stations });
  const sizes = stations.map(({ capacity }) => capacity);
  const most = Math.max(1, ...sizes);
  const largest = clamp(60 / Math.sqrt(stations.length), 4, 8);
  const radius = (station: number): number =>
    Math.max(3, largest * Math.sqrt(Math.max(0, sizes[station]) / most));

  function styleOf(station: number): object {
    if (selected.includes(station))
      return { fill: theme.surface, stroke: theme.text, lineWidth: 3 };
    const isUnplaced = layout.projection && !hasPosition(stations[station]);
    if (isUnplaced) return { fill: theme.surface, stroke: theme.loss, lineWidth: 1.5 };
    return { fill: theme.operators[0], stroke: theme.surface, lineWidth: 1.5 };
  }

  const discs: Layer = {
    count: stations.length,
    describe: (station) => ({
      title: names[station],
      rows: [{ label: 'Capacity (spaces)', value: formatFigure(sizes[station], 'count') }],
    }),
    draw(station, view) {
      const { x, y } = view.toPixels(layout.points[station]);
      const shape = { cx: x, cy: y, r: radius(station) };
      return [{ type: 'circle', shape, style: styleOf(station) }];
    },
  };
  const key = `Area: capacity (at most ${formatFigure(most, 'count')}).`;
  const chosen = selected.at(-1);
  return stationMap(
    { layout, names, sizes, chosen, radius, mostLabels: MOST_LABELS, layers: [discs], key },
    theme,
  );
}
