import type { AutomaticBackup } from '../../src-core/api/contract/index.ts';
import { call, openFiles, saveFile } from '../api/index.ts';
import { useConfirm } from '../ui/confirm.ts';
import { formatMoment } from '../ui/moment.ts';
import { useToasts } from '../ui/toasts.ts';
import { useUnsavedWork } from '../ui/unsaved-work.ts';

export interface Backups {
  backUp(): Promise<void>;
  restoreFromFile(): Promise<void>;
  restoreAutomatic(backup: AutomaticBackup): Promise<void>;
  startEmpty(): Promise<void>;
}

export function useBackups(): Backups {
  const confirm = useConfirm();
  const toasts = useToasts();
  const work = useUnsavedWork();

  async function restore(source: string, replace: () => Promise<unknown>): Promise<void> {
    const agreed = await confirm.ask({
      title: 'Replace the library?',
      text: `Every scenario and run is replaced by those in ${source}. The library as it is now is kept in the backups folder.`,
      action: 'Restore',
    });
    if (!agreed) return;
    await work.settle();
    await replace();
    toasts.success('The library is restored.');
  }

  return {
    async backUp() {
      await work.settle();
      const file = await call('library.backUp');
      if (await saveFile(file)) toasts.success('The library is backed up.');
    },
    async restoreFromFile() {
      const [file] = await openFiles({ title: 'Restore the library from a backup' });
      if (file) await restore(file.name, () => call('library.restore', { file }));
    },
    async restoreAutomatic({ name, createdAt }) {
      const source = `the automatic backup (${formatMoment(createdAt)})`;
      await restore(source, () => call('library.restoreBackup', { name }));
    },
    async startEmpty() {
      const agreed = await confirm.ask({
        title: 'Start an empty library?',
        text: 'The present library file is set aside unchanged, and a new one takes its place.',
        action: 'Start empty',
      });
      if (agreed) await call('library.startEmpty');
    },
  };
}
