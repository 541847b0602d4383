import { join } from 'node:path';
import type { BrowserWindow, Rectangle } from 'electron';
import { clamp } from '../src-core/model/numbers.ts';
import type { ElectronParts } from './electron-parts.ts';
import { confinePage } from './page.ts';
import type { Preferences } from './preferences.ts';

const FIRST_SIZE = { width: 1440, height: 900 };
const LEAST_SIZE = { minWidth: 1024, minHeight: 600 };

/** The display that the window was last on may be gone, or smaller now. */
function fitInto(bounds: Rectangle, area: Rectangle): Rectangle {
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  return {
    x: clamp(bounds.x, area.x, area.x + area.width - width),
    y: clamp(bounds.y, area.y, area.y + area.height - height),
    width,
    height,
  };
}

function startingBounds(screen: ElectronParts['screen'], last?: Rectangle): Rectangle {
  if (last) return fitInto(last, screen.getDisplayMatching(last).workArea);
  const area = screen.getPrimaryDisplay().workArea;
  const x = Math.round(area.x + (area.width - FIRST_SIZE.width) / 2);
  const y = Math.round(area.y + (area.height - FIRST_SIZE.height) / 2);
  return fitInto({ x, y, ...FIRST_SIZE }, area);
}

/** The app's one window, as it was left. It shows itself once its page has been drawn. */
export function createWindow(electron: ElectronParts, preferences: Preferences): BrowserWindow {
  const { bounds, isMaximized } = preferences.get();
  const window = new electron.BrowserWindow({
    ...startingBounds(electron.screen, bounds),
    ...LEAST_SIZE,
    title: electron.app.name,
    icon: join(import.meta.dirname, 'icon.png'),
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  confinePage(window.webContents);

  function reveal(): void {
    if (window.isVisible()) return;
    if (isMaximized) window.maximize();
    window.show();
  }
  window.once('ready-to-show', reveal);
  // Some Linux desktops never draw a hidden window, and so never call it ready.
  window.webContents.once('did-finish-load', reveal);

  window.on('close', () => {
    preferences.update({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() });
  });
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}
