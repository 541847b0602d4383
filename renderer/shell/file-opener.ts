import { useRouter } from 'vue-router';
import type { FileContents } from '../../src-core/api/contract/index.ts';
import { useNewScenarios } from '../library/new-scenarios.ts';
import { useExtracts, useIncomingFiles } from '../ui/incoming-files.ts';
import { useToasts } from '../ui/toasts.ts';
import { isExtract, isPlannerDocument } from './file-kind.ts';

type Files = FileContents[] | Promise<FileContents[]>;

function kindOf(file: FileContents): 'documents' | 'maps' | 'data' {
  if (isExtract(file)) return 'maps';
  return isPlannerDocument(file) ? 'documents' : 'data';
}

/** Sends files from outside the window to where they belong. */
export function useFileOpener(): (files: Files) => Promise<void> {
  const router = useRouter();
  const scenarios = useNewScenarios();
  const incoming = useIncomingFiles();
  const extracts = useExtracts();
  const toasts = useToasts();

  /** An extract goes to the scenario that is open, and else begins a new one. */
  async function openExtract([extract, ...others]: FileContents[]): Promise<void> {
    if (others.length > 0) toasts.warning(`A scenario has one map. It is ${extract.name}.`);
    if (!router.currentRoute.value.path.startsWith('/scenarios/')) await scenarios.addBlank();
    extracts.offered = extract;
  }

  return async (files) => {
    try {
      const { documents = [], maps, data } = Object.groupBy(await files, kindOf);
      await scenarios.addFiles(documents);
      if (maps && data) toasts.hint('Drop the extract on the scenario once it is imported.');
      else if (maps) await openExtract(maps);
      if (!data) return;
      await router.push('/import');
      if (router.currentRoute.value.path === '/import') incoming.offer(data);
    } catch (error) {
      toasts.failure(error);
    }
  };
}
