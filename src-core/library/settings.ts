import type { Connection } from './storage/connection.ts';

/** Small JSON values by key, such as the theme or a remembered column mapping. */
export class SettingStore {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Null where it is not set. A window needs its theme even to say that the library is damaged. */
  get(key: string): unknown {
    try {
      const sql = 'SELECT value FROM settings WHERE key = :key';
      const row = this.#connection.get<{ value: string }>(sql, { key });
      return row ? JSON.parse(row.value) : null;
    } catch (error) {
      if (this.#connection.status.state === 'ready') throw error;
      return null;
    }
  }

  /** Null removes the key. */
  set(key: string, value: unknown): void {
    if (value === null) {
      this.#connection.run('DELETE FROM settings WHERE key = :key', { key });
      return;
    }
    this.#connection.run('INSERT OR REPLACE INTO settings (key, value) VALUES (:key, :value)', {
      key,
      value: JSON.stringify(value),
    });
  }
}
