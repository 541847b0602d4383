import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withValueAt } from '../../renderer/editor/edits/patch.ts';
import { applyEdit, editBetween, joinEdits } from '../../src-core/model/document-edit.ts';
import { createRandom } from '../../src-core/model/random.ts';
import { validateScenario } from '../../src-core/model/scenario-schema.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import {
  addStudy,
  countRows,
  finishedRun,
  testFolder,
  testLibrary,
  thrownBy,
  withDatabase,
} from '../support/library.ts';
import { TINY_MAP } from '../support/osm.ts';
import { threeStations } from '../support/scenarios.ts';

const city = generateCity({ stations: 40, trips: 1500, historyDays: 3 });

/** Holds a scenario as the editor does, and saves each change as an edit. */
function editorOf(library, id) {
  const { scenario, draft, ...summary } = library.scenarios.get(id);
  const editor = {
    state: draft ?? scenario,
    summary,
    change(next) {
      const edit = structuredClone(editBetween(editor.state, next));
      const saved = library.scenarios.edit(id, editor.summary, edit);
      Object.assign(editor, { state: next, summary: saved.summary });
      return saved;
    },
  };
  return editor;
}

function editing(scenario) {
  const library = testLibrary();
  const { id } = library.scenarios.create(scenario);
  return { library, id, editor: editorOf(library, id) };
}

function changesOf(random) {
  const any = (list) => Math.floor(random() * list.length);
  const without = (list) => list.toSpliced(any(list), 1);
  const twice = (list) => list.toSpliced(any(list), 0, list[any(list)]);
  const distances = (count) => Array.from({ length: count }, () => Array(count).fill(random()));
  return [
    (s) => withValueAt(s, ['demand', any(s.demand), 'trips'], random()),
    (s) => withValueAt(s, ['demand', any(s.demand), 'trips'], -1),
    (s) => withValueAt(s, ['demand', any(s.demand), 'to'], 'Nowhere'),
    (s) => ({ ...s, demand: without(s.demand) }),
    (s) => ({ ...s, demand: s.demand.slice(0, any(s.demand) + 1) }),
    (s) => ({ ...s, demand: [...s.demand, { ...s.demand[0], trips: 3 }] }),
    (s) => ({ ...s, demand: [...s.demand.slice(3000), ...s.demand.slice(0, 3000)] }),
    (s) => ({ ...s, history: s.history && without(s.history) }),
    (s) => ({ ...s, history: twice(s.history?.length ? s.history : city.history) }),
    (s) => ({ ...s, history: s.history ? undefined : city.history }),
    (s) => ({ ...s, stations: without(s.stations) }),
    (s) => ({ ...s, stations: [...s.stations, { ...s.stations[0], id: `New ${random()}` }] }),
    (s) => withValueAt(s, ['time', 'steps'], s.time.steps - 4),
    (s) => ({ ...s, distanceKm: distances(s.stations.length) }),
    (s) => ({ ...s, distanceKm: s.distanceKm && without(s.distanceKm) }),
    (s) => ({ ...s, map: s.map ? undefined : TINY_MAP }),
    (s) => withValueAt(s, ['operators', 0, 'unlockFee'], random()),
    (s) => ({ ...s, name: `City ${random()}`, speedKmh: -1 }),
  ];
}

describe('an edit', () => {
  it('ends as a save of the whole scenario does, valid or not', () => {
    const random = createRandom(1);
    const changes = changesOf(random);
    const { library, id, editor } = editing(city);
    const twin = library.scenarios.create(city).id;
    let lastValid = editor.state;
    const outcomes = new Set();
    for (const change of [...changes, ...changes.toSorted(() => random() - 0.5)]) {
      const next = change(random() < 0.6 ? lastValid : editor.state);
      const { summary, problems } = editor.change(next);
      const whole = library.scenarios.save(twin, summary.revision - 1, next);
      expect(problems).toEqual(whole.problems);
      expect([summary.name, summary.size]).toEqual([whole.summary.name, whole.summary.size]);
      // Equal content is stored once.
      expect(countRows(library, 'snapshots')).toBe(1);
      if (problems.length === 0) lastValid = next;
      else
        expect(JSON.stringify(library.scenarios.get(id).draft.demand)).toBe(
          JSON.stringify(next.demand),
        );
      outcomes.add(problems.length === 0);
    }
    expect(outcomes.size).toBe(2);
    expect(library.scenarios.get(id).scenario).toEqual(validateScenario(lastValid).value);
  });

  it('sends and stores only what changed, as a draft too', () => {
    const { library, id, editor } = editing(city);
    finishedRun(library, id);
    const parts = countRows(library, 'parts');
    expect(parts).toBeGreaterThan(city.history.length + 1);
    const next = withValueAt(editor.state, ['demand', 700, 'trips'], 9);
    expect(JSON.stringify(editBetween(editor.state, next)).length).toBeLessThan(200);
    editor.change(next);
    editor.change({ ...next, history: next.history.slice(1) });
    expect(countRows(library, 'parts')).toBe(parts + 1);

    editor.change({ ...editor.state, speedKmh: -1 });
    const draftBytes = withDatabase(library.status().path, (database) =>
      database.prepare('SELECT length(document) FROM drafts').pluck().get(),
    );
    expect(draftBytes).toBeLessThan(100);
  });

  it('keeps its draft through a rename and a copy', () => {
    const { library, id, editor } = editing(threeStations());
    const { summary } = editor.change({ ...editor.state, speedKmh: -1 });
    library.scenarios.update(id, summary.revision, { name: 'Renamed' });
    const copy = library.scenarios.duplicate(id, 'Copy');
    expect(library.scenarios.get(id).draft).toEqual({ ...editor.state, name: 'Renamed' });
    expect(library.scenarios.get(copy.id).draft).toEqual({ ...editor.state, name: 'Copy' });
  });

  it('is refused on another state, or beyond the end of a list', () => {
    const { library, id, editor } = editing(threeStations());
    const refusal = (edition, edit) => thrownBy(() => library.scenarios.edit(id, edition, edit));
    expect(refusal({ ...editor.summary, revision: 2 }, {}).code).toBe('conflict');
    expect(refusal({ revision: 1, updatedAt: '2020' }, {}).code).toBe('conflict');
    for (const field of ['demand', 'stations']) {
      const edit = { [field]: { stretches: [{ from: 1, count: 99 }] } };
      expect(refusal(editor.summary, edit).code).toBe('bad-input');
    }
  });

  it('joined to the one before does what the two do in turn', () => {
    const random = createRandom(2);
    const vary = ({ list = [] }) => ({
      list:
        random() < 0.1
          ? undefined
          : list
              .filter(() => random() < 0.9)
              .flatMap((item) => (random() < 0.1 ? [item, {}] : item))
              .concat({ new: random() }),
    });
    for (let round = 0; round < 200; round++) {
      const first = vary({ list: Array.from({ length: 80 }, (_, index) => ({ index })) });
      const second = vary(first);
      const third = vary({ list: second.list?.toReversed() });
      const joined = joinEdits(editBetween(first, second), editBetween(second, third));
      expect(applyEdit(first, joined)).toEqual(third);
    }
  });
});

describe('in a library of version 1', () => {
  function released() {
    const folder = testFolder();
    const source = new URL('../fixtures/formats/library-1.sqlite', import.meta.url);
    copyFileSync(source, join(folder, 'library.sqlite'));
    const library = testLibrary(folder);
    const [withDraft, original] = library.scenarios.list();
    return { library, withDraft, original };
  }

  it('runs count as current until the scenario is edited, and again after an undo', async () => {
    const { library, original } = released();
    const run = library.runs.add(original.id, {});
    const study = await addStudy(library, original.id);
    const [member] = library.runs.list({ experimentId: study.id });
    const edited = () => [run, member].map(({ id }) => library.runs.get(id).scenarioEdited);
    const editor = editorOf(library, original.id);
    const start = editor.state;
    expect(edited()).toEqual([false, false]);
    editor.change({ ...start, currency: 'ISK' });
    expect(edited()).toEqual([true, true]);
    expect(library.runs.get(run.id).scenario).toEqual(start);
    editor.change(start);
    expect(edited()).toEqual([false, false]);
  });

  it('a draft is mended by an edit', () => {
    const { library, withDraft } = released();
    const editor = editorOf(library, withDraft.id);
    expect(editor.change({ ...editor.state, speedKmh: 20 }).summary.hasDraft).toBe(false);
    expect(library.scenarios.get(withDraft.id).scenario).toEqual(editor.state);
  });
});
