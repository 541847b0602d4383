import type { Core } from '../api/core.ts';
import { answerCall, encodeEvent } from './answer-call.ts';

/** The core as a host sees it. Messages stay encoded, so carrying one takes the host no work. */
export interface CoreLink {
  /** Gives nothing where the message is not a call, and never rejects. It may use up `message`. */
  answer(message: unknown): Promise<Uint8Array | undefined>;
  subscribe(listener: (event: Uint8Array) => void): () => void;
  close(): Promise<void>;
}

/** A link to a core on this thread. Hosts use `startCoreThread`, whose worker holds one of these. */
export function linkTo(core: Core): CoreLink {
  return {
    answer: (message) => answerCall(core.dispatch, message),
    subscribe: (listener) => core.subscribe((event) => listener(encodeEvent(event))),
    close: () => core.close(),
  };
}
