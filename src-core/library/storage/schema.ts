import type { Database } from 'better-sqlite3';
import { openDatabase } from './open-database.ts';

/** "CSPL" in the file's header, which tells a library from any other SQLite database. */
const APPLICATION_ID = 0x4353504c;

export type Finding = 'current' | 'older' | 'newer' | 'foreign' | 'damaged';

/** These files belong to their database: SQLite would apply one to any other that took its name. */
export function journalPaths(path: string): string[] {
  return ['-journal', '-wal', '-shm'].map((suffix) => path + suffix);
}

export function schemaVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** What an open file is, found without writing to it. SQLite throws if it cannot read it at all. */
export function inspect(database: Database, latestVersion: number): Finding {
  return database.transaction((): Finding => {
    if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) return 'foreign';
    const version = schemaVersion(database);
    if (version > latestVersion) return 'newer';
    const isIntact = version > 0 && database.pragma('quick_check(1)', { simple: true }) === 'ok';
    if (!isIntact) return 'damaged';
    return version < latestVersion ? 'older' : 'current';
  })();
}

/** Applies every missing migration, or none of them. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const applyMissing = database.transaction(() => {
    // Read under the lock, since another process may have been first.
    const version = schemaVersion(database);
    if (version >= migrations.length) return;
    for (const migration of migrations.slice(version)) database.exec(migration);
    database.pragma(`user_version = ${migrations.length}`);
  });
  applyMissing.immediate();
}

export function createLibraryFile(path: string, migrations: readonly string[]): void {
  const database = openDatabase(path);
  try {
    // Only a new file can take this setting, which makes it shrink when runs are deleted.
    database.pragma('auto_vacuum = FULL');
    database.transaction(() => {
      database.pragma(`application_id = ${APPLICATION_ID}`);
      migrate(database, migrations);
    })();
  } finally {
    database.close();
  }
}
