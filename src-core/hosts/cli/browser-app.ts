import { once } from 'node:events';
import open from 'open';
import { startBrowserHost } from '../browser/server.ts';
import { startCoreThread } from '../core-thread.ts';
import { RENDERER_DIRECTORY } from '../locations.ts';
import { interruptible } from './interrupt.ts';
import type { Terminal } from './terminal.ts';

/** Serves the app until Ctrl-C. */
export function runBrowserApp(
  libraryDirectory: string,
  opensBrowser: boolean,
  terminal: Terminal,
): Promise<void> {
  return interruptible(terminal, async (signal) => {
    const stopped = once(signal, 'abort');
    const core = startCoreThread(libraryDirectory);
    try {
      const host = await startBrowserHost(core, RENDERER_DIRECTORY);
      terminal.print(host.url);
      terminal.say(`The library is in ${libraryDirectory}. Ctrl-C stops the app.`);
      if (opensBrowser) open(host.url).catch(() => terminal.say('Open that address in a browser.'));
      await stopped;
      await host.close();
    } finally {
      await core.close();
    }
  });
}
