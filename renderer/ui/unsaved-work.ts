import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export interface Saver {
  isDirty: () => boolean;
  /** Resolves to whether everything is now stored. */
  flush: () => Promise<boolean>;
}

/** Lets any part of the window wait for the editor's autosave without knowing the editor. */
export const useUnsavedWork = defineStore('unsaved-work', () => {
  const saver = shallowRef<Saver>();

  function register(next: Saver): () => void {
    saver.value = next;
    return () => {
      if (saver.value === next) saver.value = undefined;
    };
  }

  function isDirty(): boolean {
    return saver.value?.isDirty() ?? false;
  }

  /** False where saving failed. The editor then shows why, and the caller should stop. */
  async function settle(): Promise<boolean> {
    return saver.value?.flush() ?? true;
  }

  return { register, isDirty, settle };
});
