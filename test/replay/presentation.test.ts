import { describe, expect, it } from 'vitest';
import {
  holdOutChart,
  replayLossChart,
  replayProfitChart,
  replayServiceChart,
} from '../../src-core/presentation/charts/replay.ts';
import { LIGHT_THEME } from '../../src-core/presentation/charts/theme.ts';
import { sum } from '../../src-core/model/numbers.ts';
import { replaySentences } from '../../src-core/presentation/replay/summary.ts';
import {
  replayLossTable,
  replayProfitTable,
  replayTables,
} from '../../src-core/presentation/replay/tables.ts';
import { replay } from '../../src-core/solvers/replay/replay.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { threeStations } from '../support/scenarios.ts';

const { demand, stations } = threeStations();
const history = [
  { date: '2024-03-04', demand },
  { date: '2024-03-05', demand: [] },
];

async function replayed(scenario, result) {
  return { scenario, result, replay: await replay(scenario, result) };
}

/** On the first day it serves both A→B, C→B and one B→C, for 200.8. Its cars and spaces cost 123. */
const roomyPlan = () =>
  replayed(
    threeStations({ history, stations: stations.with(0, { ...stations[0], name: '<img src=x>' }) }),
    {
      market: 'single',
      plans: [{ spaces: [2, 3, 1], cars: [2, 0, 1], profit: 100 }],
    },
  );

describe('the findings of a replay', () => {
  it('give the spread of profit against the promise', async () => {
    const [, ...figures] = replayProfitTable(await roomyPlan()).rows.at(-1);
    const expected = [-22.6, -1.226, -123, 77.8, 1, 2, 0.5];
    expect(figures).toEqual(expected.map((figure) => expect.closeTo(figure, 6)));
  });

  it('say where trips were lost, as a mean day', async () => {
    const run = await roomyPlan();
    expect(replayLossTable(run).rows).toEqual([
      ['<img src=x>', 2, 2, 1, 0],
      ['Campus', 1, 1, 0, 1],
    ]);
    expect(replaySentences(run)[1]).toContain(
      'loses 1 for want of a car and 1 for want of a space',
    );
    const { series } = replayServiceChart(run, LIGHT_THEME);
    expect(sum(series.map(({ data }) => data[0]))).toBe(8);
  });

  it('keep a station’s name as text in a tooltip', async () => {
    const { tooltip } = replayLossChart(await roomyPlan(), LIGHT_THEME);
    expect(tooltip.formatter([{ dataIndex: 0 }])).toContain('&lt;img src=x&gt;');
  });

  it('show each operator, and the held-out days, in a market of two', async () => {
    const scenario = threeStations({ history });
    const request = { market: 'priority', planFor: 'history', holdOut: ['2024-03-05'] };
    const run = await replayed(scenario, await solve(scenario, request));
    const tables = replayTables(run);
    expect(tables.map((table) => table.rows.length).slice(0, 3)).toEqual([6, 4, 2]);
    for (const { columns, rows, total = columns } of tables) {
      expect([...rows, total].filter((row) => row.length !== columns.length)).toEqual([]);
    }
    const profit = replayProfitChart(run, LIGHT_THEME);
    expect(profit.xAxis.data).toEqual(['03-04', '03-05*']);
    expect(profit.series.map((series) => series.name)).toContain('Follower: with foresight');
    const [, historyPlan] = holdOutChart(run, run.replay.holdOut, LIGHT_THEME).series;
    expect(historyPlan.data[0]).toBeCloseTo(sum(run.replay.promisedProfit), 6);
  });
});
