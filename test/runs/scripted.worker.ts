// Stands in for the solvers, so that a test decides when a task ends and how.
import { existsSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { badInput } from '../../src-core/model/errors.ts';
import { serveTasks } from '../../src-core/runs/serve-tasks.ts';
import { threeStationsResult } from '../support/scenarios.ts';

/** Keeps the thread as busy as a solver does: no message or timer gets through. */
function blockUntil(isOver) {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  while (!isOver()) Atomics.wait(cell, 0, 0, 2);
}

function perform({ scenario: { script = {} }, request }, { progress, signal }) {
  const { points = 1, until, deaf, crashAtSeed, fail } = script;
  for (let seconds = 0; seconds < points; seconds++) {
    progress({ kind: 'search', seconds, phase: 'Searching', profits: [], bounds: [] });
  }
  if (crashAtSeed && crashAtSeed === request.seed) process.exit(7);
  if (fail) throw fail === 'bad-input' ? badInput('No such plan.') : new TypeError('A bug.');
  if (until) blockUntil(() => existsSync(until) || (signal.aborted && !deaf));
  return { ...threeStationsResult(), status: signal.aborted ? 'cancelled' : 'optimal', threadId };
}

function refuse() {
  throw badInput('This worker simulates nothing.');
}

serveTasks((name) => (name.startsWith('simulation.') ? refuse : perform));
