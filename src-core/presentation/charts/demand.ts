import type { EChartsOption } from 'echarts';
import { stationNames } from '../names.ts';
import { stepClocks } from '../periods.ts';
import { formatCount, formatFigure } from '../format.ts';
import { sum, zeros } from '../../model/numbers.ts';
import { totalTrips, type DemandRow, type Scenario } from '../../model/scenario.ts';
import { bars } from './bars.ts';
import { clockAxis } from './clock-axis.ts';
import { baseOption, emptyChart, legend, valueAxis } from './frame.ts';
import { heatMap } from './heat-map.ts';
import { line } from './lines.ts';
import { dotRadius, stationMap, type Layer } from './map.ts';
import { largestRadius, type MapView } from './map-view.ts';
import { layOutStations } from './projection.ts';
import { stationAxis } from './station-axis.ts';
import { tint, type ChartTheme } from './theme.ts';
import { tooltip } from './tooltip.ts';

// These charts also draw scenarios in the middle of an edit, so they pass over rows that name an
// unknown station or step.

const NO_DEMAND = 'There is no demand yet.';

const demandColour = (theme: ChartTheme): string => theme.heat[2];
const tripsText = (trips: number): string => formatFigure(trips, trips < 1 ? 'decimal' : 'count');

function tripsByStep(demand: DemandRow[], steps: number): number[] {
  const trips = zeros(steps);
  for (const row of demand) if (row.step in trips) trips[row.step] += row.trips;
  return trips;
}

/** Trips a day by origin, then destination. */
function tripMatrix({ stations, demand }: Scenario): number[][] {
  const indexes = new Map(stations.map(({ id }, index) => [id, index]));
  const matrix = stations.map(() => zeros(stations.length));
  for (const row of demand) {
    const [from, to] = [indexes.get(row.from), indexes.get(row.to)];
    if (from !== undefined && to !== undefined) matrix[from][to] += row.trips;
  }
  return matrix;
}

/** Trips by step, with the most and fewest that any observed day had in that step. */
export function demandProfileChart(scenario: Scenario, theme: ChartTheme): EChartsOption {
  const { time, demand, history = [] } = scenario;
  if (totalTrips(demand) === 0) return emptyChart(theme, NO_DEMAND);
  const clocks = stepClocks(time);
  const trips = tripsByStep(demand, time.steps);
  const days = history.map((day) => tripsByStep(day.demand, time.steps));
  const overDays = (pick: (...counts: number[]) => number): number[] =>
    trips.map((_, step) => pick(...days.map((day) => day[step])));
  const range =
    days.length > 1
      ? [
          { name: 'Most on an observed day', data: overDays(Math.max), stroke: 'dashed' as const },
          { name: 'Fewest', data: overDays(Math.min), stroke: 'dotted' as const },
        ]
      : [];
  return {
    ...baseOption(theme),
    legend: { ...legend(theme), show: range.length > 0 },
    xAxis: clockAxis(theme, 'Time of departure', time, clocks.slice(0, -1)),
    yAxis: valueAxis(theme, `Trips in ${formatCount(time.stepMinutes, 'minute')}`),
    tooltip: tooltip(theme, 'axis', ({ dataIndex: step }) => ({
      title: `${clocks[step]} to ${clocks[step + 1]}`,
      rows: [
        { label: 'Trips', value: tripsText(trips[step]), colour: demandColour(theme) },
        ...range.map(({ name, data }) => ({ label: name, value: tripsText(data[step]) })),
      ],
    })),
    series: [
      bars('Demand', demandColour(theme), trips),
      ...range.map(({ name, data, stroke }) => line(name, theme.mutedText, data, stroke)),
    ],
  };
}

/** Trips a day from each origin to each destination. */
export function demandHeatMap(scenario: Scenario, theme: ChartTheme): EChartsOption {
  if (totalTrips(scenario.demand) === 0) return emptyChart(theme, NO_DEMAND);
  const names = stationNames(scenario);
  const matrix = tripMatrix(scenario);
  const sizes = matrix.map((row, station) => sum(row) + sum(matrix.map((from) => from[station])));
  const stations = { names, sizes, ranking: 'busiest' };
  return heatMap(
    {
      columns: stationAxis(theme, 'across', { ...stations, role: 'Destination' }),
      rows: stationAxis(theme, 'down', { ...stations, role: 'Origin' }),
      measure: 'Trips a day',
      formatValue: tripsText,
      value: (from, to) => matrix[from][to],
      describe: (from, to) => ({
        title: `${names[from]} → ${names[to]}`,
        rows: [{ label: 'Trips a day', value: tripsText(matrix[from][to]) }],
      }),
    },
    theme,
  );
}

/** Stations sized by the trips that start there. */
export function demandMap(scenario: Scenario, theme: ChartTheme): EChartsOption {
  if (scenario.stations.length === 0) return emptyChart(theme, 'There are no stations yet.');
  const names = stationNames(scenario);
  const layout = layOutStations(scenario);
  const departures = tripMatrix(scenario).map(sum);
  const most = Math.max(...departures);
  const radius = (station: number, view: MapView): number => {
    const share = most > 0 ? departures[station] / most : 0;
    return Math.max(dotRadius(layout), largestRadius(view, names.length) * Math.sqrt(share));
  };
  const order = [...names.keys()].sort((one, other) => departures[other] - departures[one]);
  const colour = demandColour(theme);
  const discs: Layer = {
    count: order.length,
    describe: (index) => ({
      title: names[order[index]],
      rows: [{ label: 'Trips starting here', value: tripsText(departures[order[index]]) }],
    }),
    draw(index, view) {
      const { x, y } = view.toPixels(layout.points[order[index]]);
      const shape = { cx: x, cy: y, r: radius(order[index], view) };
      return [{ type: 'circle', shape, style: { fill: tint(theme, colour, 0.5), stroke: colour } }];
    },
  };
  const key = `Area: trips a day that start there (at most ${tripsText(most)}).`;
  return stationMap({ layout, names, sizes: departures, radius, layers: [discs], key }, theme);
}
