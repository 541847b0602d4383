import { expect, it } from 'vitest';
import {
  compareRuns,
  comparisonIndicatorTable,
  comparisonSentences,
  comparisonTrustTable,
} from '../../src-core/presentation/comparison/comparison.ts';
import { inputDifferenceTable } from '../../src-core/presentation/comparison/input-differences.ts';
import { analyseRun } from '../../src-core/presentation/run/analysis.ts';
import { stationDifferenceTable } from '../../src-core/presentation/comparison/station-differences.ts';
import { priorityRun, singleRun } from '../support/runs.ts';
import { threeStations } from '../support/scenarios.ts';
import { lines } from '../support/tables.ts';

const compare = (runs, baseline) => compareRuns(runs.map(analyseRun), baseline);

it('gives growth rates against the chosen baseline, and none from zero', () => {
  const rows = lines(comparisonIndicatorTable(compare([singleRun(), priorityRun()], 1)));
  // 185.8 / 107.8 − 1
  expect(rows).toContain('Profit (CNY) | 185.80 | +72.36% | 107.80');
  expect(rows).toContain('Relocations | 2 |  | 0');
});

it('leaves runs without a follower out of the followers’ table', () => {
  const table = comparisonIndicatorTable(compare([singleRun(), priorityRun()]), 1);
  expect(table.columns.map(({ label }) => label)).toEqual(['Indicator', 'Rivals']);
  expect(lines(table)).toContain('Profit (CNY) | 42.60');
});

it('does not compare money across currencies', () => {
  const comparison = compare([singleRun(), priorityRun({ currency: 'EUR' })]);
  const rows = lines(comparisonIndicatorTable(comparison));
  expect(rows).toContain('Profit | 185.80 | 107.80 | ');
  expect(rows).toContain('Trips served | 6 | 4 | -33.33%');
  expect(comparisonSentences(comparison)).toEqual([
    expect.stringContaining('idealised, and rank nothing'),
    'Alone (baseline): an idealised 185.80 CNY a day from 3 cars.',
    'Rivals: an idealised 107.80 EUR a day from 3 cars.',
  ]);
});

it('numbers runs of the same name', () => {
  const comparison = compare([singleRun(), singleRun()]);
  expect(comparison.names).toEqual(['Alone (1)', 'Alone (2)']);
  expect(comparisonSentences(comparison)).toHaveLength(3);
  expect(inputDifferenceTable(comparison).rows).toEqual([]);
});

it('adds the profits of replayed runs', () => {
  const replayed = (run, firstCome) => ({
    ...run,
    replay: { meanProfit: { foresight: null, firstCome } },
  });
  const runs = [replayed(singleRun(), [100]), replayed(priorityRun(), [50, 25]), singleRun()];
  const rows = lines(comparisonIndicatorTable(compare(runs))).filter((row) =>
    row.startsWith('Replayed'),
  );
  expect(rows).toEqual(['Replayed first come (CNY) | 100.00 | 75.00 | -25.00% |  | ']);
});

it('lists the options that differ, and how far each run can be trusted', () => {
  const comparison = compare([singleRun(), priorityRun()]);
  expect(lines(inputDifferenceTable(comparison))).toEqual([
    'Market | Single operator | Priority market',
    'Engine | Optimizer | CAGA',
  ]);
  expect(lines(comparisonTrustTable(comparison))).toEqual([
    'Status | Optimal | Heuristic',
    'Leader’s gap | 0.00% | ',
    'From the single optimum |  | 64.91% below',
    'Independent check | Passed | Passed',
  ]);
});

it('finds a difference that leaves the totals as they were', () => {
  const { stations } = threeStations();
  [stations[1].capacity, stations[2].capacity] = [5, 3];
  expect(lines(inputDifferenceTable(compare([singleRun(), singleRun({ stations })])))).toEqual([
    'Capacity (spaces) | 10 | 10, but differs in detail',
  ]);
});

it('matches stations by id across scenarios', () => {
  const renamed = JSON.parse(JSON.stringify(priorityRun()).replaceAll('"C"', '"D"'));
  expect(lines(stationDifferenceTable(compare([singleRun(), renamed])))).toEqual([
    'Campus (C) | 1 | 1 | -1 | -1',
    'Campus (D) | 0 | 0 | +1 | +1',
    'Centre | 2 | 0 | +1 | 0',
    'All stations | 5 | 3 | +1 | 0',
  ]);
});

it('refuses a baseline that is not among the runs', () => {
  expect(() => compare([singleRun()], 1)).toThrow(/baseline/);
});
