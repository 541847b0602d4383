import type { Scenario } from '../../../src-core/model/scenario.ts';
import type { DecimalMark } from '../../ui/typed-number.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { layOutPaste, type Anchor } from './layout.ts';
import { applyPaste, readPaste, type PastedValues } from './read-paste.ts';

export interface PasteChoices {
  anchor?: Anchor;
  /** Settles a doubt, and is not used where there is none. */
  mark?: DecimalMark;
  replace?: boolean;
}

export interface PastePreview {
  /** Absent while there is an error or an unanswered doubt. */
  scenario?: Scenario;
  error?: unknown;
  doubt?: PastedValues['doubt'];
  rowCount: number;
  ignored: string[];
  /** Whether it writes over cells from the anchor on, and is not a table of whole rows. */
  isBlock?: boolean;
  canReplace?: boolean;
}

/** What a paste would do, as far as it can be read. */
export function previewPaste(text: string, sheet: Sheet, choices: PasteChoices = {}): PastePreview {
  const preview: PastePreview = { rowCount: 0, ignored: [] };
  try {
    const layout = layOutPaste(text, sheet, choices.anchor);
    preview.rowCount = layout.lines.length;
    preview.ignored = layout.ignored;
    preview.isBlock = layout.rows !== undefined;
    preview.canReplace = sheet.growable && !preview.isBlock;

    const { rows, doubt } = readPaste(layout);
    preview.doubt = doubt;
    if (doubt && !choices.mark) return preview;
    const settled = doubt ? readPaste(layout, choices.mark).rows : rows;
    preview.scenario = applyPaste(sheet, layout, settled, choices.replace);
  } catch (error) {
    preview.error = error;
  }
  return preview;
}
