import { expect, it, onTestFinished } from 'vitest';
import { PlannerError } from '../../src-core/model/errors.ts';
import { resolveStudy } from '../../src-core/model/study/spec.ts';
import { createWorkerPool } from '../../src-core/runs/pool.ts';
import { runStudy } from '../../src-core/runs/study.ts';
import { smallStudy } from '../model/study/small-study.ts';

it('keeps only the finished runs of a cancelled study', async () => {
  const pool = createWorkerPool({ size: 1 });
  onTestFinished(() => pool.close());
  // The single market has no lower level, so it alone can finish.
  const caga = { upperGenerations: 2, lowerGenerations: 100_000, lowerPopulation: 5000 };
  const spec = resolveStudy({ engine: 'caga', caga });
  const controller = new AbortController();
  const { results } = await runStudy(pool, smallStudy().scenario, spec, {
    signal: controller.signal,
    onProgress: (finished) => finished === 1 && controller.abort(),
  });
  expect(results.map(({ market, status }) => [market, status])).toEqual([['single', 'heuristic']]);
});

it('lists its results in the planned order, whichever run ends first', async () => {
  const { promise: lastHasStarted, resolve } = Promise.withResolvers();
  async function run(_, { request: { market } }) {
    if (market === 'single') await lastHasStarted.then(() => new Promise(setImmediate));
    if (market === 'choice') resolve();
    return { market };
  }
  const { results } = await runStudy({ size: 2, run }, smallStudy().scenario, resolveStudy({}));
  expect(results.map(({ market }) => market)).toEqual(['single', 'priority', 'choice']);
});

it('fails with the error of a run that fails', async () => {
  const failure = { code: 'check-failed', message: 'A station overflows.' };
  const run = () => Promise.reject(new PlannerError(failure.code, failure.message));
  const study = runStudy({ size: 2, run }, smallStudy().scenario, resolveStudy({}));
  await expect(study).rejects.toMatchObject(failure);
});
