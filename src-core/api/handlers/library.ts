import { DateTime } from 'luxon';
import type { libraryCalls } from '../contract/library.ts';
import { MAX_MESSAGE_BYTES } from '../contract/wire.ts';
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
      bytes: library.backups.serialize(MAX_MESSAGE_BYTES),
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
