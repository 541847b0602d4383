import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import Sqlite from 'better-sqlite3';
import { openLibrary } from '../../src-core/library/library.ts';
import { checkResult } from '../../src-core/model/check/check.ts';
import { createRandom } from '../../src-core/model/random.ts';
import { generateCity } from '../../src-core/samples/city.ts';

const VICTIM = fileURLToPath(new URL('./processes/work-until-killed.ts', import.meta.url));
const LONGEST_DELAY_MS = 150;
/** Every so many rounds, all that was ever acknowledged is read back, and not just the last round's. */
const AUDIT_EVERY = 100;

/** It loads its code at once, which is most of a round's time, and then waits for its orders. */
function startVictim(cache) {
  const child = spawn(process.execPath, [VICTIM], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, NODE_COMPILE_CACHE: cache },
  });
  return { child, closed: once(child, 'close') };
}

/** Kills a working core some time after its first change of a kind, and returns what it acknowledged. */
async function killOnce({ child, closed }, orders, delayMs) {
  const kind = orders.solves ? 'finished' : 'edited';
  child.stdin.end(JSON.stringify(orders));
  const changes = [];
  let timer;
  for await (const line of createInterface(child.stdout)) {
    changes.push(JSON.parse(line));
    if (changes.at(-1).kind === kind) timer ??= setTimeout(() => child.kill('SIGKILL'), delayMs);
  }
  const [, signal] = await closed;
  if (signal !== 'SIGKILL') throw new Error('The process ended before it was killed.');
  return changes;
}

function isKept(library, { kind, id, revision }) {
  if (kind === 'edited') {
    return library.scenarios.list().find((row) => row.id === id).revision >= revision;
  }
  if (kind === 'saved') {
    const stored = library.scenarios.get(id);
    return stored.revision >= revision && stored.scenario.speedKmh === stored.revision;
  }
  const { state, scenario, result } = library.runs.get(id);
  if (state === 'finished') return checkResult(scenario, result).length === 0;
  return kind === 'queued' && state === 'interrupted';
}

function hasEveryEdit(library, id, city) {
  const { scenario, revision } = library.scenarios.get(id);
  const added = scenario.demand.splice(city.demand.length).map(({ trips }) => trips);
  const expected = Array.from({ length: revision - 1 }, (_, index) => index + 2);
  return isDeepStrictEqual(added, expected) && isDeepStrictEqual(scenario, city);
}

function* faultsIn(folder, changes, audit) {
  const library = openLibrary(folder);
  const { state, path, message } = library.status();
  if (state !== 'ready') throw new Error(message);
  library.jobs.recover();
  for (const change of changes) {
    if (!isKept(library, change)) yield `lost: ${JSON.stringify(change)}`;
  }
  if (audit && !hasEveryEdit(library, audit.cityId, audit.city)) yield 'the city lost an edit';
  library.close();

  const database = new Sqlite(path);
  const integrity = database.pragma('integrity_check', { simple: true });
  if (integrity !== 'ok') yield integrity;
  if (database.pragma('foreign_key_check').length > 0) yield 'a reference leads nowhere';
  database.close();
}

/**
 * Kills one process after another on the same library, at seeded random moments. Each check is made
 * on a copy, so that the next process finds the library just as the last one left it.
 */
export async function killRounds(scratchFolder, rounds, { cityOptions, solveEvery = 2 } = {}) {
  const [folder, copy, cache] = ['library', 'copy', 'cache'].map((name) =>
    join(scratchFolder, name),
  );
  const library = openLibrary(folder);
  const cityId = library.scenarios.create(generateCity(cityOptions)).id;
  const city = library.scenarios.get(cityId).scenario;
  const stationIds = city.stations.map(({ id }) => id);
  library.close();

  const random = createRandom(1);
  const everAcknowledged = new Map();
  const outcome = { faults: [], acknowledged: 0, finishedRuns: 0, killsInWrites: 0 };
  let next = startVictim(cache);
  for (let round = 1; round <= rounds; round++) {
    const orders = { folder, cityId, stationIds, solves: round % solveEvery === 0 };
    const victim = next;
    if (round < rounds) next = startVictim(cache);
    const changes = await killOnce(victim, orders, random() * LONGEST_DELAY_MS);
    const latest = new Map(changes.map((change) => [change.id, change]));
    for (const [id, change] of latest) everAcknowledged.set(id, change);
    outcome.acknowledged += changes.length;
    outcome.finishedRuns += changes.filter((change) => change.kind === 'finished').length;
    if (existsSync(join(folder, 'library.sqlite-journal'))) outcome.killsInWrites++;

    cpSync(folder, copy, { recursive: true });
    const audit = (round === rounds || round % AUDIT_EVERY === 0) && { cityId, city };
    outcome.faults.push(...faultsIn(copy, (audit ? everAcknowledged : latest).values(), audit));
    rmSync(copy, { recursive: true });
  }
  return outcome;
}
