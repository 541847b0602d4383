import { randomUUID } from 'node:crypto';
import { PlannerError, type Problem } from '../model/errors.ts';
import { parseScenario, validateScenario } from '../model/scenario-schema.ts';
import { totalTrips, type Scenario } from '../model/scenario.ts';
import { announceScenario } from './announce.ts';
import type {
  ScenarioDetails,
  ScenarioRecord,
  ScenarioSize,
  ScenarioSummary,
} from './records/scenario.ts';
import { dropDraft, loadDraft, storeDraft } from './drafts.ts';
import { scenarioRow, scenarioRows, toScenarioSummary, type ScenarioRow } from './scenario-rows.ts';
import { dropUnusedSnapshots, loadSnapshot, packSnapshot, storeSnapshot } from './snapshots.ts';
import type { Connection, Values } from './storage/connection.ts';

interface NewDetails extends Omit<ScenarioDetails, 'name'> {
  variantOf?: string;
}

function sizeOf(scenario: Scenario): ScenarioSize {
  return {
    stations: scenario.stations.length,
    steps: scenario.time.steps,
    demandRows: scenario.demand.length,
    trips: totalTrips(scenario.demand),
    operators: scenario.operators.length,
    historyDays: scenario.history?.length ?? 0,
  };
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
      return { ...toScenarioSummary(row), scenario, draft: loadDraft(this.#connection, id) };
    });
  }

  /** Refuses a document that is not a valid scenario. */
  create(
    document: unknown,
    { tags = [], notes = '', variantOf }: NewDetails = {},
  ): ScenarioSummary {
    const scenario = parseScenario(document);
    const id = randomUUID();
    return this.#connection.write(() => {
      const original = variantOf ? scenarioRow(this.#connection, variantOf).id : undefined;
      const now = new Date().toISOString();
      this.#connection.run(
        `INSERT INTO scenarios (id, name, tags, notes, variant_of, revision, snapshot_id, currency,
           size, created_at, updated_at)
         VALUES (:id, :name, :tags, :notes, :original, 1, :snapshotId, :currency, :size, :now, :now)`,
        { id, tags: tagsJson(tags), notes, original, now, ...this.#storeContent(scenario) },
      );
      return this.#announce(id);
    });
  }

  /** A document that has problems is kept as a draft, beside the last valid scenario. */
  save(
    id: string,
    revision: number,
    document: object,
  ): { summary: ScenarioSummary; problems: Problem[] } {
    const { value: scenario, problems } = validateScenario(document);
    const summary = this.#edit(id, revision, () => {
      if (!scenario) return storeDraft(this.#connection, id, document);
      this.#connection.run(
        `UPDATE scenarios SET name = :name, snapshot_id = :snapshotId, currency = :currency,
           size = :size
         WHERE id = :id`,
        { id, ...this.#storeContent(scenario) },
      );
      dropDraft(this.#connection, id);
      dropUnusedSnapshots(this.#connection);
    });
    return { summary, problems };
  }

  update(id: string, revision: number, { name, tags, notes }: ScenarioDetails): ScenarioSummary {
    return this.#edit(id, revision, () => {
      this.#connection.run(
        `UPDATE scenarios SET name = coalesce(:name, name), tags = coalesce(:tags, tags),
           notes = coalesce(:notes, notes)
         WHERE id = :id`,
        { id, name, tags: tags && tagsJson(tags), notes },
      );
      const draft = name === undefined ? undefined : loadDraft(this.#connection, id);
      if (draft) storeDraft(this.#connection, id, { ...draft, name });
    });
  }

  duplicate(id: string, chosenName?: string): ScenarioSummary {
    return this.#connection.write(() => {
      const { scenario, draft, tags, notes } = this.get(id);
      const name = chosenName ?? this.#variantName(scenario.name);
      const copy = this.create({ ...scenario, name }, { tags, notes, variantOf: id });
      if (draft) storeDraft(this.#connection, copy.id, { ...draft, name });
      return this.#announce(copy.id);
    });
  }

  #edit(id: string, revision: number, change: () => void): ScenarioSummary {
    return this.#connection.write(() => {
      requireRevision(scenarioRow(this.#connection, id), revision);
      change();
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

  #storeContent(scenario: Scenario): Values {
    return {
      name: scenario.name,
      snapshotId: storeSnapshot(this.#connection, packSnapshot(scenario)),
      currency: scenario.currency,
      size: JSON.stringify(sizeOf(scenario)),
    };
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

function requireRevision(row: ScenarioRow, revision: number): void {
  if (row.revision === revision) return;
  throw new PlannerError(
    'conflict',
    `"${row.name}" has been changed in another window since you opened it, so your edit was not ` +
      'saved over that change. Reload it, or keep your edit as a variant.',
  );
}
