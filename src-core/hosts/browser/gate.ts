import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export interface Gate {
  /** Such as `127.0.0.1:49152`. */
  host: string;
  token: string;
}

/** The path below the token, or why the request may not pass. */
export type Admission = { path: string } | { refusal: string };

function isToken(candidate: string, token: string): boolean {
  const [given, expected] = [Buffer.from(candidate), Buffer.from(token)];
  return given.length === expected.length && timingSafeEqual(given, expected);
}

/**
 * The token keeps out the machine's other users, the Origin check keeps out other sites, and the
 * Host check keeps out a site whose name has been pointed at the loopback address.
 */
export function admit({ headers, url = '' }: IncomingMessage, { host, token }: Gate): Admission {
  if (headers.host !== host) return { refusal: `This app answers only at ${host}.` };
  if (headers.origin !== undefined && headers.origin !== `http://${host}`) {
    return { refusal: 'This app answers only its own page.' };
  }
  const [, candidate = '', path = ''] = /^\/([^/?]*)([^?]*)/.exec(url) ?? [];
  if (isToken(candidate, token)) return { path };
  return { refusal: 'Open the whole address that Carshare Planner printed when it started.' };
}
