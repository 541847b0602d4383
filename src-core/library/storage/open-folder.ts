import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { toPlainError } from '../../model/errors.ts';
import type { LibraryState } from '../records/status.ts';
import { describeFault, describeNewer, faultOf } from './faults.ts';
import type { LibraryFolder } from './folder.ts';
import { openDatabase } from './open-database.ts';
import { createLibraryFile, inspect, journalPaths, migrate, schemaVersion } from './schema.ts';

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

/** A new library takes its name only once it is whole, so an empty file there is always damage. */
function createIfMissing({ path, migrations, presence }: LibraryFolder): void {
  if (existsSync(path)) return;
  const scratch = presence.scratchPath();
  createLibraryFile(scratch, migrations);
  for (const journal of journalPaths(path)) rmSync(journal, { force: true });
  renameSync(scratch, path);
}

/** Why this process cannot write to the library, if it cannot. */
function enterForWriting(folder: LibraryFolder): string | undefined {
  const { directory, path, presence } = folder;
  try {
    mkdirSync(directory, { recursive: true });
    accessSync(directory, constants.W_OK);
    presence.join();
    presence.behindGate(() => createIfMissing(folder));
    accessSync(path, constants.W_OK);
    return undefined;
  } catch (error) {
    const isInTheWay = (error as NodeJS.ErrnoException).code === 'EEXIST';
    if (isInTheWay) return `${directory} is a file, and a library needs a folder.`;
    return describe(error, path);
  }
}

function prepare(database: Database, folder: LibraryFolder, obstacle?: string): Verdict {
  const { path, migrations, backups } = folder;
  switch (inspect(database, migrations.length)) {
    case 'newer': {
      const message = describeNewer(path, schemaVersion(database), migrations.length);
      return { state: 'newer', message };
    }
    case 'foreign':
    case 'damaged':
      return damaged(path);
    case 'current':
      return obstacle ? { state: 'read-only', message: obstacle } : { state: 'ready' };
    case 'older':
      if (obstacle) return { state: 'unavailable', message: obstacle };
      backups.add(database, 'before-migration');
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
