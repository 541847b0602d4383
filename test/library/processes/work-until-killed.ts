// Edits, saves and solves without pause, and prints each change once the core has acknowledged it.
import { writeSync } from 'node:fs';
import { flushCompileCache } from 'node:module';
import { json } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { createCore } from '../../../src-core/api/core.ts';
import { threeStations } from '../../support/scenarios.ts';

// Node writes the cache at exit, which this process never reaches.
flushCompileCache();

const { folder, cityId, stationIds, solves } = await json(process.stdin);
const { call } = createCore({ libraryDirectory: folder, pool: { size: 1 } });
const acknowledge = (change) => writeSync(1, `${JSON.stringify(change)}\n`);

/** Each edit adds a row whose trips are its revision, so the city shows every edit it ever had. */
async function edit({ id, revision, updatedAt, size }) {
  const to = stationIds[1 + (revision % (stationIds.length - 1))];
  const row = { from: stationIds[0], to, step: revision % size.steps, trips: revision + 1 };
  const demand = { stretches: [{ from: 0, count: size.demandRows }, { items: [row] }] };
  const { summary } = await call('scenarios.edit', { id, revision, updatedAt, edit: { demand } });
  acknowledge({ kind: 'edited', id, revision: summary.revision });
  return summary;
}

/** The speed of each revision is its number, so that a save can be told from any other. */
async function save({ id, revision }) {
  const scenario = threeStations({ speedKmh: revision + 1 });
  const { summary } = await call('scenarios.save', { id, revision, scenario });
  acknowledge({ kind: 'saved', id, revision: summary.revision });
  return summary;
}

async function keepSolving(scenarioId, last) {
  const run = last && (await call('runs.get', { id: last.id }));
  if (run?.state === 'failed') throw new Error(run.error.message);
  if (run?.state === 'finished') acknowledge({ kind: 'finished', id: run.id });
  else if (run) return run;
  const next = await call('runs.start', { scenarioId });
  acknowledge({ kind: 'queued', id: next.id });
  return next;
}

let city = (await call('scenarios.list')).find(({ id }) => id === cityId);
let small = await call('scenarios.create', { scenario: threeStations({ speedKmh: 1 }) });
let run;
for (;;) {
  city = await edit(city);
  small = await save(small);
  if (solves) run = await keepSolving(small.id, run);
  await setImmediate();
}
