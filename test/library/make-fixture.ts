// Writes test/fixtures/formats/library-N.sqlite for the current version, through the real core.
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { createCore } from '../../src-core/api/core.ts';
import { MIGRATIONS } from '../../src-core/library/migrations/index.ts';
import { temporaryFolder } from '../support/folders.ts';
import { TINY_MAP } from '../support/osm.ts';

const fixture = (name) => new URL(`../fixtures/formats/${name}`, import.meta.url);
const caga = { upperGenerations: 3, lowerGenerations: 3, upperPopulation: 4, lowerPopulation: 4 };

const folder = temporaryFolder();
const { call, close } = createCore({ libraryDirectory: folder.path });

async function untilIdle() {
  while ((await call('runs.list', { states: ['queued', 'running'] })).length > 0) {
    await setTimeout(50);
  }
}

const scenario = JSON.parse(readFileSync(fixture('scenario-1.json'), 'utf8'));
const details = { tags: ['synthetic', 'fixture'], notes: 'Two lines\nof notes' };
const { id: scenarioId } = await call('scenarios.create', { scenario, ...details });
const start = (request) => call('runs.start', { scenarioId, request });
const sweep = (parameter, values) =>
  call('sweeps.start', { scenarioId, spec: { axes: [{ parameter, values }] } });

const single = await start({});
await start({ market: 'choice' });
await start({ market: 'priority', planFor: 'history', holdOut: ['2024-03-05'] });
await call('studies.start', { scenarioId, request: { engine: 'caga', runs: 1, caga } });
await sweep('pricePerKm', [1, 2]);
await untilIdle();
await call('replays.run', { runId: single.id });

const edit = { ...scenario, closing: 'open' };
await call('scenarios.save', { id: scenarioId, revision: 1, scenario: edit });
const variant = await call('scenarios.duplicate', { id: scenarioId, name: 'With a draft' });
const draft = { ...edit, name: variant.name, speedKmh: -1 };
await call('scenarios.save', { id: variant.id, revision: 1, scenario: draft });
const trashed = await call('scenarios.duplicate', { id: scenarioId, name: 'In the trash' });
const mapped = { ...edit, name: trashed.name, map: TINY_MAP };
await call('scenarios.save', { id: trashed.id, revision: 1, scenario: mapped });
await call('scenarios.trash', { ids: [trashed.id] });
await call('settings.set', { key: 'example', value: { nested: [1, 'two'] } });

// The backup catches the rest unfinished.
await call('runs.cancel', { id: (await start({})).id });
await sweep('carPerDay', [10]);
await start({});
const { bytes } = await call('library.backUp');
await close();
folder.remove();
writeFileSync(fixture(`library-${MIGRATIONS.length}.sqlite`), bytes, { flag: 'wx' });
