import type { EChartsOption } from 'echarts';
import type { RunAnalysis } from '../run/analysis.ts';
import { stationTotals } from '../run/station-table.ts';
import { describeAllocation, EMPTY_SPACE_TINT } from './allocation-bars.ts';
import { dotRadius, stationDots, stationMap, type Layer } from './map.ts';
import { largestRadius, type MapView, type Shape } from './map-view.ts';
import { layOutStations } from './projection.ts';
import { tint, type ChartTheme } from './theme.ts';

/** At most, in pixels: a plan of single spaces must not look like one of large stations. */
const RADIUS_OF_ONE_SPACE = 8;

/** Each operator has an equal slice of the disc, clockwise from the bottom. */
function sectorAngles(operator: number, operators: number): object {
  const slice = (2 * Math.PI) / operators;
  const startAngle = Math.PI / 2 + operator * slice;
  return { startAngle, endAngle: startAngle + slice };
}

/** The most spaces that one operator holds at one station in any of these runs. */
export function mostSpaces(runs: RunAnalysis[]): number {
  const plans = runs.flatMap(({ result }) => result.plans);
  return Math.max(1, ...plans.map(({ spaces }) => Math.max(...spaces)));
}

/**
 * Each operator's spaces as a pale disc, with its morning cars as a solid one inside. Maps that are
 * given the same `most` draw their discs to one scale.
 */
export function allocationMap(
  analysis: RunAnalysis,
  theme: ChartTheme,
  most = mostSpaces([analysis]),
): EChartsOption {
  const { plans } = analysis.result;
  const layout = layOutStations(analysis.scenario);
  // The narrower its slice, the further a space has to reach to be seen.
  const ofOneSpace = RADIUS_OF_ONE_SPACE * Math.sqrt(Math.max(1, plans.length / 2));
  const radiusOf = (count: number, view: MapView): number =>
    Math.min(largestRadius(view, layout.points.length) / Math.sqrt(most), ofOneSpace) *
    Math.sqrt(count);

  const operatorLayer = (operator: number): Layer => {
    const { spaces, cars } = plans[operator];
    const colour = theme.operators[operator];
    // Small discs are drawn last, so that none is hidden.
    const held = [...spaces.keys()]
      .filter((station) => spaces[station] > 0)
      .sort((one, other) => spaces[other] - spaces[one]);
    return {
      legend: { name: analysis.operators[operator], colour, icon: 'roundRect' },
      count: held.length,
      describe: (index) => describeAllocation(analysis, held[index], theme),
      draw(index, view) {
        const station = held[index];
        const { x, y } = view.toPixels(layout.points[station]);
        const angles = sectorAngles(operator, plans.length);
        const disc = (count: number, style: object): Shape => ({
          type: 'sector',
          shape: { cx: x, cy: y, r0: 0, r: radiusOf(count, view), ...angles },
          style,
        });
        const pale = tint(theme, colour, EMPTY_SPACE_TINT);
        return [
          disc(spaces[station], { fill: pale, stroke: colour, lineWidth: 0.75 }),
          disc(cars[station], { fill: colour, stroke: theme.surface, lineWidth: 0.5 }),
        ];
      },
    };
  };

  const totals = stationTotals(analysis, 'spaces');
  const dots = stationDots(layout, theme, (station) =>
    describeAllocation(analysis, station, theme),
  );
  const unused: Layer = {
    ...dots,
    draw: (station, view) => (totals[station] === 0 ? dots.draw(station, view) : []),
  };
  return stationMap(
    {
      layout,
      names: analysis.stations,
      sizes: totals,
      radius: (station, view) =>
        Math.max(dotRadius(layout), ...plans.map(({ spaces }) => radiusOf(spaces[station], view))),
      layers: [unused, ...plans.map((_, operator) => operatorLayer(operator))],
      key:
        analysis.total.spaces > 0
          ? `Pale area: spaces (at most ${mostSpaces([analysis])}). Solid: cars. Hollow: unused.`
          : 'This plan holds no spaces.',
    },
    theme,
  );
}
