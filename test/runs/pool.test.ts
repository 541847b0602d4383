import { describe, expect, it, onTestFinished } from 'vitest';
import { createWorkerPool } from '../../src-core/runs/pool.ts';
import { threeStations } from '../support/scenarios.ts';
import { closedGate, SCRIPTED_WORKER } from './scripted.ts';

function testPool(options) {
  const pool = createWorkerPool({ size: 1, script: SCRIPTED_WORKER, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

function submit(pool, script = {}, name = 'solve') {
  const controller = new AbortController();
  const { promise: started, resolve: onProgress } = Promise.withResolvers();
  const input = { scenario: { script }, request: { seed: 1 } };
  const output = pool.run(name, input, { signal: controller.signal, onProgress });
  return { started, output, cancel: () => controller.abort() };
}

describe('the worker pool', () => {
  it('solves a scenario in a real worker, with progress', async () => {
    const pool = testPool({ script: undefined });
    const points = [];
    const input = { scenario: threeStations(), request: {} };
    const result = await pool.run('solve', input, { onProgress: (point) => points.push(point) });
    expect(result.plans[0].profit).toBeCloseTo(185.8);
    expect(points.at(-1).kind).toBe('search');
    await expect(pool.run('solve.nothing', input)).rejects.toThrow('no task named "solve.nothing"');
  });

  it('runs as many solves at once as its size, and reuses their threads', async () => {
    const pool = testPool({ size: 2 });
    const gate = closedGate();
    const tasks = [1, 2, 3, 4].map(() => submit(pool, { until: gate.path }));
    await Promise.all([tasks[0].started, tasks[1].started]);
    gate.open();
    const outputs = await Promise.all(tasks.map((task) => task.output));
    expect(new Set(outputs.map((output) => output.threadId)).size).toBe(2);
  });

  it('does not keep other tasks waiting behind solves', async () => {
    const pool = testPool();
    const gate = closedGate();
    const solves = [1, 2].map(() => submit(pool, { until: gate.path }).output);
    expect(await submit(pool, {}, 'report.any').output).toMatchObject({ status: 'optimal' });
    gate.open();
    await Promise.all(solves);
  });

  it('reaches a busy task with a cancel, and returns what it has', async () => {
    const task = submit(testPool(), { until: closedGate().path });
    await task.started;
    task.cancel();
    expect(await task.output).toMatchObject({ status: 'cancelled' });
  });

  it('ends a task that ignores a cancel, and goes on with the next', async () => {
    const pool = testPool({ graceMs: 20 });
    const [deaf, next] = [submit(pool, { until: closedGate().path, deaf: true }), submit(pool)];
    await deaf.started;
    deaf.cancel();
    await expect(deaf.output).rejects.toMatchObject({ code: 'cancelled' });
    expect(await next.output).toMatchObject({ status: 'optimal' });
  });

  it('drops a waiting task at once when it is cancelled', async () => {
    const pool = testPool();
    const gate = closedGate();
    const [first, waiting] = [submit(pool, { until: gate.path }), submit(pool)];
    waiting.cancel();
    await expect(waiting.output).rejects.toMatchObject({ code: 'cancelled' });
    gate.open();
    expect(await first.output).toMatchObject({ status: 'optimal' });
  });

  it('keeps a thread after bad input, but not after a bug', async () => {
    const pool = testPool();
    const threadId = async () => (await submit(pool).output).threadId;
    const first = await threadId();
    await expect(submit(pool, { fail: 'bad-input' }).output).rejects.toMatchObject({
      code: 'bad-input',
      message: 'No such plan.',
    });
    expect(await threadId()).toBe(first);
    await expect(submit(pool, { fail: 'bug' }).output).rejects.toMatchObject({ code: 'internal' });
    expect(await threadId()).not.toBe(first);
  });

  it('fails a task whose worker cannot start', async () => {
    const pool = testPool({ script: new URL('./missing.worker.ts', import.meta.url) });
    await expect(submit(pool).output).rejects.toThrow('The worker stopped unexpectedly');
  });

  it('cancels running, waiting and later tasks when it closes', async () => {
    const pool = testPool();
    const tasks = [1, 2].map(() => submit(pool, { until: closedGate().path }));
    const outcomes = Promise.allSettled(tasks.map((task) => task.output));
    await tasks[0].started;
    await pool.close();
    expect((await outcomes).map(({ reason }) => reason.code)).toEqual(['cancelled', 'cancelled']);
    await expect(submit(pool).output).rejects.toMatchObject({ code: 'cancelled' });
  });
});
