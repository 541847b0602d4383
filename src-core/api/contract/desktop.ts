import type { MenuCommand } from './menu.ts';
import type { FileContents } from './define.ts';

/** The global under which the preload exposes its `Transport`. */
export const BRIDGE_NAME = 'carshareDesktop';

/** Carries encoded messages between the page and its host, in order. */
export interface Transport {
  send(message: Uint8Array<ArrayBuffer>): void;
  listen(receive: (message: Uint8Array) => void): void;
}

export interface OpenFilesRequest {
  title?: string;
  /** Without dots, such as `['csv', 'xlsx']`. Any file may be chosen where it is left out. */
  extensions?: string[];
  multiple?: boolean;
}

/** What the desktop shell answers itself, beside the core's calls. */
export interface DesktopCalls {
  'desktop.openFiles'(request: OpenFilesRequest): FileContents[];
  'desktop.saveFile'(file: FileContents): boolean;
  /** The files that the system has asked the app to open, each handed over once. */
  'desktop.takeOpenedFiles'(): FileContents[];
  /** From now on, this page is asked before its window closes. */
  'desktop.guardClose'(): void;
  'desktop.answerClose'(mayClose: boolean): void;
}

export interface DesktopEvents {
  'desktop.command': MenuCommand;
  'desktop.filesOpened': undefined;
  'desktop.closeRequested': undefined;
}
