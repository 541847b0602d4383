import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { toPlainError } from '../../model/errors.ts';
import type { LibraryState } from '../records/status.ts';
import { describeFault, describeNewer, faultOf } from './faults.ts';
import type { LibraryFolder } from './folder.ts';
import { openDatabase } from './open-database.ts';
import { inspect, migrate, schemaVersion } from './schema.ts';

export interface Verdict {
  state: LibraryState;
  message?: string;
}

export interface Opening extends Verdict {
  /** Absent where nothing can be read. */
  database?: Database;
}

function describe(error: unknown, path: string): string {
  const fault = faultOf(error);
  if (fault) return describeFault(fault, path);
  return `The library ${path} could not be opened: ${toPlainError(error).message}`;
}

function damaged(path: string): Verdict {
  return { state: 'damaged', message: describeFault('damaged', path) };
}

/** Why this process cannot write to the library, if it cannot. */
function enterForWriting({ directory, path, presence }: LibraryFolder): string | undefined {
  try {
    mkdirSync(directory, { recursive: true });
    accessSync(directory, constants.W_OK);
    if (existsSync(path)) accessSync(path, constants.W_OK);
    presence.join();
    return undefined;
  } catch (error) {
    const isInTheWay = (error as NodeJS.ErrnoException).code === 'EEXIST';
    if (isInTheWay) return `${directory} is a file, and a library needs a folder.`;
    return describe(error, path);
  }
}

function prepare(database: Database, folder: LibraryFolder, obstacle?: string): Verdict {
  const { path, migrations, backups } = folder;
  const finding = inspect(database, migrations.length);
  switch (finding.kind) {
    case 'newer':
      return { state: 'newer', message: describeNewer(path, finding.version, migrations.length) };
    case 'foreign':
    case 'damaged':
      return damaged(path);
    case 'current':
      return obstacle ? { state: 'read-only', message: obstacle } : { state: 'ready' };
    case 'older':
    case 'empty':
      if (obstacle) return { state: 'unavailable', message: obstacle };
      if (finding.kind === 'older') backups.add(database, 'before-migration');
      migrate(database, migrations);
      return { state: 'ready' };
  }
}

/** Opens, checks and migrates a library. It never throws: the app must start, to say what is wrong. */
export function openFolder(folder: LibraryFolder): Opening {
  const { path, migrations } = folder;
  const obstacle = enterForWriting(folder);
  if (obstacle && !existsSync(path)) return { state: 'unavailable', message: obstacle };

  let database: Database | undefined;
  try {
    // SQLite would take a file of one byte for an empty one, and write over it.
    if (statSync(path, { throwIfNoEntry: false })?.size === 1) return damaged(path);
    database = openDatabase(path, { readonly: obstacle !== undefined });
    const verdict = prepare(database, folder, obstacle);
    if (schemaVersion(database) === migrations.length) return { ...verdict, database };
    database.close();
    return verdict;
  } catch (error) {
    database?.close();
    if (faultOf(error) === 'damaged') return damaged(path);
    return { state: 'unavailable', message: describe(error, path) };
  }
}
