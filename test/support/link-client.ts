import { createClient } from '../../renderer/api/client.ts';

/** The page's own client, joined to a `CoreLink` with no host between them. */
export function clientOf(link) {
  let receive;
  return createClient({
    send: (message) => void link.answer(message).then(receive),
    listen(listener) {
      receive = listener;
      link.subscribe(listener);
    },
  });
}
