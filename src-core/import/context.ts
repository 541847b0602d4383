import type { ImportOption, ImportOptions } from '../model/import/options.ts';

const EXAMPLES_IN_MESSAGE = 4;
const QUOTED_LENGTH = 60;

/** What every stage of an import is given. */
export interface ImportContext {
  options: ImportOptions;
  warn(message: string, option?: ImportOption): void;
}

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

/** The first few items, and how many more there are. */
export function someOf(items: string[], shown = EXAMPLES_IN_MESSAGE, joint = ', '): string {
  const more = items.length > shown ? ` and ${items.length - shown} more` : '';
  return items.slice(0, shown).join(joint) + more;
}
