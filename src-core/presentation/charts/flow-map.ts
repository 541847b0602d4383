import type { EChartsOption } from 'echarts';
import { flowsAtStep, type Flow } from '../run/flows.ts';
import { isCrowded, legendLabel, operatorLabel } from '../names.ts';
import { flowUnit, type RunAnalysis } from '../run/analysis.ts';
import { formatFigure } from '../format.ts';
import { zeros } from '../../model/numbers.ts';
import { arrow } from './map-arrows.ts';
import { stationDots, stationMap, type Layer } from './map.ts';
import { layOutStations } from './projection.ts';
import type { ChartTheme } from './theme.ts';
import type { TooltipContent } from './tooltip.ts';

/** Of each kind, shared between the operators. More would only paint the map over. */
const MOST_ARROWS = 80;
const WIDEST_ARROW = 5;
const ROOM_FOR_ARROWHEADS = 7;

const KINDS = {
  trips: { label: 'Trips', icon: 'path://M0 0h16v3H0z', opacity: 0.45, dashed: false, bend: 0.12 },
  relocations: {
    label: 'Relocations',
    icon: 'path://M0 0h4v3H0zM6 0h4v3H6zM12 0h4v3h-4z',
    opacity: 1,
    dashed: true,
    bend: 0.22,
  },
};

export type FlowKind = keyof typeof KINDS;

function keyText(drawn: number, all: number, widest: string): string {
  if (all === 0) return 'No cars leave.';
  const selection =
    drawn < all ? ` Only the largest: ${drawn} of ${formatFigure(all, 'count')} flows.` : '';
  return `Widest arrow: ${widest} a day.${selection}`;
}

/** Trips and relocations that leave in one step, or in the whole day where `step` is undefined. */
export function flowMap(
  analysis: RunAnalysis,
  step: number | undefined,
  theme: ChartTheme,
  kinds: FlowKind[] = ['trips', 'relocations'],
): EChartsOption {
  const { stations, operators } = analysis;
  const layout = layOutStations(analysis.scenario);
  const flows = flowsAtStep(analysis, step);
  const all = kinds.flatMap((kind) => flows[kind]);
  const largestOf = (kind: FlowKind, operator: number): Flow[] =>
    flows[kind]
      .filter((flow) => flow.operator === operator)
      .slice(0, MOST_ARROWS / operators.length);
  const drawn = kinds.flatMap((kind) => operators.flatMap((_, index) => largestOf(kind, index)));
  const largest = Math.max(0, ...drawn.map(({ count }) => count));
  const countText = (count: number): string => formatFigure(count, flowUnit(analysis));

  const arrowLayer = (kind: FlowKind, operator: number): Layer => {
    const { label, icon, ...look } = KINDS[kind];
    const own = largestOf(kind, operator);
    const name = operatorLabel(analysis.operators, operator, label);
    const colour = theme.operators[operator];
    return {
      legend: { name: legendLabel(operators, operator, label), colour, icon },
      count: own.length,
      describe: (index) => ({
        title: `${stations[own[index].from]} → ${stations[own[index].to]}`,
        rows: [{ label: name, value: countText(own[index].count), colour }],
      }),
      draw(index, view) {
        const { from, to, count } = own[index];
        // A lone car should not look like a crowd just because nothing larger moves.
        const width = Math.max(0.8, WIDEST_ARROW * Math.min(count / largest, count / 3 + 0.2));
        const [start, end] = [from, to].map((station) => view.toPixels(layout.points[station]));
        return arrow(start, end, { ...look, colour, width, bend: look.bend + operator * 0.05 });
      },
    };
  };

  const [leaving, arriving] = [zeros(stations.length), zeros(stations.length)];
  for (const { from, to, count } of all) {
    leaving[from] += count;
    arriving[to] += count;
  }
  const describeStation = (station: number): TooltipContent => ({
    title: stations[station],
    rows: [
      { label: 'Cars leaving', value: countText(leaving[station]) },
      { label: 'Cars heading here', value: countText(arriving[station]) },
    ],
  });
  const dashes = isCrowded(operators) && kinds.length > 1 ? 'Dashed: relocations. ' : '';
  return stationMap(
    {
      layout,
      names: stations,
      sizes: leaving.map((count, station) => count + arriving[station]),
      radius: () => ROOM_FOR_ARROWHEADS,
      mostLabels: stations.length > 30 ? 14 : undefined,
      layers: [
        ...kinds.flatMap((kind) => operators.map((_, operator) => arrowLayer(kind, operator))),
        stationDots(layout, theme, describeStation),
      ],
      key: dashes + keyText(drawn.length, all.length, countText(largest)),
    },
    theme,
  );
}
