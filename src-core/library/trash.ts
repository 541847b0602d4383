import { badInput } from '../model/errors.ts';
import { announceScenario } from './announce.ts';
import { scenarioRow } from './scenario-rows.ts';
import { dropUnusedSnapshots } from './snapshots.ts';
import { stopRuns } from './stop-runs.ts';
import type { Connection } from './storage/connection.ts';

/** The only way out of the library for a scenario. Its runs and experiments follow it. */
export class Trash {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  put(ids: string[]): void {
    this.#connection.write(() => {
      for (const id of ids) {
        this.#mark(id, new Date().toISOString());
        const runIds = this.#connection.ids('SELECT id FROM runs WHERE scenario_id = :id', { id });
        stopRuns(this.#connection, runIds);
      }
    });
  }

  restore(ids: string[]): void {
    this.#connection.write(() => {
      for (const id of ids) this.#mark(id, null);
    });
  }

  purge(ids: string[]): void {
    this.#connection.write(() => {
      for (const id of new Set(ids)) {
        const { name, trashed_at } = scenarioRow(this.#connection, id);
        if (trashed_at === null) {
          throw badInput(`"${name}" is not in the trash. Move it there before deleting it.`);
        }
        announceScenario(this.#connection, id);
        this.#connection.run('DELETE FROM scenarios WHERE id = :id', { id });
      }
      dropUnusedSnapshots(this.#connection);
    });
  }

  #mark(scenarioId: string, trashedAt: string | null): void {
    const { id } = scenarioRow(this.#connection, scenarioId);
    this.#connection.run('UPDATE scenarios SET trashed_at = :trashedAt WHERE id = :id', {
      id,
      trashedAt,
    });
    announceScenario(this.#connection, id);
  }
}
