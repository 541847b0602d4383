// `npm run dev`: Vite serves the page and reloads it hot, and passes its calls on to a real core.
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { createServer, mergeConfig, type InlineConfig, type ProxyOptions } from 'vite';
import { startBrowserHost } from '../src-core/hosts/browser/server.ts';
import { startCoreThread } from '../src-core/hosts/core-thread.ts';
import { PACKAGE_ROOT } from '../src-core/hosts/locations.ts';
import rendererConfig from './renderer.config.ts';

const LOOPBACK = '127.0.0.1';

function isFromOwnPage({ headers, socket }: IncomingMessage): boolean {
  return headers.origin === `http://${LOOPBACK}:${socket.localPort}`;
}

/** The proxy speaks to the host as the host's own page would, so it must turn other sites away. */
function proxyTo(hostUrl: string): ProxyOptions {
  return {
    target: hostUrl,
    ws: true,
    changeOrigin: true,
    headers: { origin: new URL(hostUrl).origin },
    bypass: (request) => (isFromOwnPage(request) ? undefined : false),
  };
}

// Unfinished code stays away from the library that the developer uses in earnest.
const libraryDirectory = process.env.CARSHARE_LIBRARY || join(PACKAGE_ROOT, '.dev-library');
const core = startCoreThread(libraryDirectory);
const host = await startBrowserHost(core, join(PACKAGE_ROOT, 'renderer'));
const server = await createServer(
  mergeConfig(rendererConfig, {
    configFile: false,
    logLevel: 'info',
    clearScreen: false,
    // Not the prefix alone: the page's own modules under /api/ are Vite's to serve.
    server: { host: LOOPBACK, proxy: { '^/api$': proxyTo(host.url) } },
  } satisfies InlineConfig),
);
await server.listen();
server.printUrls();
server.config.logger.info(`The library is in ${libraryDirectory}. Ctrl-C stops the app.`);
