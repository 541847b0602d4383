import { DateTime } from 'luxon';
import type { libraryCalls } from '../contract/library.ts';
import type { CoreContext, Handlers } from './context.ts';

export function createLibraryHandlers({ library }: CoreContext): Handlers<typeof libraryCalls> {
  return {
    'library.status': () => library.status(),
    'library.reopen': () => {
      library.reopen();
      return library.status();
    },
    'library.backUp': () => ({
      name: `Carshare Planner library ${DateTime.now().toISODate()}.sqlite`,
      bytes: library.backups.serialize(),
    }),
    'library.listBackups': () => library.backups.list(),
    'library.restore': ({ file }) => {
      library.backups.restore(file.name, file.bytes);
      return library.status();
    },
    'library.restoreBackup': ({ name }) => {
      library.backups.restoreAutomatic(name);
      return library.status();
    },
    'library.startEmpty': () => {
      library.backups.startEmpty();
      return library.status();
    },
  };
}
