import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import type {
  SavedScenario,
  ScenarioDetails,
  ScenarioRecord,
  ScenarioSummary,
} from '../../../src-core/api/contract/index.ts';
import { editBetween } from '../../../src-core/model/document-edit.ts';
import { fromPlainError, type Problem } from '../../../src-core/model/errors.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { formatPath } from '../../../src-core/model/validation.ts';
import { call } from '../../api/index.ts';
import { createAutosave, type Autosave } from './autosave.ts';
import { findFaults, type Fault } from './faults.ts';
import { record, redo, startHistory, undo } from './undo-history.ts';

/** One scenario being edited. The scenario is plain data, never a reactive proxy. */
export interface Session {
  summary: Ref<ScenarioSummary>;
  scenario: ComputedRef<Scenario>;
  faults: ComputedRef<Map<string, Fault>>;
  undoLabel: ComputedRef<string | undefined>;
  redoLabel: ComputedRef<string | undefined>;
  autosave: Autosave<Scenario>;
  /** Edits that name the same `field` in quick succession are undone together. */
  edit(label: string, next: Scenario, field?: string): void;
  undo(): void;
  redo(): void;
  faultAt(...path: Problem['path']): string | undefined;
  describe(details: Required<ScenarioDetails>): Promise<void>;
  /** Goes back to the last valid state, as an edit that can be undone. */
  discardDraft(): void;
  /** Saves over whatever another window has stored meanwhile. */
  overwrite(): Promise<void>;
  /** Stores the present state as a new scenario, and gives its id. */
  saveAsCopy(): Promise<string>;
}

export function createSession({ scenario: valid, draft, ...listed }: ScenarioRecord): Session {
  const { id } = listed;
  const summary = shallowRef<ScenarioSummary>(listed);
  // Only the editor writes drafts, and its edits keep a scenario's shape.
  const history = shallowRef(startHistory((draft as Scenario | undefined) ?? valid));
  const scenario = computed(() => history.value.present);
  const reported = shallowRef<{ scenario: Scenario; problems: Problem[] }>();
  let lastValid = valid;
  /** The library holds another window's state, so only the whole scenario can be saved. */
  let isOverwriting = false;

  function save(state: Scenario, stored: Scenario): Promise<SavedScenario> {
    const { revision, updatedAt } = summary.value;
    if (isOverwriting) return call('scenarios.save', { id, revision, scenario: state });
    return call('scenarios.edit', { id, revision, updatedAt, edit: editBetween(stored, state) });
  }

  const autosave = createAutosave(
    () => scenario.value,
    async (state, stored) => {
      const saved = await save(state, stored);
      isOverwriting = false;
      summary.value = saved.summary;
      if (saved.problems.length === 0) lastValid = state;
      else reported.value = { scenario: state, problems: saved.problems };
    },
  );

  const faults = computed(() => {
    const isCurrent = reported.value?.scenario === scenario.value;
    return findFaults(scenario.value, isCurrent ? reported.value?.problems : []);
  });

  function advance(next: typeof history.value): void {
    history.value = next;
    autosave.schedule();
  }

  function edit(label: string, next: Scenario, field?: string): void {
    const typing = field === undefined ? undefined : { field, at: Date.now() };
    advance(record(history.value, next, label, typing));
  }

  return {
    summary,
    scenario,
    faults,
    autosave,
    edit,
    undoLabel: computed(() => history.value.past.at(-1)?.label),
    redoLabel: computed(() => history.value.future.at(-1)?.label),
    undo: () => advance(undo(history.value)),
    redo: () => advance(redo(history.value)),
    faultAt: (...path) => faults.value.get(formatPath(path))?.text,
    discardDraft: () => edit('Discard draft', { ...lastValid, name: scenario.value.name }),

    async describe({ name, tags, notes }) {
      if (name !== scenario.value.name) edit('Rename', { ...scenario.value, name });
      await autosave.flush();
      if (autosave.failure.value) throw fromPlainError(autosave.failure.value);
      const { revision } = summary.value;
      summary.value = await call('scenarios.update', { id, revision, name, tags, notes });
    },

    async overwrite() {
      const { revision } = await call('scenarios.get', { id });
      summary.value = { ...summary.value, revision };
      isOverwriting = true;
      await autosave.flush();
    },

    async saveAsCopy() {
      const name = `${scenario.value.name} (my edits)`;
      const { tags, notes } = summary.value;
      const variantOf = autosave.failure.value?.code === 'not-found' ? undefined : id;
      // Only a valid scenario can be created; the edits may then be a draft on top of it.
      const copy = await call('scenarios.create', {
        scenario: { ...lastValid, name },
        tags,
        notes,
        variantOf,
      });
      const edits = { ...scenario.value, name };
      await call('scenarios.save', { id: copy.id, revision: copy.revision, scenario: edits });
      return copy.id;
    },
  };
}
