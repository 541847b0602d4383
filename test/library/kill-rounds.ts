import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { openLibrary } from '../../src-core/library/library.ts';
import { checkResult } from '../../src-core/model/check/check.ts';
import { createRandom } from '../../src-core/model/random.ts';

const VICTIM = fileURLToPath(new URL('./processes/work-until-killed.ts', import.meta.url));
const LONGEST_DELAY_MS = 300;

/** Kills a working core some time after its first change of a kind, and returns what it acknowledged. */
async function killOnce(folder, kind, delayMs) {
  const child = spawn(process.execPath, [VICTIM, folder], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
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
  if (kind === 'saved') {
    const stored = library.scenarios.get(id);
    return stored.revision >= revision && stored.scenario.speedKmh === stored.revision;
  }
  const { state, scenario, result } = library.runs.get(id);
  if (state === 'finished') return checkResult(scenario, result).length === 0;
  return kind === 'queued' && state === 'interrupted';
}

function* faultsIn(folder, lastChanges) {
  const library = openLibrary(folder);
  const { state, path, message } = library.status();
  if (state !== 'ready') throw new Error(message);
  library.jobs.recover();
  for (const change of lastChanges) {
    if (!isKept(library, change)) yield `lost: ${JSON.stringify(change)}`;
  }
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
export async function killRounds(scratchFolder, rounds) {
  const [folder, copy] = ['library', 'copy'].map((name) => join(scratchFolder, name));
  const random = createRandom(1);
  const lastChanges = new Map();
  const outcome = { faults: [], acknowledged: 0, finishedRuns: 0, killsInWrites: 0 };
  for (let round = 0; round < rounds; round++) {
    const kind = round % 2 === 0 ? 'saved' : 'finished';
    const changes = await killOnce(folder, kind, random() * LONGEST_DELAY_MS);
    for (const change of changes) lastChanges.set(change.id, change);
    outcome.acknowledged += changes.length;
    outcome.finishedRuns += changes.filter((change) => change.kind === 'finished').length;
    if (existsSync(join(folder, 'library.sqlite-journal'))) outcome.killsInWrites++;

    cpSync(folder, copy, { recursive: true });
    outcome.faults.push(...faultsIn(copy, lastChanges.values()));
    rmSync(copy, { recursive: true });
  }
  return outcome;
}
