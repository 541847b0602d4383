import {
  CellStyleModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  CustomEditorModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  TooltipModule,
  type GridOptions,
} from 'ag-grid-community';
import { columnSignature, gridColumns, type CellSource, type RowHandle } from './grid-columns.ts';
import { GRID_THEME } from './grid-look.ts';

const MODULES = [
  CellStyleModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  CustomEditorModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  TooltipModule,
];

/** A row of the sheet, whatever its place on screen, and a position among the sheet's columns. */
export interface CellAddress {
  row: number;
  column: number;
}

export interface GridListener {
  edited(cell: CellAddress, text: string): void;
  focused(): void;
  selected(rows: number[]): void;
}

/** AG Grid, spoken to in a sheet's terms. */
export interface SheetGrid {
  /** Shows these rows of the source's present sheet. */
  update(rows: number[]): void;
  select(rows: number[]): void;
  focus(cell: CellAddress): void;
  focusedCell(): CellAddress | undefined;
  /** The cell that keys and the clipboard act on: it has the focus, and is not being typed in. */
  activeCell(): CellAddress | undefined;
  /** The rows as they are sorted on screen. */
  displayedRows(): number[];
  destroy(): void;
}

const SELECTION: GridOptions<RowHandle> = {
  rowSelection: { mode: 'multiRow' },
  selectionColumnDef: { width: 36, maxWidth: 36, pinned: 'left' },
};

function isSameList(one: number[], other: number[]): boolean {
  return one.length === other.length && one.every((row, at) => row === other[at]);
}

export function createSheetGrid(
  element: HTMLElement,
  source: CellSource,
  listener: GridListener,
): SheetGrid {
  const options: GridOptions<RowHandle> = {
    ...(source.sheet().growable && SELECTION),
    theme: GRID_THEME,
    rowData: [],
    getRowId: ({ data }) => String(data.index),
    animateRows: false,
    tooltipShowMode: 'whenTruncated',
    tooltipShowDelay: 400,
    suppressOverlays: ['noRows'],
    readOnlyEdit: true,
    stopEditingWhenCellsLoseFocus: true,
    enterNavigatesVerticallyAfterEdit: true,
    // Tab leaves the grid, or it would take 300,000 presses to get past one.
    tabToNextCell: ({ editing, nextCellPosition }) => (editing && nextCellPosition) || false,
    tabToNextHeader: () => false,
    onCellFocused: listener.focused,
    onCellEditRequest: ({ data, column, newValue }) =>
      listener.edited(
        { row: data.index, column: Number(column.getColId()) },
        String(newValue ?? ''),
      ),
    onSelectionChanged: (event) => {
      if (event.source === 'api') return;
      listener.selected(event.api.getSelectedRows().map(({ index }) => index));
    },
  };
  const api = createGrid(element, options, { modules: MODULES });
  api.setGridAriaProperty('label', source.sheet().title);

  const handles: RowHandle[] = [];
  let shown: number[] = [];
  let signature = '';

  function focusedCell(): CellAddress | undefined {
    const cell = api.getFocusedCell();
    const row = cell ? api.getDisplayedRowAtIndex(cell.rowIndex)?.data?.index : undefined;
    // The column of tick boxes has no number, and stands for the start of its row.
    return row === undefined ? undefined : { row, column: Number(cell?.column.getColId()) || 0 };
  }

  return {
    update(rows) {
      const columns = columnSignature(source.sheet());
      if (columns !== signature) api.setGridOption('columnDefs', gridColumns(source));
      signature = columns;
      if (!isSameList(rows, shown)) {
        const rowData = rows.map((index) => (handles[index] ??= { index }));
        api.setGridOption('rowData', rowData);
        // After a deletion the same handles stand for other rows.
        if (api.getColumnState().some(({ sort }) => sort)) api.refreshClientSideRowModel('sort');
        shown = rows;
      }
      api.refreshCells({ force: true });
    },
    select(rows) {
      const ticked = api.getSelectedRows().map(({ index }) => index);
      if (isSameList(rows, ticked)) return;
      const nodes = rows.flatMap((row) => api.getRowNode(String(row)) ?? []);
      api.setNodesSelected({ nodes: api.getSelectedNodes(), newValue: false, source: 'api' });
      api.setNodesSelected({ nodes, newValue: true, source: 'api' });
      if (nodes.length > 0) api.ensureNodeVisible(nodes[nodes.length - 1]);
    },
    focus({ row, column }) {
      const place = api.getRowNode(String(row))?.rowIndex;
      if (typeof place !== 'number') return;
      api.ensureIndexVisible(place);
      api.ensureColumnVisible(String(column));
      api.setFocusedCell(place, String(column));
    },
    focusedCell,
    activeCell() {
      const isActive = element.contains(document.activeElement) && !api.getEditingCells().length;
      return isActive ? focusedCell() : undefined;
    },
    displayedRows() {
      const rows: number[] = [];
      api.forEachNodeAfterFilterAndSort(({ data }) => data && rows.push(data.index));
      return rows;
    },
    destroy: () => api.destroy(),
  };
}
