import type { EChartsOption } from 'echarts';
import { clockMinutes, formatClock } from '../../model/clock.ts';
import { isCrowded, legendLabel, operatorLabel } from '../names.ts';
import type { RunAnalysis } from '../run/analysis.ts';
import { stationTotals } from '../run/station-table.ts';
import type { SimulatedRun } from '../simulation/days.ts';
import { FRAME_MINUTES, frameAt, type Frame } from '../simulation/playback.ts';
import { arrow } from './map-arrows.ts';
import { largestRadius, type MapView } from './map-view.ts';
import { stationMap, type Layer } from './map.ts';
import { layOutStations } from './projection.ts';
import type { ChartTheme } from './theme.ts';

const DRIVES = [
  { label: 'Trips', isMove: false, icon: 'path://M0 0h16v3H0z', width: 1.2, opacity: 0.55 },
  {
    label: 'Moves',
    isMove: true,
    icon: 'path://M0 0h4v3H0zM6 0h4v3H6zM12 0h4v3h-4z',
    width: 2,
    opacity: 1,
  },
];
const KEY = `Ring: spaces. Disc: cars parked. Arrows and losses: the last ${FRAME_MINUTES} minutes.`;

/** Gives the map of the typical simulated day at any minute after `time.start`. */
export function dayPlayer(
  run: RunAnalysis & SimulatedRun,
  theme: ChartTheme,
): (minute: number) => EChartsOption {
  const { scenario, result, simulation, stations, operators } = run;
  const layout = layOutStations(scenario);
  const spaces = stationTotals(run, 'spaces');
  const mostSpaces = Math.max(1, ...spaces);
  const clock = (minute: number): string => formatClock(clockMinutes(scenario.time.start) + minute);
  const radius = (count: number, view: MapView): number =>
    0.7 * largestRadius(view, stations.length) * Math.sqrt(count / mostSpaces);
  const circle = (station: number, r: number, view: MapView): Record<'cx' | 'cy' | 'r', number> => {
    const { x, y } = view.toPixels(layout.points[station]);
    return { cx: x, cy: y, r };
  };

  const driveLayer = (frame: Frame, kind: (typeof DRIVES)[number], operator: number): Layer => {
    const { label, isMove, icon, width, opacity } = kind;
    const own = frame.drives.filter(
      (drive) => drive.operator === operator && drive.isMove === isMove,
    );
    const name = operatorLabel(operators, operator, label);
    const colour = theme.operators[operator];
    return {
      legend: { name: legendLabel(operators, operator, label), colour, icon },
      count: own.length,
      describe(index) {
        const { from, to, start, end } = own[index];
        const rows = [{ label: name, value: `${clock(start)} to ${clock(end)}`, colour }];
        return { title: `${stations[from]} → ${stations[to]}`, rows };
      },
      draw(index, view) {
        const [from, to] = [own[index].from, own[index].to].map((station) =>
          view.toPixels(layout.points[station]),
        );
        return arrow(from, to, { colour, width, opacity, dashed: isMove, bend: 0.12 });
      },
    };
  };

  const stationLayers = ({ parked, lost }: Frame): Layer[] => {
    const describe: Layer['describe'] = (station) => ({
      title: stations[station],
      rows: [
        { label: 'Cars parked', value: `${parked[station]} of ${spaces[station]}` },
        { label: 'Trips just lost', value: String(lost[station]) },
      ],
    });
    const losses: Layer = {
      legend: { name: 'Trip lost', colour: theme.loss, icon: 'circle' },
      count: stations.length,
      describe,
      draw(station, view) {
        if (lost[station] === 0) return [];
        const shape = circle(station, radius(spaces[station], view) + 6, view);
        return [{ type: 'circle', shape, style: { fill: theme.loss, opacity: 0.6 } }];
      },
    };
    const stock: Layer = {
      count: stations.length,
      describe,
      draw: (station, view) => [
        {
          type: 'circle',
          shape: circle(station, Math.max(1.5, radius(spaces[station], view)), view),
          style: { fill: theme.surface, stroke: theme.mutedText, lineWidth: 1 },
        },
        {
          type: 'circle',
          shape: circle(station, radius(Math.max(0, parked[station]), view), view),
          style: { fill: operators.length > 1 ? theme.mutedText : theme.operators[0] },
        },
      ],
    };
    return [losses, stock];
  };

  return (minute) => {
    const frame = frameAt(simulation.typicalDay, result.plans, minute);
    const drives = DRIVES.flatMap((kind) =>
      operators.map((_, operator) => driveLayer(frame, kind, operator)),
    );
    return stationMap(
      {
        layout,
        names: stations,
        sizes: spaces,
        radius: (station, view) => radius(spaces[station], view),
        mostLabels: 14,
        layers: [...stationLayers(frame), ...drives],
        key: isCrowded(operators) ? `Dashed: moves. ${KEY}` : KEY,
      },
      theme,
    );
  };
}
