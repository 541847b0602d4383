import { describe, expect, it } from 'vitest';
import { contrastingNames } from '../../../renderer/compare/run-names.ts';
import { latestProgress } from '../../../renderer/runs/progress.ts';
import { RUN_COLUMNS, searchRuns } from '../../../renderer/runs/run-filter.ts';
import { formatDuration, runBadge } from '../../../renderer/runs/run-labels.ts';

const run = (number, changes = {}) => ({
  number,
  state: 'finished',
  scenarioName: 'Zürich',
  market: 'single',
  engine: 'optimizer',
  planFor: 'demand',
  seed: 1,
  figures: { status: 'optimal', profits: [100], gap: 0 },
  ...changes,
});

describe('a run in a list', () => {
  it('tells a stop that kept a plan from one that did not', () => {
    expect(runBadge(run(1, { figures: { status: 'cancelled' } })).label).toBe('Stopped early');
    expect(runBadge(run(1, { state: 'cancelled', figures: undefined })).label).toBe('Cancelled');
    expect(runBadge(run(1, { state: 'running', stopping: true })).label).toBe('Stopping');
  });

  it('sorts by both operators’ forecast, and by regret in the choice market', () => {
    const game = run(1, {
      market: 'choice',
      figures: { profits: [70, 20], gap: 0.4, regret: 0.01 },
      simulated: { forecasts: [{ profit: 40 }, { profit: -5 }] },
    });
    expect(RUN_COLUMNS.profit(game)).toBe(35);
    expect(RUN_COLUMNS.gap(game)).toBe(0.01);
  });

  it('is found by any words of its row', () => {
    const runs = [
      run(1),
      run(2, { market: 'choice', engine: 'caga' }),
      run(3, { point: { label: 'price per km 1.5' } }),
      run(4, { state: 'failed', scenarioName: 'Bern' }),
    ];
    const found = (search) => searchRuns(runs, search).map(({ number }) => number);
    expect(found(' ')).toEqual([1, 2, 3, 4]);
    expect(found('caga ZURICH')).toEqual([2]);
    expect(found('km 1.5')).toEqual([3]);
    expect(found('failed')).toEqual([4]);
  });

  it.each([
    [0.02, 'under 0.1 s'],
    [0.42, '0.4 s'],
    [3, '3 s'],
    [59.7, '1 min'],
    [185, '3 min 05 s'],
  ])('gives %d seconds as %s', (seconds, text) => {
    expect(formatDuration(seconds)).toBe(text);
  });
});

describe('a run in a comparison', () => {
  it('is named by what sets it apart', () => {
    expect(contrastingNames([run(1), run(2, { market: 'choice' })])).toEqual([
      'Run 1 · Single operator',
      'Run 2 · Choice market',
    ]);
    expect(contrastingNames([run(1), run(2, { point: { label: 'demand level 2' } })])).toEqual([
      'Run 1',
      'Run 2 · demand level 2',
    ]);
  });

  it('goes by its number where that would take too many words', () => {
    const other = run(2, { scenarioName: 'Zürich with dearer fuel and half the spaces' });
    expect(contrastingNames([run(1), other])).toEqual(['Run 1', 'Run 2']);
  });
});

describe('the progress of a run', () => {
  it('has a gap only once there is a plan and a bound', () => {
    const point = { kind: 'search', phase: 'Bounding', profits: [], bounds: [200] };
    expect(latestProgress([point])).toEqual({ phase: 'Bounding', bound: 200 });
    expect(latestProgress([point, { ...point, profits: [150] }]).gap).toBe(0.25);
  });

  it('shows the leader’s fitness while CAGA works on the follower', () => {
    const upper = {
      kind: 'generation',
      level: 'upper',
      generation: 3,
      upperGeneration: 3,
      best: 90,
    };
    const lower = { ...upper, level: 'lower', generation: 40, upperGeneration: 4, best: 5 };
    expect(latestProgress([upper, lower])).toEqual({
      phase: 'Generation 4',
      profit: 90,
      generation: 3,
    });
  });
});
