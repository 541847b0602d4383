import type { BrowserWindow, Dialog } from 'electron';

export interface CloseGuard {
  /** The page wants to be asked before the window closes. */
  engage(): void;
  answer(mayClose: boolean): void;
}

/** Lets the page save its last edit before the window closes, without ever trapping the user. */
export function createCloseGuard(
  dialog: Dialog,
  window: BrowserWindow,
  askPage: () => void,
): CloseGuard {
  let state: 'off' | 'engaged' | 'asked' = 'off';

  async function askUser(): Promise<void> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Your latest changes may not have been saved.',
      buttons: ['Keep open', 'Close anyway'],
      defaultId: 0,
      cancelId: 0,
    });
    if (response === 1 && !window.isDestroyed()) window.destroy();
  }

  window.on('close', (event) => {
    if (state === 'off') return;
    event.preventDefault();
    if (state === 'asked') {
      void askUser();
    } else {
      state = 'asked';
      askPage();
    }
  });

  // A page that has gone can no longer answer.
  window.webContents.on('did-navigate', () => (state = 'off'));
  window.webContents.on('render-process-gone', () => (state = 'off'));
  // A beforeunload handler blocks a close in silence, and by then the page has had its say.
  window.webContents.on('will-prevent-unload', (event) => event.preventDefault());

  return {
    engage() {
      if (state === 'off') state = 'engaged';
    },
    answer(mayClose) {
      if (state !== 'asked') return;
      state = mayClose ? 'off' : 'engaged';
      if (mayClose) window.close();
    },
  };
}
