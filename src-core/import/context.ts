import type { ImportOption, ImportOptions } from '../model/import/options.ts';

const EXAMPLES_IN_MESSAGE = 4;
const QUOTED_LENGTH = 60;

/** What every stage of an import is given. */
export interface ImportContext {
  options: ImportOptions;
  /** `share` is of the trips that it touches: all of them, unless given. */
  warn(message: string, option?: ImportOption, share?: number): void;
}

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

/** The first few items, and how many more there are. */
export function someOf(items: string[], shown = EXAMPLES_IN_MESSAGE, joint = ', '): string {
  const more = items.length > shown ? ` and ${items.length - shown} more` : '';
  return items.slice(0, shown).join(joint) + more;
}

/** "84%". Nothing is rounded to none or to all. */
export function percent(share: number): string {
  if (share > 0 && share < 0.01) return 'under 1%';
  return share > 0.99 && share < 1 ? 'over 99%' : `${Math.round(100 * share)}%`;
}
