import { createCore } from '../../src-core/api/core.ts';
import { Backups } from '../../src-core/library/backups.ts';
import { JobBoard } from '../../src-core/library/jobs.ts';
import { MIGRATIONS } from '../../src-core/library/migrations/index.ts';
import { RunStore } from '../../src-core/library/runs.ts';
import { ScenarioStore } from '../../src-core/library/scenarios.ts';
import { Connection } from '../../src-core/library/storage/connection.ts';
import { libraryFolder } from '../../src-core/library/storage/folder.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { temporaryFolder } from '../support/folders.ts';

const SCENARIOS = 1000;
const RUNS_EACH = 10;
const TARGET_MS = 200;

/** Paper-sized scenarios that all differ. Each run holds a copy of one real result and its trace. */
async function fillLibrary(directory) {
  const city = generateCity();
  const trace = [];
  const result = await solve(city, {}, (point) => trace.push(point));
  const connection = new Connection(libraryFolder(directory, MIGRATIONS));
  const scenarios = new ScenarioStore(connection);
  const runs = new RunStore(connection);
  const jobs = new JobBoard(connection);
  // One transaction, since 31,000 commits would each wait for the disk.
  connection.write(() => {
    for (let index = 0; index < SCENARIOS; index++) {
      const scenario = { ...city, name: `City ${index}`, speedKmh: 20 + index / 100 };
      const { id } = scenarios.create(scenario, { tags: ['benchmark'] });
      for (let seed = 1; seed <= RUNS_EACH; seed++) {
        runs.add(id, { seed });
        jobs.end(jobs.claimNext(), { state: 'finished', result }, trace);
      }
    }
  });
  // Made now, so that the core does not make it while the lists are timed.
  await new Backups(connection).keepDaily();
  connection.close();
  connection.folder.presence.leave();
}

/** The first call after a start, and a copy of its answer as on the way to a window. */
async function timeList(core, call, name, expectedRows) {
  const start = performance.now();
  const rows = structuredClone(await core.call(call));
  const milliseconds = performance.now() - start;
  return {
    name,
    target: `under ${TARGET_MS} ms`,
    measured: `${Math.round(milliseconds)} ms`,
    met: milliseconds < TARGET_MS && rows.length === expectedRows,
  };
}

export async function measure() {
  const folder = temporaryFolder();
  await fillLibrary(folder.path);
  const core = createCore({ libraryDirectory: folder.path });
  try {
    return [
      await timeList(core, 'scenarios.list', 'List of 1,000 scenarios', SCENARIOS),
      await timeList(core, 'runs.list', 'List of all their 10,000 runs', SCENARIOS * RUNS_EACH),
    ];
  } finally {
    await core.close();
    folder.remove();
  }
}
