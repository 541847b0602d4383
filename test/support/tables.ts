import { formatCell, rowsWithTotal } from '../../src-core/presentation/table.ts';

/** A table's rows as a reader sees them, such as "Airport | 2 | 75.00%". */
export const lines = (table) =>
  rowsWithTotal(table).map((row) =>
    row.map((cell, index) => formatCell(cell, table.columns[index])).join(' | '),
  );
