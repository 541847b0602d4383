import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { PlannerError } from '../../model/errors.ts';

/** Gzip shrinks a scenario or a trace many times over, and its checksum shows up a changed bit. */
export function packJson(json: string): Uint8Array {
  return gzipSync(json, { level: constants.Z_BEST_SPEED });
}

export function pack(document: unknown): Uint8Array {
  return packJson(JSON.stringify(document));
}

/** `subject` reads like "The result of this run". */
export function unpack<T>(bytes: Uint8Array, subject: string): T {
  try {
    return JSON.parse(gunzipSync(bytes).toString()) as T;
  } catch {
    const message = `${subject} is damaged in the library. A backup may hold it intact.`;
    throw new PlannerError('storage', message);
  }
}

/** A small JSON column, where NULL means absent. */
export function parseOptional<T>(json: string | null): T | undefined {
  return json === null ? undefined : (JSON.parse(json) as T);
}
