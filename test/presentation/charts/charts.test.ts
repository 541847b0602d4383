import { init } from 'echarts';
import { describe, expect, it } from 'vitest';
import { allocationBars } from '../../../src-core/presentation/charts/allocation-bars.ts';
import { allocationMap } from '../../../src-core/presentation/charts/allocation-map.ts';
import * as compared from '../../../src-core/presentation/charts/comparison.ts';
import {
  generationChart,
  rateChart,
  searchChart,
} from '../../../src-core/presentation/charts/convergence.ts';
import {
  demandHeatMap,
  demandMap,
  demandProfileChart,
} from '../../../src-core/presentation/charts/demand.ts';
import { flowMap } from '../../../src-core/presentation/charts/flow-map.ts';
import * as service from '../../../src-core/presentation/charts/service.ts';
import { stationAxis } from '../../../src-core/presentation/charts/station-axis.ts';
import { stockChart, stockHeatMap } from '../../../src-core/presentation/charts/stock.ts';
import {
  DARK_THEME,
  LIGHT_THEME,
  PRINT_THEME,
} from '../../../src-core/presentation/charts/theme.ts';
import { waterfallChart } from '../../../src-core/presentation/charts/waterfall.ts';
import { compareRuns } from '../../../src-core/presentation/comparison/comparison.ts';
import { analyseRun } from '../../../src-core/presentation/run/analysis.ts';
import {
  awkwardTexts,
  historyRun,
  placedStations,
  priorityRun,
  singleRun,
} from '../../support/runs.ts';
import { threeStations } from '../../support/scenarios.ts';

function draw(option, width = 600, height = 400) {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  chart.setOption(option);
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

const search = (seconds, profits, more = {}) => ({
  kind: 'search',
  seconds,
  phase: '<img>',
  profits,
  bounds: [],
  ...more,
});
const generation = (level, upperGeneration, generation, best) => ({
  ...{ kind: 'generation', seconds: upperGeneration, level, upperGeneration, generation, stage: 1 },
  ...{ best, mean: best / 2, worst: 0, crossoverRate: 0.8, mutationRate: 0.02 },
});
const TRACE = [
  search(0.01, [50], { bounds: [200], regret: 0.1 }),
  generation('lower', 1, 1, 10),
  generation('lower', 1, 2, 20),
  generation('upper', 1, 1, 60),
  generation('lower', 2, 1, 30),
  generation('upper', 2, 2, 65),
];

const against = (run) => compareRuns([analyseRun(singleRun()), run]);
const CHARTS = {
  waterfallChart,
  allocationBars,
  allocationMap,
  stockHeatMap,
  serviceByStation: service.serviceByStationChart,
  serviceByHour: service.serviceByHourChart,
  lostHeatMap: (run, theme) => service.serviceHeatMap(run, 'lost', theme),
  stockChart: (run, theme) => stockChart(run, 0, theme),
  flowMap: (run, theme) => flowMap(run, 0, theme),
  demandProfile: (run, theme) => demandProfileChart(run.scenario, theme),
  demandHeatMap: (run, theme) => demandHeatMap(run.scenario, theme),
  demandMap: (run, theme) => demandMap(run.scenario, theme),
  search: (run, theme) => searchChart(run.trace, run.scenario, theme),
  generations: (run, theme) => generationChart(run.trace, 'upper', run.scenario.currency, theme),
  rates: (run, theme) => rateChart(run.trace, 'lower', theme),
  profits: (run, theme) => compared.profitComparisonChart(against(run), theme),
  traces: (run, theme) => compared.overlaidTraceChart(against(run), theme),
  differences: (run, theme) => compared.stationDifferenceChart(against(run), 1, theme),
};

function everyTooltip({ series, tooltip }) {
  return series.flatMap(({ data, silent }, seriesIndex) =>
    silent ? [] : data.map((_, dataIndex) => tooltip.formatter({ seriesIndex, dataIndex })),
  );
}

describe.each(Object.entries(CHARTS))('%s', (_, chart) => {
  it('keeps users’ text as text, in the picture and in every tooltip', () => {
    const run = analyseRun({ ...priorityRun(awkwardTexts()), name: '<img src=v>', trace: TRACE });
    const option = chart(run, DARK_THEME);
    const tooltips = everyTooltip(option);
    expect(tooltips.length).toBeGreaterThan(0);
    expect(draw(option) + tooltips.join('')).not.toMatch(/<img|<script|NaN|undefined/);
  });

  it('draws an empty plan of a scenario without demand', () => {
    const { result } = singleRun();
    const plans = [
      { spaces: [0, 0, 0], cars: [0, 0, 0], served: [], relocations: [], profit: 0, bound: 0 },
    ];
    const scenario = threeStations({ demand: [] });
    const run = analyseRun({ name: 'Idle', scenario, result: { ...result, plans }, trace: [] });
    const svg = draw(chart(run, LIGHT_THEME));
    expect(svg).toContain('</text>');
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  });
});

it('shows a name that looks like an ECharts template just as it is', () => {
  const run = analyseRun(singleRun(placedStations(['{a|b} {c}', '{value}', '$& {@x}'])));
  for (const chart of [allocationBars, allocationMap, stockHeatMap]) {
    const svg = draw(chart(run, LIGHT_THEME));
    for (const name of ['>{a|b} {c}<', '>{value}<', '>$&amp; {@x}<']) expect(svg).toContain(name);
  }
});

it('cuts a long operator’s name in a legend, and not what follows it', () => {
  const operators = threeStations().operators.map((operator, index) => ({
    ...operator,
    name: ['Stadtwerke München Carsharing GmbH & Co. KG', '北京首汽智行科技有限公司'][index],
  }));
  const svg = draw(allocationBars(analyseRun(priorityRun({ operators })), PRINT_THEME));
  expect(svg).toContain('>Stadtwerke …: empty spaces<');
  expect(svg).toContain('>北京首汽智…: cars<');
});

it('steps from fares down to profit', () => {
  const [{ data }] = waterfallChart(analyseRun(singleRun()), LIGHT_THEME).series;
  const ends = data.map(([, start, end]) =>
    [start, end].map((value) => Number(value.toFixed(1))).join(),
  );
  expect(ends).toEqual([
    '0,492',
    '492,381.6',
    '381.6,296.8',
    '296.8,245.8',
    '245.8,185.8',
    '0,185.8',
  ]);
});

it.each([
  [900, 300],
  [300, 900],
])('draws a map of %i × %i pixels to the scale of its bar in every direction', (width, height) => {
  const { scenario } = singleRun();
  const svg = draw(demandMap(scenario, LIGHT_THEME), width, height);
  // Discs come largest first, which here is the order of the stations.
  const centres = [...svg.matchAll(/<circle cx="([\d.]+)" cy="([\d.]+)"/g)].map(([, x, y]) => [
    +x,
    +y,
  ]);
  const [, left, right] = /<polyline points="([\d.]+) [\d.]+ [\d.]+ [\d.]+ ([\d.]+)/.exec(svg);
  const kmPerPixel = Number(/>(\d+) km</.exec(svg)[1]) / (right - left);
  const km = (from, to) =>
    Math.hypot(...centres[from].map((at, axis) => at - centres[to][axis])) * kmPerPixel;
  expect([km(0, 1), km(0, 2), km(1, 2)].map(Math.round)).toEqual([80, 100, 30]);
});

it('draws the scenario’s backdrop', () => {
  const backdrop = [
    [
      [21, 52.2],
      [21.5, 52.5],
      [22, 52.3],
    ],
  ];
  const lineCount = (changes) =>
    draw(demandMap(threeStations({ ...placedStations(), ...changes }), LIGHT_THEME)).split(
      '<polyline',
    ).length;
  expect(lineCount({ backdrop })).toBe(lineCount({}) + 1);
});

it('scrolls through many stations in the window, and says how many it shows on paper', () => {
  const sizes = Array.from({ length: 300 }, (_, index) => index);
  const stations = { names: sizes.map(String), sizes, ranking: 'busiest' };
  const inWindow = stationAxis(LIGHT_THEME, 'across', stations);
  expect([inWindow.order.length, inWindow.sliders[0].endValue]).toEqual([300, 29]);
  const onPaper = stationAxis(PRINT_THEME, 'across', stations);
  expect(onPaper.order).toEqual(sizes.toReversed().slice(0, 30));
  expect(onPaper.axis.name).toBe('Station, busiest first (30 of 300 shown)');
});

it('shows the latest run of CAGA’s lower level', () => {
  expect(generationChart(TRACE, 'lower', 'CNY', LIGHT_THEME).series[0].data).toEqual([[1, 30]]);
});

it('sets the range of the observed days around the demand', () => {
  const { series } = demandProfileChart(historyRun().scenario, LIGHT_THEME);
  expect(series.map(({ data }) => data)).toEqual([
    [3, 0, 3, 0, 2],
    [3, 0, 0, 0, 0],
    [1, 0, 0, 0, 0],
  ]);
});
