import { EventEmitter } from 'node:events';
import { vi } from 'vitest';
import { CHANNEL } from '../../electron/channel.ts';

const WORK_AREA = { x: 0, y: 0, width: 1920, height: 1040 };

/** Emits as Electron does, and tells whether a listener prevented the default. */
export function emitPreventable(emitter, name, details = {}, ...args) {
  let isPrevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (isPrevented = true) }, ...args);
  return isPrevented;
}

class WebContents extends EventEmitter {
  ipc = new EventEmitter();
  renderer = new EventEmitter();
  url = '';
  destroyed = false;
  setWindowOpenHandler = vi.fn();
  reload = vi.fn();
  isDestroyed = () => this.destroyed;
  isCrashed = () => false;

  send(channel, message) {
    if (this.destroyed) throw new TypeError('Object has been destroyed');
    const copy = structuredClone(message);
    setImmediate(() => this.renderer.emit(channel, {}, copy));
  }

  /** What the preload of this page sees. */
  ipcRenderer(senderFrame = { url: this.url }) {
    return {
      send: (channel, message) => this.ipc.emit(channel, { senderFrame }, structuredClone(message)),
      on: (channel, listener) => this.renderer.on(channel, listener),
    };
  }

  /** What the page sees. */
  bridge(senderFrame) {
    const { send, on } = this.ipcRenderer(senderFrame);
    return {
      send: (message) => send(CHANNEL, message),
      listen: (receive) => on(CHANNEL, (_event, message) => receive(message)),
    };
  }
}

function fakeWindowClass(app, windows) {
  return class extends EventEmitter {
    webContents = new WebContents();
    state = { visible: false, maximized: false, minimized: false, focused: false };

    constructor(options) {
      super();
      if (!app.isReady()) throw new Error('Cannot create BrowserWindow before app is ready');
      const { x, y, width, height } = options;
      Object.assign(this, { options, bounds: { x, y, width, height } });
      windows.push(this);
    }

    getNormalBounds = () => this.bounds;
    isDestroyed = () => this.webContents.destroyed;
    isVisible = () => this.state.visible;
    isMaximized = () => this.state.maximized;
    isMinimized = () => this.state.minimized;
    show = () => (this.state.visible = true);
    maximize = () => (this.state.maximized = true);
    restore = () => (this.state.minimized = false);
    focus = () => (this.state.focused = true);

    async loadURL(url) {
      this.webContents.url = url;
      this.webContents.emit('did-navigate');
      this.emit('ready-to-show');
      this.webContents.emit('did-finish-load');
    }

    close() {
      if (!emitPreventable(this, 'close')) this.destroy();
    }

    destroy() {
      this.webContents.destroyed = true;
      app.emit('window-all-closed');
    }
  };
}

function fakeApp(userData, { isFirstInstance, isPackaged }) {
  let isReady = false;
  const exit = Promise.withResolvers();
  const app = Object.assign(new EventEmitter(), {
    name: 'Carshare Planner',
    isPackaged,
    exited: exit.promise,
    isReady: () => isReady,
    whenReady: () => new Promise((resolve) => setImmediate(() => resolve((isReady = true)))),
    getPath: () => userData,
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    setAboutPanelOptions: vi.fn(),
    exit: (code) => exit.resolve(code),
    quit: () => void (emitPreventable(app, 'will-quit') || app.exit(0)),
  });
  return app;
}

/** As much of Electron as the shell uses, with its rules on what comes before and after `ready`. */
export function fakeElectron(userData, { isFirstInstance = true, isPackaged = true } = {}) {
  const app = fakeApp(userData, { isFirstInstance, isPackaged });
  const windows = [];
  const onlyIfReady = (mustBeReady) =>
    vi.fn(() => {
      if (app.isReady() !== mustBeReady) throw new Error('Called on the wrong side of "ready"');
    });
  return {
    app,
    windows,
    BrowserWindow: fakeWindowClass(app, windows),
    dialog: {
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
      showMessageBox: vi.fn(),
      showErrorBox: vi.fn(),
    },
    Menu: {
      buildFromTemplate: vi.fn((template) => ({ template, popup: vi.fn() })),
      setApplicationMenu: onlyIfReady(true),
    },
    protocol: { registerSchemesAsPrivileged: onlyIfReady(false), handle: onlyIfReady(true) },
    screen: {
      getPrimaryDisplay: () => ({ workArea: WORK_AREA }),
      getDisplayMatching: () => ({ workArea: WORK_AREA }),
    },
    session: {
      defaultSession: {
        setPermissionCheckHandler: onlyIfReady(true),
        setPermissionRequestHandler: onlyIfReady(true),
        setSpellCheckerLanguages: onlyIfReady(true),
        setSpellCheckerEnabled: onlyIfReady(true),
      },
    },
  };
}

export function menuItems(electron) {
  const [{ template }] = electron.Menu.setApplicationMenu.mock.lastCall;
  return template.flatMap((menu) => menu.submenu ?? []);
}

/** What the window gets for an address of the custom scheme. */
export function fetchFromShell(electron, url) {
  const [, handler] = electron.protocol.handle.mock.lastCall;
  return handler({ url });
}
