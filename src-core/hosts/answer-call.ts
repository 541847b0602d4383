import { z } from 'zod';
import { decodeMessage, encodeMessage, type CallMessage } from '../api/contract/wire.ts';
import type { Dispatch } from '../api/dispatch.ts';
import { toPlainError } from '../model/errors.ts';

const callSchema = z.object({ id: z.string(), name: z.string(), args: z.unknown().optional() });

function readCall(message: unknown): CallMessage | undefined {
  if (!(message instanceof Uint8Array)) return undefined;
  try {
    return callSchema.parse(decodeMessage(message));
  } catch {
    return undefined;
  }
}

/** The answer to a page's message, or nothing where the message is not a call. It never rejects. */
export async function answerCall(
  dispatch: Dispatch,
  message: unknown,
): Promise<Uint8Array | undefined> {
  const request = readCall(message);
  if (!request) return undefined;
  const { id, name, args } = request;
  try {
    return encodeMessage({ kind: 'result', id, value: await dispatch(name, args) });
  } catch (error) {
    return encodeMessage({ kind: 'error', id, error: toPlainError(error) });
  }
}

export function encodeEvent(event: { name: string; payload: unknown }): Uint8Array {
  return encodeMessage({ kind: 'event', ...event });
}
