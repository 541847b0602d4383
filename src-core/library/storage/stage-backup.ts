import type { Database } from 'better-sqlite3';
import { badInput } from '../../model/errors.ts';
import { faultOf } from './faults.ts';
import { openDatabase } from './open-database.ts';
import { inspect, migrate } from './schema.ts';

export interface Staging {
  /** A copy of the backup, which may be changed. */
  path: string;
  /** What the user knows it as. */
  name: string;
  migrations: readonly string[];
  /** No editor holds a revision above this. */
  highestRevision: number;
}

function refusal(name: string, cause: string): Error {
  return badInput(`${name} ${cause}. The library was left as it is.`);
}

const NOT_A_BACKUP = 'is not a backup of a Carshare Planner library';
const DAMAGED = 'is damaged or incomplete, and cannot be restored';

function check(database: Database, { name, migrations }: Staging): void {
  const finding = inspect(database, migrations.length);
  if (finding === 'foreign') throw refusal(name, NOT_A_BACKUP);
  if (finding === 'newer') {
    throw refusal(name, 'was written by a newer release. Update Carshare Planner to restore it');
  }
  const isIntact =
    finding !== 'damaged' &&
    database.pragma('integrity_check(1)', { simple: true }) === 'ok' &&
    database.pragma('foreign_key_check', { simple: true }) === undefined;
  if (!isIntact) throw refusal(name, DAMAGED);
}

/** Checks a backup through and makes it fit to take the library's place, or refuses it. */
export function stageBackup(staging: Staging): void {
  let database: Database | undefined;
  try {
    database = openDatabase(staging.path);
    check(database, staging);
    migrate(database, staging.migrations);
    // What was being solved when the backup was made is nobody's now.
    database.exec(`UPDATE runs SET owner = NULL WHERE state IN ('queued', 'running')`);
    // An editor that is still open must meet a conflict, not a revision that happens to match.
    database.prepare('UPDATE scenarios SET revision = revision + ?').run(staging.highestRevision);
  } catch (error) {
    if (faultOf(error) !== 'damaged') throw error;
    const isDatabase = (error as { code: string }).code !== 'SQLITE_NOTADB';
    throw refusal(staging.name, isDatabase ? DAMAGED : NOT_A_BACKUP);
  } finally {
    database?.close();
  }
}
