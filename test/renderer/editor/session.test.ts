import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { isReactive } from 'vue';
import { call } from '../../../renderer/api/index.ts';
import { withValueAt } from '../../../renderer/editor/edits/patch.ts';
import { useEditorStore } from '../../../renderer/editor/session/editor-store.ts';
import { PlannerError } from '../../../src-core/model/errors.ts';
import { eventually, testCore } from '../../support/core.ts';
import { threeStations } from '../../support/scenarios.ts';

vi.mock('../../../renderer/api/index.ts', () => ({ call: vi.fn() }));

const PRICE = ['operators', 0, 'pricePerKm'];

let core, editor, id, session;

const priced = (price, scenario = session.scenario.value) => withValueAt(scenario, PRICE, price);
const priceOf = (scenario) => scenario.operators[0].pricePerKm;
const stored = (which = id) => core.call('scenarios.get', { id: which });

async function saveElsewhere(price) {
  const { revision, scenario } = await stored();
  await core.call('scenarios.save', { id, revision, scenario: priced(price, scenario) });
}

beforeEach(async () => {
  core = testCore();
  call.mockReset();
  call.mockImplementation((name, args) => core.call(name, structuredClone(args)));
  setActivePinia(createPinia());
  editor = useEditorStore();
  onTestFinished(editor.abandon);
  ({ id } = await core.call('scenarios.create', { scenario: threeStations() }));
  await editor.open(id);
  session = editor.sessionOf(id);
});

describe('undo', () => {
  it('takes the keystrokes in one field back together, and returns the very same state', () => {
    const start = session.scenario.value;
    session.edit('Price', priced(2), 'price');
    session.edit('Price', priced(25), 'price');
    session.edit('Closing', { ...session.scenario.value, closing: 'restore' });
    session.undo();
    expect([session.undoLabel.value, session.redoLabel.value]).toEqual(['Price', 'Closing']);
    session.undo();
    expect(session.scenario.value).toBe(start);
    session.redo();
    expect(priceOf(session.scenario.value)).toBe(25);
    expect(isReactive(session.scenario.value)).toBe(false);
  });

  it('forgets the undone steps at the next edit', () => {
    session.edit('Price', priced(2));
    session.undo();
    session.edit('Price', priced(3));
    expect(session.redoLabel.value).toBeUndefined();
  });

  it('outlives leaving the editor, but not a change made elsewhere', async () => {
    session.edit('Price', priced(2));
    await session.autosave.flush();
    await editor.open(id);
    expect(editor.sessionOf(id)).toBe(session);
    await saveElsewhere(7);
    await editor.refresh(id);
    expect(priceOf(editor.sessionOf(id).scenario.value)).toBe(7);
    expect(editor.sessionOf(id).undoLabel.value).toBeUndefined();
  });
});

describe('autosave', () => {
  it('saves a burst of edits once, by itself', async () => {
    for (const price of [2, 3, 4]) session.edit('Price', priced(price));
    await eventually(async () => expect(priceOf((await stored()).scenario)).toBe(4));
    expect((await stored()).revision).toBe(2);
  });

  it('also stores an edit made while a save is under way before a flush ends', async () => {
    session.edit('Price', priced(2));
    void session.autosave.flush();
    session.edit('Price', priced(3));
    expect(await session.autosave.flush()).toBe(true);
    expect(priceOf((await stored()).scenario)).toBe(3);
  });

  it('keeps an invalid edit as a draft, which reopens and can be discarded', async () => {
    session.edit('Price', priced(-1));
    await session.autosave.flush();
    editor.abandon();
    await editor.open(id);
    const reopened = editor.sessionOf(id);
    expect([...reopened.faults.value.values()]).toEqual([
      {
        path: PRICE,
        tab: 'operators',
        place: 'Leader, price per km',
        text: 'Must not be negative.',
      },
    ]);
    reopened.discardDraft();
    await reopened.autosave.flush();
    expect(await stored()).toMatchObject({ hasDraft: false, scenario: threeStations() });
  });

  it('shows a fault that only the library looks for', async () => {
    session.edit('Trips', withValueAt(session.scenario.value, ['demand', 1, 'trips'], 1e12));
    await session.autosave.flush();
    expect(session.faultAt('demand', 1, 'trips')).toMatch(/at most/);
  });

  it('holds on to the edit while the disk is full, and saves it afterwards', async () => {
    call.mockRejectedValueOnce(new PlannerError('storage', 'The disk is full.'));
    session.edit('Price', priced(2));
    expect(await session.autosave.flush()).toBe(false);
    expect(session.autosave.failure.value.message).toBe('The disk is full.');
    await editor.open(id);
    expect(priceOf(editor.sessionOf(id).scenario.value)).toBe(2);

    expect(await session.autosave.flush()).toBe(true);
    expect(priceOf((await stored()).scenario)).toBe(2);
  });

  it('stores a name, tags and notes between two edits without a conflict', async () => {
    session.edit('Price', priced(2));
    await session.describe({ name: 'Renamed', tags: ['2030'], notes: 'Why' });
    session.edit('Price', priced(3));
    expect(await session.autosave.flush()).toBe(true);
    expect(await stored()).toMatchObject({ name: 'Renamed', tags: ['2030'], notes: 'Why' });
  });
});

describe('a conflict with another window', () => {
  beforeEach(async () => {
    session.edit('Price', priced(2));
    await saveElsewhere(7);
    await session.autosave.flush();
  });

  it('loses neither edit', async () => {
    await editor.refresh(id);
    expect(session.autosave.failure.value.code).toBe('conflict');
    expect(priceOf(editor.sessionOf(id).scenario.value)).toBe(2);

    const copy = await stored(await session.saveAsCopy());
    expect([copy.name, priceOf(copy.scenario)]).toEqual(['Three stations (my edits)', 2]);
    expect(copy.variantOf.id).toBe(id);
    expect(priceOf((await stored()).scenario)).toBe(7);
  });

  it('is overwritten only on request', async () => {
    await session.overwrite();
    expect(session.autosave.failure.value).toBeUndefined();
    expect(priceOf((await stored()).scenario)).toBe(2);
  });
});
