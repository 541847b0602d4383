import type { Transport } from '../../src-core/api/contract/desktop.ts';
import {
  assertFitsMessage,
  decodeMessage,
  encodeMessage,
  type CoreMessage,
} from '../../src-core/api/contract/wire.ts';
import { fromPlainError } from '../../src-core/model/errors.ts';

/** A transport that can break, and says so. */
export interface Connection extends Transport {
  onBreak?(listener: (error: Error) => void): void;
}

/** Calls and events by name. `index.ts` gives them their types. */
export interface Client {
  call(name: string, args?: unknown): Promise<unknown>;
  on(name: string, listener: (payload: never) => void): () => void;
}

export function createClient(connection: Connection): Client {
  const waiting = new Map<string, PromiseWithResolvers<unknown>>();
  const events = new EventTarget();

  connection.listen((bytes) => {
    const message = decodeMessage(bytes) as CoreMessage;
    if (message.kind === 'event') {
      events.dispatchEvent(new CustomEvent(message.name, { detail: message }));
      return;
    }
    const answer = waiting.get(message.id);
    waiting.delete(message.id);
    if (message.kind === 'error') answer?.reject(fromPlainError(message.error));
    else answer?.resolve(message.value);
  });

  connection.onBreak?.((error) => {
    for (const answer of waiting.values()) answer.reject(error);
    waiting.clear();
  });

  return {
    async call(name, args) {
      // Not a counter: after a reload, answers to the page before may still arrive.
      const id = crypto.randomUUID();
      const bytes = encodeMessage({ id, name, args });
      assertFitsMessage(bytes.length);
      const answer = Promise.withResolvers<unknown>();
      waiting.set(id, answer);
      connection.send(bytes);
      return answer.promise;
    },
    on(name, listener) {
      const deliver = (event: Event): void =>
        listener((event as CustomEvent).detail.payload as never);
      events.addEventListener(name, deliver);
      return () => events.removeEventListener(name, deliver);
    },
  };
}
