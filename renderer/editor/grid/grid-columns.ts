import type { ColDef } from 'ag-grid-community';
import { compareValues } from '../../ui/sorting.ts';
import { cellText, type Sheet, type SheetColumn } from '../sheets/sheet.ts';
import { ChoiceEditor } from './choice-editor.ts';

/** The grid holds only row numbers and reads the rest from the sheet, so an edit copies no rows. */
export interface RowHandle {
  index: number;
}

export interface CellSource {
  sheet(): Sheet;
  faultAt(column: SheetColumn, row: number): string | undefined;
}

const CLEARING_KEYS = ['Delete', 'Backspace'];

export function isClearingKey(event: KeyboardEvent): boolean {
  return CLEARING_KEYS.includes(event.key);
}

/** Differs only when the grid needs new columns, not when their cells change. */
export function columnSignature({ columns }: Sheet): string {
  return JSON.stringify(columns.map(({ heading, fixed }) => [heading, fixed]));
}

export function gridColumns(source: CellSource): ColDef<RowHandle>[] {
  return source.sheet().columns.map(({ heading, width, numeric, fixed, choices }, position) => {
    const column = (): SheetColumn | undefined => source.sheet().columns[position];
    const ofCell =
      <T>(read: (column: SheetColumn, row: number) => T) =>
      ({ data }: { data?: RowHandle }): T | undefined => {
        const present = column();
        return present && data && read(present, data.index);
      };
    const text = ofCell(cellText);

    return {
      colId: String(position),
      headerName: heading,
      wrapHeaderText: true,
      headerTooltip: heading,
      tooltip: !numeric,
      minWidth: width,
      ...(fixed && position === 0
        ? { pinned: 'left', initialWidth: width }
        : { initialFlex: width }),
      type: numeric ? 'rightAligned' : undefined,
      cellDataType: false,
      suppressMovable: true,
      editable: !fixed,
      valueGetter: ofCell((present, row) => present.value(row)),
      valueFormatter: (cell) => text(cell) ?? '',
      comparator: (a, b, _first, _second, descending) =>
        (descending ? -1 : 1) * compareValues(a, b, descending),
      cellClassRules: {
        faulty: (cell) => ofCell(source.faultAt)(cell) !== undefined,
        muted: () => fixed === true && position > 0,
      },
      cellEditor: choices ? ChoiceEditor : 'agTextCellEditor',
      cellEditorParams: (cell: { data: RowHandle }) => ({
        useFormatter: true,
        choices: column()?.choices,
        current: text(cell),
      }),
      suppressKeyboardEvent: ({ editing, event }) => !editing && isClearingKey(event),
    };
  });
}
