import { resolve } from 'node:path';
import type { App, Dialog } from 'electron';
import type { FileContents } from '../src-core/api/contract/define.ts';
import { toPlainError } from '../src-core/model/errors.ts';
import { readFiles } from './files.ts';

/** Files that the system asked the app to open. They wait until the page takes them. */
export interface OpenedFiles {
  add(paths: string[]): void;
  take(): Promise<FileContents[]>;
  onAdded(listener: () => void): void;
}

export function filesInArguments(app: App, argv: string[]): string[] {
  const words = argv.filter((word) => !word.startsWith('-'));
  // Before the files stand the program and, unless it is packaged, the app's folder.
  return words.slice(app.isPackaged ? 1 : 2).map((word) => resolve(word));
}

export function createOpenedFiles(dialog: Dialog): OpenedFiles {
  const waiting: string[] = [];
  let announce: (() => void) | undefined;
  return {
    add(paths) {
      waiting.push(...paths);
      if (paths.length > 0) announce?.();
    },
    async take() {
      try {
        return await readFiles(waiting.splice(0));
      } catch (error) {
        // The user asked the system and not the page, so the system answers.
        dialog.showErrorBox('The file cannot be opened', toPlainError(error).message);
        return [];
      }
    },
    onAdded(listener) {
      announce = listener;
    },
  };
}
