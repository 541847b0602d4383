import { randomUUID } from 'node:crypto';
import { applyEdit, joinEdits, type DocumentEdit } from '../model/document-edit.ts';
import { PlannerError, type Problem } from '../model/errors.ts';
import { parseScenario, validateScenario } from '../model/scenario-schema.ts';
import type { Scenario } from '../model/scenario.ts';
import { announceScenario } from './announce.ts';
import type { ScenarioDetails, ScenarioRecord, ScenarioSummary } from './records/scenario.ts';
import { dropDraft, loadDraft, renamedDraft, storeDraft, wholeDraft } from './drafts.ts';
import { editSnapshot, type EditedSnapshot } from './edit-snapshot.ts';
import { scenarioRow, scenarioRows, toScenarioSummary, type ScenarioRow } from './scenario-rows.ts';
import {
  dropUnusedSnapshots,
  loadSnapshot,
  packSnapshot,
  splitSnapshot,
  storeSnapshot,
} from './snapshots.ts';
import type { Connection, Values } from './storage/connection.ts';

interface NewDetails extends Omit<ScenarioDetails, 'name'> {
  variantOf?: string;
}

/** The state that a change builds on. A restored library may reach a revision by other edits. */
interface Edition {
  revision: number;
  updatedAt?: string;
}

interface Saved {
  summary: ScenarioSummary;
  problems: Problem[];
}

type Content = NonNullable<EditedSnapshot['valid']>;

function contentOf(scenario: Scenario): Content {
  return { name: scenario.name, currency: scenario.currency, snapshot: packSnapshot(scenario) };
}

function tagsJson(tags: string[]): string {
  return JSON.stringify([...new Set(tags)]);
}

export class ScenarioStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  list({ trashed = false } = {}): ScenarioSummary[] {
    return scenarioRows(this.#connection, trashed).map(toScenarioSummary);
  }

  get(id: string): ScenarioRecord {
    return this.#connection.read(() => {
      const row = scenarioRow(this.#connection, id);
      const scenario = loadSnapshot(this.#connection, row.snapshot_id, row.name);
      const draft = loadDraft(this.#connection, id);
      return { ...toScenarioSummary(row), scenario, draft: draft && wholeDraft(draft, scenario) };
    });
  }

  /** Refuses a document that is not a valid scenario. */
  create(
    document: unknown,
    { tags = [], notes = '', variantOf }: NewDetails = {},
  ): ScenarioSummary {
    const content = contentOf(parseScenario(document));
    const id = randomUUID();
    return this.#connection.write(() => {
      const original = variantOf ? scenarioRow(this.#connection, variantOf).id : undefined;
      const now = new Date().toISOString();
      this.#connection.run(
        `INSERT INTO scenarios (id, name, tags, notes, variant_of, revision, snapshot_id, currency,
           size, created_at, updated_at)
         VALUES (:id, :name, :tags, :notes, :original, 1, :snapshotId, :currency, :size, :now, :now)`,
        { id, tags: tagsJson(tags), notes, original, now, ...this.#storeContent(content) },
      );
      return this.#announce(id);
    });
  }

  /** A document that has problems is kept as a draft, beside the last valid scenario. */
  save(id: string, revision: number, document: object): Saved {
    const { value: scenario, problems } = validateScenario(document);
    const content = scenario && contentOf(scenario);
    const summary = this.#revise(id, { revision }, (row) => {
      if (!content) return storeDraft(this.#connection, id, { whole: document });
      splitSnapshot(this.#connection, row.snapshot_id, row.name);
      this.#replaceContent(id, content);
    });
    return { summary, problems };
  }

  /** The same as saving the edited scenario, or its edited draft, at the cost of the edit alone. */
  edit(id: string, edition: Required<Edition>, change: DocumentEdit): Saved {
    return this.#connection.write(() => {
      requireEdition(scenarioRow(this.#connection, id), edition);
      const draft = loadDraft(this.#connection, id) ?? { edit: {} };
      if ('whole' in draft) return this.save(id, edition.revision, applyEdit(draft.whole, change));

      const edit = joinEdits(draft.edit, change);
      const { snapshot_id, name } = scenarioRow(this.#connection, id);
      const snapshotId = splitSnapshot(this.#connection, snapshot_id, name);
      const { valid, problems } = editSnapshot(this.#connection, snapshotId, name, edit);
      const summary = this.#revise(id, edition, () => {
        if (valid) this.#replaceContent(id, valid);
        else storeDraft(this.#connection, id, { edit });
      });
      return { summary, problems };
    });
  }

  update(id: string, revision: number, { name, tags, notes }: ScenarioDetails): ScenarioSummary {
    return this.#revise(id, { revision }, () => {
      this.#connection.run(
        `UPDATE scenarios SET name = coalesce(:name, name), tags = coalesce(:tags, tags),
           notes = coalesce(:notes, notes)
         WHERE id = :id`,
        { id, name, tags: tags && tagsJson(tags), notes },
      );
      if (name === undefined) return;
      const draft = loadDraft(this.#connection, id);
      if (draft) storeDraft(this.#connection, id, renamedDraft(draft, name));
    });
  }

  duplicate(id: string, chosenName?: string): ScenarioSummary {
    return this.#connection.write(() => {
      const { scenario, tags, notes } = this.get(id);
      const draft = loadDraft(this.#connection, id);
      const name = chosenName ?? this.#variantName(scenario.name);
      const copy = this.create({ ...scenario, name }, { tags, notes, variantOf: id });
      if (draft) storeDraft(this.#connection, copy.id, renamedDraft(draft, name));
      return this.#announce(copy.id);
    });
  }

  #revise(id: string, edition: Edition, change: (row: ScenarioRow) => void): ScenarioSummary {
    return this.#connection.write(() => {
      const row = scenarioRow(this.#connection, id);
      requireEdition(row, edition);
      change(row);
      this.#connection.run(
        'UPDATE scenarios SET revision = revision + 1, updated_at = :now WHERE id = :id',
        { id, now: new Date().toISOString() },
      );
      return this.#announce(id);
    });
  }

  #announce(id: string): ScenarioSummary {
    announceScenario(this.#connection, id);
    return toScenarioSummary(scenarioRow(this.#connection, id));
  }

  #storeContent({ name, currency, snapshot }: Content): Values {
    const snapshotId = storeSnapshot(this.#connection, snapshot);
    return { name, snapshotId, currency, size: JSON.stringify(snapshot.size) };
  }

  #replaceContent(id: string, content: Content): void {
    this.#connection.run(
      `UPDATE scenarios SET name = :name, snapshot_id = :snapshotId, currency = :currency,
         size = :size
       WHERE id = :id`,
      { id, ...this.#storeContent(content) },
    );
    dropDraft(this.#connection, id);
    dropUnusedSnapshots(this.#connection);
  }

  #variantName(originalName: string): string {
    const stem = originalName.replace(/ \(variant( \d+)?\)$/, '');
    for (let count = 1; ; count++) {
      const name = count === 1 ? `${stem} (variant)` : `${stem} (variant ${count})`;
      if (!this.#connection.get('SELECT 1 FROM scenarios WHERE name = :name', { name }))
        return name;
    }
  }
}

function requireEdition(row: ScenarioRow, { revision, updatedAt = row.updated_at }: Edition): void {
  if (row.revision === revision && row.updated_at === updatedAt) return;
  throw new PlannerError(
    'conflict',
    `"${row.name}" has been changed in another window since you opened it, so your edit was not ` +
      'saved over that change. Reload it, or keep your edit as a variant.',
  );
}
