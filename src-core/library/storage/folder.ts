import { join, resolve } from 'node:path';
import { BackupFolder } from './backup-folder.ts';
import { Presence } from './presence.ts';

/** Where a library lies, and what this release knows of its format. */
export interface LibraryFolder {
  directory: string;
  path: string;
  migrations: readonly string[];
  presence: Presence;
  backups: BackupFolder;
}

export function libraryFolder(location: string, migrations: readonly string[]): LibraryFolder {
  const directory = resolve(location);
  const presence = new Presence(directory);
  const backups = new BackupFolder(directory, presence);
  return { directory, path: join(directory, 'library.sqlite'), migrations, presence, backups };
}
