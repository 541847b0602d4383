import { ref, type Ref } from 'vue';
import { badInput, toPlainError } from '../../../src-core/model/errors.ts';
import type { Session } from '../session/session.ts';
import { cellText, type Sheet } from '../sheets/sheet.ts';
import type { CellAddress } from './sheet-grid.ts';

export interface SheetEditing {
  /** Why the last typed value was not taken. */
  refusal: Ref<string | undefined>;
  type(cell: CellAddress, text: string): void;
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

  return { refusal, type };
}
