import type { Database } from 'better-sqlite3';

/** "CSPL" in the file's header, which tells a library from any other SQLite database. */
const APPLICATION_ID = 0x4353504c;

export type Finding =
  | { kind: 'empty' | 'older' | 'current' }
  | { kind: 'newer'; version: number }
  | { kind: 'foreign' }
  | { kind: 'damaged' };

export function schemaVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** What an open file is, found without writing to it. SQLite throws if it cannot read it at all. */
export function inspect(database: Database, latestVersion: number): Finding {
  return database.transaction((): Finding => {
    const version = schemaVersion(database);
    const applicationId = database.pragma('application_id', { simple: true });
    if (applicationId !== APPLICATION_ID) {
      const hasTables = database.prepare('SELECT 1 FROM sqlite_schema').get() !== undefined;
      return { kind: hasTables || applicationId !== 0 || version !== 0 ? 'foreign' : 'empty' };
    }
    if (version > latestVersion) return { kind: 'newer', version };
    const isIntact = version > 0 && database.pragma('quick_check(1)', { simple: true }) === 'ok';
    if (!isIntact) return { kind: 'damaged' };
    return { kind: version < latestVersion ? 'older' : 'current' };
  })();
}

/** Applies every missing migration, or none of them. */
export function migrate(database: Database, migrations: readonly string[]): void {
  // Only a new file can take this setting, which makes it shrink when runs are deleted.
  if (schemaVersion(database) === 0) database.pragma('auto_vacuum = FULL');
  const applyMissing = database.transaction(() => {
    // Read again under the lock: another process may have been first.
    const version = schemaVersion(database);
    if (version >= migrations.length) return;
    for (const migration of migrations.slice(version)) database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  applyMissing.immediate();
}
