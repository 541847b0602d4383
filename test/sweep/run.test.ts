import { describe, expect, it } from 'vitest';
import { PlannerError } from '../../src-core/model/errors.ts';
import { resolveSweep } from '../../src-core/model/sweep/plan.ts';
import { parseSweep, sweepOfExperiment } from '../../src-core/model/sweep/sweep.ts';
import { prepareSweep, runSweep } from '../../src-core/runs/sweep.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { eventually, testCore } from '../support/core.ts';
import { testFolder } from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';

const specOf = (values, request = {}) =>
  resolveSweep(threeStations(), { axes: [{ parameter: 'carPerDay', values }], request });
const prepare = (values, earlier = undefined) =>
  prepareSweep(threeStations(), specOf(values), earlier);
const profits = (sweep) =>
  sweep.points.map(({ figures }) => figures && Number(figures.profits[0].toFixed(6)));

/** Solves in this thread, after `before` has seen the point's car cost. */
const poolWith = (before = () => {}, size = 2) => ({
  size,
  async run(_, { scenario, request }, { signal }) {
    await before(scenario.operators[0].carPerDay);
    return solve(scenario, request, undefined, signal);
  },
});

describe('running a sweep', () => {
  // The optimum of 185.8 keeps 3 cars at 17, and stays the optimum while they get cheaper.
  it('solves each point’s own scenario, as many at once as the pool has threads', async () => {
    const started = [];
    const { promise: bothStarted, resolve } = Promise.withResolvers();
    const pool = poolWith((cost) => {
      if (started.push(cost) === 2) resolve();
      return bothStarted;
    });
    expect(profits(await runSweep(pool, prepare([16, 17, 1000])))).toEqual([188.8, 185.8, 0]);
  });

  it('fails a point alone, and solves just that one when resumed', async () => {
    const failing = poolWith((cost) => {
      if (cost === 16) throw new PlannerError('internal', 'The worker crashed.');
    });
    const first = await runSweep(failing, prepare([16, 17]));
    expect(first.points[0]).toEqual({ values: [16], error: 'The worker crashed.' });

    const solved = [];
    const stored = parseSweep(JSON.parse(JSON.stringify(first)));
    const second = await runSweep(
      poolWith((cost) => solved.push(cost)),
      prepare([16, 17], stored),
    );
    expect(solved).toEqual([16]);
    expect(profits(second)).toEqual([188.8, 185.8]);
    expect(second.points[0].error).toBeUndefined();
  });

  it('keeps the finished points on a cancel, and none that was cut short', async () => {
    const controller = new AbortController();
    const pool = poolWith((cost) => cost === 17 && controller.abort(), 1);
    const sweep = await runSweep(pool, prepare([16, 17, 18]), { signal: controller.signal });
    expect(sweep.points).toEqual([expect.anything(), { values: [17] }, { values: [18] }]);
    expect(profits(sweep)[0]).toBe(188.8);
  });

  it('reuses no point of another scenario or other options', async () => {
    const earlier = await runSweep(poolWith(), prepare([17]));
    const reused = (scenario, spec) => profits(prepareSweep(scenario, spec, earlier));
    expect(reused(threeStations(), specOf([16, 17]))).toEqual([undefined, 185.8]);
    expect(reused(threeStations({ speedKmh: 41 }), specOf([17]))).toEqual([undefined]);
    expect(reused(threeStations(), specOf([17], { market: 'priority' }))).toEqual([undefined]);
  });

  it('refuses a file whose points do not match its axes', () => {
    const sweep = { ...prepare([16, 17]), points: [{ values: [16] }] };
    expect(() => parseSweep(sweep)).toThrow('points do not match');
  });
});

describe('a sweep in the library', () => {
  it('is one experiment that resumes after a restart, with a run for each point', async () => {
    const folder = testFolder();
    const first = testCore(folder);
    const { id: scenarioId } = await first.call('scenarios.create', { scenario: threeStations() });
    const axes = [
      { parameter: 'carPerDay', values: [17, 16] },
      { parameter: 'capacityLevel', values: [0, 1] },
    ];
    const { id, state } = await first.call('sweeps.start', { scenarioId, spec: { axes } });
    expect(state).toBe('running');
    await first.close();

    const core = testCore(folder);
    const experiment = await eventually(async () => {
      const record = await core.call('experiments.get', { id });
      expect(record.state).toBe('finished');
      return record;
    });
    expect(profits(sweepOfExperiment(experiment))).toEqual([0, 188.8, 0, 185.8]);
    const run = await core.call('runs.get', { id: experiment.runs[1].id });
    expect(run.scenario.operators[0].carPerDay).toBe(16);
    expect(run.point).toEqual({
      values: [16, 1],
      label: 'car cost per day 16 and capacity level 1',
    });
  });
});
