import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { PlannerError } from '../model/errors.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export interface Asset {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** Takes a URL's path below the page, such as `/assets/main.js`. */
export type FindAsset = (urlPath: string) => Promise<Asset | undefined>;

function securityHeaders(connectTo: string): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    // Vue, the grids and the charts' tooltips all set styles on elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'Content-Security-Policy': policy.join('; '),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
}

function* listFiles(directory: string, urlPath = ''): Generator<[string, string]> {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const [path, entryUrl] = [join(directory, entry.name), `${urlPath}/${entry.name}`];
    if (entry.isDirectory()) yield* listFiles(path, entryUrl);
    else if (entry.isFile()) yield [encodeURI(entryUrl), path];
  }
}

/**
 * The built page, for either host. A request is looked up in a list of the files and never joined
 * to a path, so none can reach outside the folder.
 */
export function openAssets(directory: string, connectTo = "'none'"): FindAsset {
  const page = join(directory, 'index.html');
  if (!existsSync(page)) {
    throw new PlannerError('internal', `${page} is missing. Build it with "npm run build".`);
  }
  const paths = new Map([['/', page], ...listFiles(directory)]);
  return async (urlPath) => {
    const path = paths.get(urlPath);
    // A new build may have replaced the file since it was listed.
    const body = path && (await readFile(path).catch(() => undefined));
    if (!body) return undefined;
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    return { body, headers: { ...securityHeaders(connectTo), 'Content-Type': type } };
  };
}
