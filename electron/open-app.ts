import { join } from 'node:path';
import type { BrowserWindow } from 'electron';
import type { DesktopEvents } from '../src-core/api/contract/desktop.ts';
import { encodeEvent } from '../src-core/hosts/answer-call.ts';
import type { CoreLink } from '../src-core/hosts/core-link.ts';
import { answerPage, sendToPage } from './bridge.ts';
import { createCloseGuard } from './close-guard.ts';
import { withDesktopCalls } from './desktop-calls.ts';
import type { ElectronParts } from './electron-parts.ts';
import { createFileDialogs } from './files.ts';
import { applicationMenu, textMenu } from './menu.ts';
import type { OpenedFiles } from './opened-files.ts';
import { openPreferences } from './preferences.ts';
import { createWindow } from './window.ts';

/** The core lives in this process, so its library and its runs survive the page. */
function offerReloadAfterCrash({ dialog }: ElectronParts, window: BrowserWindow): void {
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: reason === 'oom' ? 'The window ran out of memory.' : 'The window has stopped.',
      detail: 'Your library is safe, and runs are continuing.',
      buttons: ['Reload', 'Quit'],
      cancelId: 0,
    });
    if (window.isDestroyed()) return;
    if (response === 0) window.webContents.reload();
    else window.close();
  });
}

/** Makes the window, and joins it to the core, the menus and the dialogs. */
export function openApp(
  electron: ElectronParts,
  core: CoreLink,
  openedFiles: OpenedFiles,
  platform: NodeJS.Platform,
): BrowserWindow {
  const { app, dialog, Menu } = electron;
  const preferences = openPreferences(join(app.getPath('userData'), 'window.json'));
  const window = createWindow(electron, preferences);
  const page = window.webContents;

  function emit<Name extends keyof DesktopEvents>(name: Name, payload?: DesktopEvents[Name]): void {
    sendToPage(page, encodeEvent({ name, payload }));
  }

  const dialogs = createFileDialogs(dialog, window, preferences);
  const closeGuard = createCloseGuard(dialog, window, () => emit('desktop.closeRequested'));
  answerPage(page, withDesktopCalls(core, { dialogs, openedFiles, closeGuard }));
  core.subscribe((event) => sendToPage(page, event));
  openedFiles.onAdded(() => emit('desktop.filesOpened'));

  const menu = applicationMenu(platform, (command) => emit('desktop.command', command));
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
  page.on('context-menu', (_event, target) => {
    const items = textMenu(target);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  offerReloadAfterCrash(electron, window);
  return window;
}
