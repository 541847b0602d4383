import type { WebContents } from 'electron';
import type { CoreLink } from '../src-core/hosts/core-link.ts';
import { CHANNEL } from './channel.ts';
import { isPageUrl } from './page.ts';

/** Answers and events may outlive the window. */
export function sendToPage(page: WebContents, message: Uint8Array): void {
  if (!page.isDestroyed() && !page.isCrashed()) page.send(CHANNEL, message);
}

export function answerPage(page: WebContents, answerTo: CoreLink['answer']): void {
  page.ipc.on(CHANNEL, async (event, message: unknown) => {
    // The frame is null once it has navigated away or been destroyed.
    if (!isPageUrl(event.senderFrame?.url)) return;
    const answer = await answerTo(message);
    if (answer) sendToPage(page, answer);
  });
}
