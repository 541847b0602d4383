import type { OpenFilesRequest } from '../../src-core/api/contract/desktop.ts';
import type { FileContents } from '../../src-core/api/contract/define.ts';
import type { MenuCommand } from '../../src-core/api/contract/menu.ts';
import type { Client } from './client.ts';

type Dispose = () => void;

/** All that differs between the desktop shell and a browser. */
export interface Host {
  kind: 'desktop' | 'browser';
  client: Client;
  /** No files where the user cancels. */
  openFiles(request?: OpenFilesRequest): Promise<FileContents[]>;
  /** False where the user cancels. A browser downloads the file, and cannot tell. */
  saveFile(file: FileContents): Promise<boolean>;
  onMenuCommand(listener: (command: MenuCommand) => void): Dispose;
  /** Files opened from outside the window: "Open with", the dock, a second start. */
  onFilesOpened(listener: (files: FileContents[]) => void): Dispose;
  /** The desktop window stays open until `mayClose` resolves, and for good if it gives false. */
  onBeforeClose(mayClose: () => Promise<boolean>): Dispose;
}
