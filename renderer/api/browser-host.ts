import type { OpenFilesRequest } from '../../src-core/api/contract/desktop.ts';
import type { FileContents } from '../../src-core/api/contract/define.ts';
import { createClient } from './client.ts';
import type { Host } from './host.ts';
import { readFiles } from './read-files.ts';
import { createSocket } from './socket.ts';

/** A browser may begin to read a download well after the click. */
const DOWNLOAD_LIFETIME_MS = 60_000;

function pickFiles({ extensions = [], multiple = false }: OpenFilesRequest): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = multiple;
  input.accept = extensions.map((extension) => `.${extension}`).join();
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

async function download({ name, bytes }: FileContents): Promise<boolean> {
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
  return true;
}

/** Beside the page, so that the address carries the page's token. */
function socketAddress(): string {
  return new URL('api', location.href).href.replace(/^http/, 'ws');
}

/** A browser has no menu of ours, is handed no files, and closes without waiting. */
function neverHappens(): () => void {
  return () => {};
}

export function createBrowserHost(): Host {
  return {
    kind: 'browser',
    client: createClient(createSocket(socketAddress)),
    openFiles: async (request = {}) => readFiles(await pickFiles(request)),
    saveFile: download,
    onMenuCommand: neverHappens,
    onFilesOpened: neverHappens,
    onBeforeClose: neverHappens,
  };
}
