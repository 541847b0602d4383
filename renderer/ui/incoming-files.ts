import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { FileContents } from '../../src-core/api/contract/index.ts';

/** Files that were dropped on the window, waiting for the import to take them. */
export const useIncomingFiles = defineStore('incoming-files', () => {
  const files = shallowRef<FileContents[]>([]);

  function offer(more: FileContents[]): void {
    files.value = [...files.value, ...more];
  }

  function take(): FileContents[] {
    const taken = files.value;
    if (taken.length > 0) files.value = [];
    return taken;
  }

  return { files, offer, take };
});
