import { decode, decodeMulti, encode, ExtensionCodec } from '@msgpack/msgpack';
import { badInput, type PlainError } from '../../model/errors.ts';

/** The largest message that a host accepts, files included. */
export const MAX_MESSAGE_BYTES = 1024 ** 3;

/**
 * Over a socket, a longer message goes in pieces of this size, after its length as text. Unpacking
 * it at once would stall the host.
 */
export const PIECE_BYTES = 2 ** 20;

export function assertFitsMessage(bytes: number): void {
  if (bytes <= MAX_MESSAGE_BYTES) return;
  throw badInput('The window opens at most 1 GB at once. Compress the files, or choose fewer.');
}

export interface CallMessage {
  id: string;
  name: string;
  args?: unknown;
}

export type CoreMessage =
  | { kind: 'result'; id: string; value?: unknown }
  | { kind: 'error'; id: string; error: PlainError }
  | { kind: 'event'; name: string; payload?: unknown };

function isPlain(value: object): boolean {
  if (Array.isArray(value) || value instanceof Uint8Array) return true;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Left alone, MessagePack would quietly send a Map as `{}` and a Float64Array as bytes. */
function refuseUnlessPlain(value: unknown): null {
  if (typeof value !== 'object' || value === null || isPlain(value)) return null;
  throw new TypeError(`Only plain data crosses the API, not a ${value.constructor.name}.`);
}

const extensionCodec = new ExtensionCodec();
extensionCodec.register({ type: 0, encode: refuseUnlessPlain, decode: () => null });

/**
 * Both hosts carry the same MessagePack bytes, so what works under one works under the other.
 * Encoding reads through Vue's proxies, and copies a file's bytes as they are.
 */
export function encodeMessage(message: CallMessage | CoreMessage): Uint8Array<ArrayBuffer> {
  // The encoder's own buffer is up to twice as long, and a bridge would copy all of it.
  return encode(message, { extensionCodec, ignoreUndefined: true }).slice();
}

export function decodeMessage(bytes: Uint8Array): unknown {
  // A plain view, so that files arrive as Uint8Array and not as Node's Buffer.
  return decode(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
}

/** A call's id and name, which a page writes first, read without decoding its arguments. */
export function callHeader(bytes: Uint8Array): Omit<CallMessage, 'args'> | undefined {
  try {
    // After the first byte of a small map, its keys and values simply follow one another.
    const [idKey, id, nameKey, name] = decodeMulti(bytes.subarray(1));
    if (idKey !== 'id' || nameKey !== 'name') return undefined;
    return typeof id === 'string' && typeof name === 'string' ? { id, name } : undefined;
  } catch {
    return undefined;
  }
}
