import { app, BrowserWindow, dialog, Menu, protocol, screen, session } from 'electron';
import { startCoreThread } from '../src-core/hosts/core-thread.ts';
import { RENDERER_DIRECTORY } from '../src-core/hosts/locations.ts';
import { startShell } from './shell.ts';

// Not awaited: Electron becomes ready only after this module has finished.
void startShell(
  { app, BrowserWindow, dialog, Menu, protocol, screen, session },
  { process, startCore: startCoreThread, rendererDirectory: RENDERER_DIRECTORY },
);
