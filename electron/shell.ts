import type { App, BrowserWindow } from 'electron';
import { z } from 'zod';
import manifest from '../package.json' with { type: 'json' };
import { openAssets } from '../src-core/hosts/assets.ts';
import type { CoreLink } from '../src-core/hosts/core-link.ts';
import { libraryDirectory } from '../src-core/hosts/locations.ts';
import { toPlainError } from '../src-core/model/errors.ts';
import type { ElectronParts } from './electron-parts.ts';
import { openApp } from './open-app.ts';
import { createOpenedFiles, filesInArguments, type OpenedFiles } from './opened-files.ts';
import { confineSession, PAGE_URL, registerScheme, servePage } from './page.ts';
import { bringForward } from './window.ts';

export interface ShellOptions {
  process: Pick<NodeJS.Process, 'argv' | 'env' | 'platform'>;
  rendererDirectory: string;
  startCore(libraryDirectory: string): CoreLink;
}

/** What a start asks for. A second start hands it to the first, since Chromium reorders `argv`. */
const launchSchema = z.object({ library: z.string(), files: z.array(z.string()) });

function welcomeSecondStarts(
  { app, dialog }: ElectronParts,
  window: BrowserWindow,
  library: string,
  openedFiles: OpenedFiles,
): void {
  app.on('second-instance', (_event, _argv, _folder, data) => {
    bringForward(window);
    const launch = launchSchema.safeParse(data).data;
    if (!launch) return;
    if (launch.library === library) return openedFiles.add(launch.files);
    dialog.showErrorBox('Another library is open', `Quit the app, then open ${launch.library}.`);
  });
}

/** Runs are marked as interrupted, and the library is closed, before the process ends. */
function closeAtQuit(app: App, core: CoreLink): void {
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    core.close().then(
      () => app.exit(0),
      () => app.exit(1),
    );
  });
}

export async function startShell(electron: ElectronParts, options: ShellOptions): Promise<void> {
  const { app, dialog, protocol } = electron;
  const library = libraryDirectory(undefined, options.process);
  const files = filesInArguments(app, options.process.argv);
  if (!app.requestSingleInstanceLock({ library, files })) return app.quit();

  // These come too late once the app is ready.
  registerScheme(protocol);
  const openedFiles = createOpenedFiles(dialog);
  openedFiles.add(files);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openedFiles.add([path]);
  });

  await app.whenReady();
  let window: BrowserWindow | undefined;
  try {
    app.setAboutPanelOptions({
      applicationName: manifest.productName,
      applicationVersion: manifest.version,
      copyright: `Free software under the ${manifest.license} licence.`,
    });
    confineSession(electron.session.defaultSession);
    servePage(protocol, openAssets(options.rendererDirectory));
    const core = options.startCore(library);
    closeAtQuit(app, core);
    window = openApp(electron, core, openedFiles, options.process.platform);
    welcomeSecondStarts(electron, window, library, openedFiles);
    await window.loadURL(PAGE_URL);
  } catch (error) {
    // Loading also fails where the user closes the window first, or the page moves to a route.
    if (window?.isDestroyed() || (error as NodeJS.ErrnoException).code === 'ERR_ABORTED') return;
    dialog.showErrorBox(`${manifest.productName} cannot start`, toPlainError(error).message);
    app.exit(1);
  }
}
