import Sqlite, { type Database } from 'better-sqlite3';

/** How long to wait for another process to finish its write. */
const BUSY_TIMEOUT_MS = 10_000;

/**
 * SQLite's rollback journal is kept in preference to WAL: the library stays one file, which also
 * works on a network drive and can be read in a read-only folder.
 */
export function openDatabase(path: string, { readonly = false } = {}): Database {
  const database = new Sqlite(path, { readonly, timeout: BUSY_TIMEOUT_MS });
  try {
    // A commit is on the disk, folder entry included, before it is acknowledged.
    database.pragma('synchronous = EXTRA');
    database.pragma('foreign_keys = ON');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
