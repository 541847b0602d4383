import { shallowRef, type Ref } from 'vue';
import { formatCount } from '../../../src-core/presentation/format.ts';
import { copyText } from '../../ui/clipboard.ts';
import { useToasts } from '../../ui/toasts.ts';
import { useWindowEvent } from '../../ui/window-event.ts';
import type { Anchor } from '../paste/layout.ts';
import { previewPaste } from '../paste/preview.ts';
import { useSession } from '../session/provide.ts';
import { isEditable, type Sheet } from '../sheets/sheet.ts';
import { copiedCell, copiedRows } from '../sheets/sheet-text.ts';
import type { SheetGrid } from './sheet-grid.ts';

interface ClipboardSource {
  sheet(): Sheet;
  grid(): SheetGrid | undefined;
  selected: Ref<number[]>;
}

export interface SheetClipboard {
  /** A paste that needs the user: a whole table, a doubtful number or a fault. */
  pasting: Ref<{ text: string; anchor?: Anchor } | undefined>;
  /** Copies the selected rows, or else all that are shown. */
  copyRows(): void;
}

export function useSheetClipboard({ sheet, grid, selected }: ClipboardSource): SheetClipboard {
  const session = useSession();
  const toasts = useToasts();
  const pasting: SheetClipboard['pasting'] = shallowRef();

  function rowsToCopy(): number[] {
    const ticked = new Set(selected.value);
    return (grid()?.displayedRows() ?? []).filter((row) => ticked.size === 0 || ticked.has(row));
  }

  function copyRows(): void {
    const rows = rowsToCopy();
    copyText(copiedRows(sheet(), rows));
    toasts.success(`Copied ${formatCount(rows.length, 'row')}.`);
  }

  function paste(text: string): void {
    const cell = grid()?.activeCell();
    const rows = grid()?.displayedRows() ?? [];
    const anchor = cell && { column: cell.column, rows: rows.slice(rows.indexOf(cell.row)) };
    const preview = anchor && previewPaste(text, sheet(), { anchor });
    if (preview?.scenario && preview.isBlock && preview.ignored.length === 0) {
      session.edit('Paste', preview.scenario);
    } else {
      pasting.value = { text, anchor };
    }
  }

  useWindowEvent('copy', (event) => {
    const cell = grid()?.activeCell();
    if (!cell) return;
    const text = selected.value.includes(cell.row)
      ? copiedRows(sheet(), rowsToCopy())
      : copiedCell(sheet().columns[cell.column], cell.row);
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  });

  useWindowEvent('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    const isForField = document.activeElement?.closest('input, textarea, dialog');
    if (!text || isForField || !isEditable(sheet())) return;
    event.preventDefault();
    paste(text);
  });

  return { pasting, copyRows };
}
