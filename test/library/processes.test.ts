import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { addStudy, testFolder, testLibrary, thrownBy } from '../support/library.ts';
import { threeStations } from '../support/scenarios.ts';
import { killRounds } from './kill-rounds.ts';

const COUNT_UP = new URL('./processes/count-up.ts', import.meta.url);

function twoOnOneLibrary() {
  const folder = testFolder();
  const [first, second] = [testLibrary(folder), testLibrary(folder)];
  const { id } = first.scenarios.create(threeStations(), { notes: '0' });
  return { folder, first, second, id };
}

describe('two processes on one library', () => {
  it('lose none of the edits that they race to make', async () => {
    const { folder, first, id } = twoOnOneLibrary();
    const children = [1, 2].map(() => fork(COUNT_UP, [folder, id, '60'], { execArgv: [] }));
    await Promise.all(children.map((child) => once(child, 'message')));
    for (const child of children) child.send('go');
    const exits = await Promise.all(children.map((child) => once(child, 'exit')));
    expect(exits.map(([code]) => code)).toEqual([0, 0]);
    expect(first.scenarios.get(id)).toMatchObject({ notes: '120', revision: 121 });
  });

  it('cannot save over an edit that they have not seen', () => {
    const { first, second, id } = twoOnOneLibrary();
    first.scenarios.save(id, 1, threeStations({ name: 'First' }));
    for (const staleEdit of [
      () => second.scenarios.save(id, 1, threeStations({ name: 'Second' })),
      () => second.scenarios.save(id, 1, { name: 'A draft' }),
      () => second.scenarios.update(id, 1, { notes: 'Second' }),
    ]) {
      expect(thrownBy(staleEdit).code).toBe('conflict');
    }
    expect(second.scenarios.get(id)).toMatchObject({ name: 'First', revision: 2, notes: '0' });
  });

  it("notice each other's changes, and not their own", () => {
    const { first, second, id } = twoOnOneLibrary();
    const announced = (library) => {
      const names = [];
      const unsubscribe = library.subscribe(({ name }) => names.push(name));
      library.noticeOtherProcesses();
      unsubscribe();
      return names;
    };
    [first, second].forEach(announced);
    first.scenarios.update(id, 1, { name: 'New' });
    expect(announced(first)).toEqual([]);
    expect(announced(second)).toContain('scenarios.changed');
  });

  it("take over each other's work only after a death", async () => {
    const { first, second, id } = twoOnOneLibrary();
    first.runs.add(id, {});
    await addStudy(first, id, [1]);
    first.jobs.claimNext();
    first.jobs.claimNext();
    const states = () => {
      second.jobs.recover();
      return second.runs.list().map((run) => run.state);
    };
    expect(states()).toEqual(['running', 'running']);
    first.close();
    expect(states()).toEqual(['queued', 'interrupted']);
    expect(second.jobs.claimNext()).toBe(second.runs.list()[0].id);
  });

  it('cannot restore a backup under each other', () => {
    const { folder, first, second } = twoOnOneLibrary();
    const restore = () => first.backups.restore('backup.sqlite', first.backups.serialize());
    expect(restore).toThrow('Another Carshare Planner has this library open');
    second.close();
    restore();
    first.close();
    testLibrary(folder);
    expect(readdirSync(join(folder, 'processes'))).toHaveLength(2);
  });
});

describe('a process that is killed', () => {
  // test/bench/library-kills.bench.ts does this a hundred times.
  it('loses no acknowledged change, and leaves the library intact', async () => {
    const outcome = await killRounds(testFolder(), 3);
    expect(outcome.faults).toEqual([]);
    expect(outcome.finishedRuns).toBeGreaterThan(0);
  });
});
