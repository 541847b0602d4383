import { init } from 'echarts';
import { expect, it } from 'vitest';
import { generationCharts } from '../../src-core/presentation/charts/generations.ts';
import { PRINT_THEME } from '../../src-core/presentation/charts/theme.ts';
import { compareRuns } from '../../src-core/presentation/comparison/comparison.ts';
import {
  comparedGroups,
  spreadOverSeeds,
  studyGroups,
} from '../../src-core/presentation/comparison/generations.ts';
import { analyseRun } from '../../src-core/presentation/run/analysis.ts';
import { traceTable } from '../../src-core/presentation/run/traces.ts';
import { writeCsv } from '../../src-core/report/csv.ts';
import { singleRun } from '../support/runs.ts';

const point = (level, generation, best) => ({
  ...{ kind: 'generation', seconds: generation, level, upperGeneration: 1, generation, stage: 1 },
  ...{ best, mean: best - 5, worst: 0, crossoverRate: best / 1000, mutationRate: 0.02 },
});
const traced = (seed, bests, market = 'single') => {
  const trace = bests.map((best, index) => point('upper', index + 1, best));
  return { name: `Run ${seed}`, market, seed, trace };
};
const SEEDS = [traced(1, [500, 520, 560]), traced(2, [510, 540])];

it('spans the seeds, and keeps the fitness but not the rates of a run that has stopped', () => {
  const [group] = studyGroups(SEEDS);
  expect(group.name).toBe('Single operator, 2 seeds');
  expect(spreadOverSeeds(group, 'upper', 'best')).toEqual([
    { generation: 1, mean: 505, low: 500, high: 510 },
    { generation: 2, mean: 530, low: 520, high: 540 },
    { generation: 3, mean: 550, low: 540, high: 560 },
  ]);
  expect(spreadOverSeeds(group, 'upper', 'crossoverRate')[2]).toMatchObject({
    low: 0.56,
    high: 0.56,
  });
});

it('draws a band on a fitted axis, and the lower level only where there is one', () => {
  const charts = generationCharts(studyGroups(SEEDS), 'EUR', PRINT_THEME);
  expect(charts).toHaveLength(3);
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 680, height: 300 });
  chart.setOption(charts[0].option);
  const svg = chart.renderToSVGString();
  chart.dispose();
  expect(svg.match(/<polygon/g)).toHaveLength(1);
  expect(svg).toContain('>500<');
  expect(svg).not.toContain('>100<');

  const game = traced(1, [300], 'choice');
  game.trace.unshift(point('lower', 1, 10), point('lower', 2, 11), point('lower', 1, 20));
  const groups = studyGroups([...SEEDS, game]);
  const lower = generationCharts(groups, 'EUR', PRINT_THEME)[3];
  expect(lower.title).toBe('Follower’s fitness by generation');
  expect(lower.option.series.map(({ data }) => data)).toEqual([[[1, 20]], [[1, 15]]]);
});

it('joins compared runs only where nothing but the seed differs', () => {
  const run = ({ name, seed, trace }, changes) => {
    const { scenario, result } = singleRun(changes);
    return analyseRun({ name, scenario, trace, result: { ...result, engine: 'caga', seed } });
  };
  const other = run(traced(3, [400]));
  other.scenario = { ...other.scenario, maxSpaceShare: 0.5 };
  const comparison = compareRuns([...SEEDS.map((own) => run(own)), other, analyseRun(singleRun())]);
  const names = (joins) => comparedGroups(comparison, joins).map(({ name }) => name);
  expect(names(true)).toEqual(['Single operator, 2 seeds', 'Run 3']);
  expect(names(false)).toEqual(['Run 1', 'Run 2', 'Run 3']);
});

it('writes the traces of both engines as one table', () => {
  const search = { kind: 'search', seconds: 0.5, phase: '=Zip', profits: [7], bounds: [Infinity] };
  const csv = writeCsv([traceTable([traced(1, [500]), { ...traced(2, []), trace: [search] }])]);
  expect(csv.trim().split('\r\n')).toEqual([
    'Run,Market,Seed,Seconds,Level,Upper generation,Generation,Stage,Best,Mean,Worst,Crossover rate,Mutation rate,Phase,Leader profit,Leader bound,Regret',
    'Run 1,Single operator,1,1,upper,1,1,1,500,495,0,0.5,0.02,,,,',
    "Run 2,Single operator,2,0.5,,,,,,,,,,'=Zip,7,,",
  ]);
});
