import Sqlite from 'better-sqlite3';
import { faultOf } from './faults.ts';

/**
 * Locks a file until the returned function is called, or the process ends in whatever way. Node has
 * no file locks of its own, so this borrows SQLite's, on a database that stays empty.
 */
export function lockFile(path: string, timeoutMs: number): () => void {
  const database = new Sqlite(path, { timeout: timeoutMs });
  try {
    database.pragma('journal_mode = MEMORY');
    database.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    database.close();
    throw error;
  }
  return () => void database.close();
}

export function isLocked(path: string): boolean {
  let database;
  try {
    database = new Sqlite(path, { readonly: true, timeout: 0 });
    database.pragma('user_version');
    return false;
  } catch (error) {
    return faultOf(error) === 'busy';
  } finally {
    database?.close();
  }
}
