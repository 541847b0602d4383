import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { ScenarioSummary } from '../../../src-core/api/contract/index.ts';
import { call } from '../../api/index.ts';
import { createSession, type Session } from './session.ts';

function isSameEdition(one: ScenarioSummary, other: ScenarioSummary): boolean {
  // A restored library may reach the same revision by other edits.
  return one.revision === other.revision && one.updatedAt === other.updatedAt;
}

/** Keeps the last scenario's session, so that undo still works after a look at its runs. */
export const useEditorStore = defineStore('editor', () => {
  const session = shallowRef<Session>();
  let wanted: string | undefined;

  function sessionOf(id: string): Session | undefined {
    return session.value?.summary.value.id === id ? session.value : undefined;
  }

  /** Drops the session with whatever it has not saved. */
  function abandon(): void {
    session.value?.autosave.stop();
    session.value = undefined;
  }

  /** Brings the session up to date with the library, unless it holds edits of its own. */
  async function open(id: string): Promise<void> {
    wanted = id;
    const hasOwnEdits = (): boolean => sessionOf(id)?.autosave.isDirty.value ?? false;
    if (hasOwnEdits()) return;
    const known = sessionOf(id)?.summary.value;
    const stored = await call('scenarios.get', { id });
    const current = sessionOf(id);
    // An edit or a save while the answer was under way has made that answer old.
    if (wanted !== id || hasOwnEdits() || current?.summary.value !== known) return;

    if (current && isSameEdition(current.summary.value, stored)) {
      const { runCount, trashedAt } = stored;
      current.summary.value = { ...current.summary.value, runCount, trashedAt };
    } else {
      abandon();
      session.value = createSession(stored);
    }
  }

  /** The list tells whether a reload is needed without sending the whole scenario. */
  async function refresh(id: string): Promise<void> {
    const listed = (await call('scenarios.list')).find((row) => row.id === id);
    const current = sessionOf(id);
    if (!current || current.autosave.isSaving.value) return;
    if (listed && isSameEdition(current.summary.value, listed)) current.summary.value = listed;
    else await open(id);
  }

  return { sessionOf, open, refresh, abandon };
});
