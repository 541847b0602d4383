const CLOCK = new Intl.DateTimeFormat('en-GB', { hour: '2-digit', minute: '2-digit' });
const DATE = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', year: 'numeric' });

/** A moment in the user's time zone, such as "Today 14:05" or "3 Feb 2026". */
export function formatMoment(moment: string | number, now = new Date()): string {
  const date = new Date(moment);
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  if (date.toDateString() === now.toDateString()) return `Today ${CLOCK.format(date)}`;
  if (date.toDateString() === yesterday.toDateString()) return `Yesterday ${CLOCK.format(date)}`;
  return DATE.format(date);
}
