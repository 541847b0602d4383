import type { Protocol, Session, WebContents } from 'electron';
import type { FindAsset } from '../src-core/hosts/assets.ts';

const SCHEME = 'carshare';
const HOST = 'app';

export const PAGE_URL = `${SCHEME}://${HOST}/`;

/** Tables are copied to the clipboard. Electron would otherwise grant every permission. */
const PERMISSIONS = ['clipboard-sanitized-write'];

/** By protocol and host, since Node gives every URL of a custom scheme the origin "null". */
export function isPageUrl(address: string | undefined): boolean {
  const url = URL.parse(address ?? '');
  return url?.protocol === `${SCHEME}:` && url.host === HOST;
}

/** Only before the app is ready. */
export function registerScheme(protocol: Protocol): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

export function servePage(protocol: Protocol, findAsset: FindAsset): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = isPageUrl(url) ? await findAsset(new URL(url).pathname) : undefined;
    if (!asset) return new Response(null, { status: 404 });
    return new Response(asset.body, { headers: asset.headers });
  });
}

export function confineSession(session: Session): void {
  session.setPermissionCheckHandler((_page, permission) => PERMISSIONS.includes(permission));
  session.setPermissionRequestHandler((_page, permission, decide) =>
    decide(PERMISSIONS.includes(permission)),
  );
  // The spell checker downloads the dictionaries of its languages, even while it is off.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
}

/** The page may reload itself, and go nowhere else. */
export function confinePage(page: WebContents): void {
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (navigation) => {
    if (!isPageUrl(navigation.url)) navigation.preventDefault();
  });
}
