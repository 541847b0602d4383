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

export const EXTRACT_ENDINGS = ['pbf', 'osm'];

/** An OpenStreetMap extract on its way to the editor, and the last one that it used. */
export const useExtracts = defineStore('extracts', () => {
  const offered = shallowRef<FileContents>();
  /** Kept so that the roads can be measured again without asking for the file. */
  const used = shallowRef<{ scenarioId: string; file: FileContents }>();

  function take(): FileContents | undefined {
    const taken = offered.value;
    offered.value = undefined;
    return taken;
  }

  return { offered, used, take };
});
