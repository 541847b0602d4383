import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import type { BrowserWindow, Dialog, FileFilter } from 'electron';
import type { FileContents } from '../src-core/api/contract/define.ts';
import type { OpenFilesRequest } from '../src-core/api/contract/desktop.ts';
import { assertFitsMessage, MAX_MESSAGE_BYTES } from '../src-core/api/contract/wire.ts';
import { checkFileSize, unreadableFile } from '../src-core/files/input-file.ts';
import { writeFileAtomically } from '../src-core/files/write-atomically.ts';
import type { Preferences } from './preferences.ts';

const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

export interface FileDialogs {
  open(request: OpenFilesRequest): Promise<FileContents[]>;
  save(file: FileContents): Promise<boolean>;
}

/** The page gets names and contents, and never a path. */
export async function readFiles(paths: string[]): Promise<FileContents[]> {
  const files: FileContents[] = [];
  let total = 0;
  for (const path of paths) {
    try {
      const { size } = await stat(path);
      checkFileSize(path, size, MAX_MESSAGE_BYTES);
      total += size;
      assertFitsMessage(total);
      files.push({ name: basename(path), bytes: await readFile(path) });
    } catch (error) {
      throw unreadableFile(path, error);
    }
  }
  return files;
}

function filtersFor(extensions: string[]): FileFilter[] {
  if (extensions.length === 0) return [ALL_FILES];
  const name = extensions.length === 1 ? `${extensions[0].toUpperCase()} files` : 'Supported files';
  return [{ name, extensions }, ALL_FILES];
}

export function createFileDialogs(
  dialog: Dialog,
  window: BrowserWindow,
  preferences: Preferences,
): FileDialogs {
  return {
    async open({ title, extensions = [], multiple }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: preferences.get().folder,
        filters: filtersFor(extensions),
        properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      });
      if (canceled || filePaths.length === 0) return [];
      preferences.update({ folder: dirname(filePaths[0]) });
      return readFiles(filePaths);
    },

    async save({ name, bytes }) {
      // The name may come from a user's text, and must neither leave the folder nor be refused.
      const safeName = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');
      const extension = extname(safeName).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(preferences.get().folder ?? '', safeName),
        filters: filtersFor(extension ? [extension] : []),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled || !filePath) return false;
      preferences.update({ folder: dirname(filePath) });
      await writeFileAtomically(filePath, bytes);
      return true;
    },
  };
}
