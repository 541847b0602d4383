export interface CoreThreadData {
  libraryDirectory: string;
  /** The thread before this one died, so what the pages have read may be out of date. */
  isRestart: boolean;
}

/** From a host to the core's thread. */
export type CoreOrder = { kind: 'call'; ticket: number; bytes: Uint8Array } | { kind: 'close' };

/** From the core's thread to its host. */
export type CoreReport =
  { kind: 'answer'; ticket: number; bytes?: Uint8Array } | { kind: 'event'; bytes: Uint8Array };

const LARGE_BYTES = 2 ** 20;

/** A large message is handed over without a copy. A small one may share its buffer with others. */
export function transferListOf(bytes?: Uint8Array): ArrayBuffer[] {
  const isOwner = bytes && bytes.length >= LARGE_BYTES && bytes.length === bytes.buffer.byteLength;
  return isOwner ? [bytes.buffer as ArrayBuffer] : [];
}
