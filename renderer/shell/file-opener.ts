import { useRouter } from 'vue-router';
import type { FileContents } from '../../src-core/api/contract/index.ts';
import { useNewScenarios } from '../library/new-scenarios.ts';
import { useIncomingFiles } from '../ui/incoming-files.ts';
import { useToasts } from '../ui/toasts.ts';
import { isPlannerDocument } from './file-kind.ts';

type Files = FileContents[] | Promise<FileContents[]>;

/** Sends files from outside the window to where they belong. */
export function useFileOpener(): (files: Files) => Promise<void> {
  const router = useRouter();
  const scenarios = useNewScenarios();
  const incoming = useIncomingFiles();
  const toasts = useToasts();

  return async (files) => {
    try {
      const { documents = [], data } = Object.groupBy(await files, (file) =>
        isPlannerDocument(file) ? 'documents' : 'data',
      );
      await scenarios.addFiles(documents);
      if (!data) return;
      await router.push('/import');
      if (router.currentRoute.value.path === '/import') incoming.offer(data);
    } catch (error) {
      toasts.failure(error);
    }
  };
}
