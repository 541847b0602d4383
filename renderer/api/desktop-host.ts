import type {
  DesktopCalls,
  DesktopEvents,
  Transport,
} from '../../src-core/api/contract/desktop.ts';
import { createClient } from './client.ts';
import type { Host } from './host.ts';

interface Shell {
  call<Name extends keyof DesktopCalls>(
    name: Name,
    ...args: Parameters<DesktopCalls[Name]>
  ): Promise<ReturnType<DesktopCalls[Name]>>;
  on<Name extends keyof DesktopEvents>(
    name: Name,
    listener: (payload: DesktopEvents[Name]) => void,
  ): () => void;
}

export function createDesktopHost(bridge: Transport): Host {
  const client = createClient(bridge);
  const shell = client as Shell;
  const closeGuards = new Set<() => Promise<boolean>>();

  shell.on('desktop.closeRequested', async () => {
    // A guard that fails has not saved its work.
    const answers = await Promise.all([...closeGuards].map((guard) => guard().catch(() => false)));
    await shell.call('desktop.answerClose', answers.every(Boolean));
  });

  return {
    kind: 'desktop',
    client,
    openFiles: (request = {}) => shell.call('desktop.openFiles', request),
    saveFile: (file) => shell.call('desktop.saveFile', file),
    onMenuCommand: (listener) => shell.on('desktop.command', listener),
    onFilesOpened(listener) {
      async function take(): Promise<void> {
        const files = await shell.call('desktop.takeOpenedFiles');
        if (files.length > 0) listener(files);
      }
      // The files that started the app were waiting before the page could listen.
      void take();
      return shell.on('desktop.filesOpened', take);
    },
    onBeforeClose(mayClose) {
      closeGuards.add(mayClose);
      void shell.call('desktop.guardClose');
      return () => closeGuards.delete(mayClose);
    },
  };
}
