// Saves, creates and solves without pause, and prints each change once the core has acknowledged it.
import { writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { createCore } from '../../../src-core/api/core.ts';
import { generateCity } from '../../../src-core/samples/city.ts';
import { threeStations } from '../../support/scenarios.ts';

const acknowledge = (change) => writeSync(1, `${JSON.stringify(change)}\n`);
const { call } = createCore({ libraryDirectory: process.argv[2], pool: { size: 1 } });

async function create(scenario) {
  const summary = await call('scenarios.create', { scenario });
  acknowledge({ kind: 'saved', id: summary.id, revision: summary.revision });
  return summary;
}

/** The speed of each revision is its number, so that a save can be told from any other. */
const city = generateCity();
const atRevision = (revision) => ({ ...city, speedKmh: revision });

const solved = await create({ ...threeStations(), speedKmh: 1 });
let edited = await create(atRevision(1));
let run;
for (;;) {
  const { id, revision } = edited;
  const saved = await call('scenarios.save', { id, revision, scenario: atRevision(revision + 1) });
  edited = saved.summary;
  acknowledge({ kind: 'saved', id, revision: edited.revision });

  if (run) run = await call('runs.get', { id: run.id });
  if (run?.state === 'failed') throw new Error(run.error.message);
  if (run?.state === 'finished') acknowledge({ kind: 'finished', id: run.id });
  if (!run || run.state === 'finished') {
    run = await call('runs.start', { scenarioId: solved.id });
    acknowledge({ kind: 'queued', id: run.id });
  }
  await setImmediate();
}
