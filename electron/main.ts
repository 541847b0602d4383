import { app, BrowserWindow, dialog, Menu, protocol, screen, session } from 'electron';
import { createCore } from '../src-core/api/core.ts';
import { RENDERER_DIRECTORY } from '../src-core/hosts/locations.ts';
import { startShell } from './shell.ts';

// Not awaited: Electron becomes ready only after this module has finished.
void startShell(
  { app, BrowserWindow, dialog, Menu, protocol, screen, session },
  { process, createCore, rendererDirectory: RENDERER_DIRECTORY },
);
