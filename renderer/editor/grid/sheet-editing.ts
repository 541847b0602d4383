import { ref, type Ref } from 'vue';
import { badInput, toPlainError } from '../../../src-core/model/errors.ts';
import type { Anchor } from '../paste/layout.ts';
import { previewPaste } from '../paste/preview.ts';
import type { Session } from '../session/session.ts';
import { cellText, type Sheet } from '../sheets/sheet.ts';
import type { CellAddress } from './sheet-grid.ts';

export interface SheetEditing {
  /** Why the last typed value was not taken. */
  refusal: Ref<string | undefined>;
  type(cell: CellAddress, text: string): void;
  /** False where the paste needs the user: a whole table, a doubtful number or a fault. */
  pasteAtOnce(text: string, anchor?: Anchor): boolean;
}

export function useSheetEditing(session: Session, sheet: () => Sheet): SheetEditing {
  const refusal = ref<string>();

  function type({ row, column: position }: CellAddress, text: string): void {
    const column = sheet().columns[position];
    refusal.value = undefined;
    if (column.fixed || text === cellText(column, row)) return;
    try {
      const { value, fault } = column.read(text.trim());
      if (fault) throw badInput(fault);
      const next = sheet().write([{ index: row, values: { [column.field]: value } }]);
      session.edit(`Edit ${sheet().title.toLowerCase()}`, next);
    } catch (error) {
      const what = text.trim() === '' ? 'cannot be empty' : `cannot be “${text}”`;
      refusal.value = `${column.heading} ${what}. ${toPlainError(error).message}`;
    }
  }

  function pasteAtOnce(text: string, anchor?: Anchor): boolean {
    refusal.value = undefined;
    if (!anchor) return false;
    const { scenario, isBlock, ignored } = previewPaste(text, sheet(), { anchor });
    if (!scenario || !isBlock || ignored.length > 0) return false;
    session.edit('Paste', scenario);
    return true;
  }

  return { refusal, type, pasteAtOnce };
}
