import type * as electron from 'electron';

/** The parts of Electron that the shell uses. They are passed in, so that tests need no binary. */
export type ElectronParts = Pick<
  typeof electron,
  'app' | 'BrowserWindow' | 'dialog' | 'Menu' | 'protocol' | 'screen' | 'session'
>;
