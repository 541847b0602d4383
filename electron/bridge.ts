import type { WebContents } from 'electron';
import type { Dispatch } from '../src-core/api/dispatch.ts';
import { answerCall } from '../src-core/hosts/answer-call.ts';
import { CHANNEL } from './channel.ts';
import { isPageUrl } from './page.ts';

/** Answers and events may outlive the window. */
export function sendToPage(page: WebContents, message: Uint8Array): void {
  if (!page.isDestroyed() && !page.isCrashed()) page.send(CHANNEL, message);
}

export function answerPage(page: WebContents, dispatch: Dispatch): void {
  page.ipc.on(CHANNEL, async (event, message: unknown) => {
    // The frame is null once it has navigated away or been destroyed.
    if (!isPageUrl(event.senderFrame?.url)) return;
    const answer = await answerCall(dispatch, message);
    if (answer) sendToPage(page, answer);
  });
}
