import { PlannerError, toPlainError } from '../model/errors.ts';
import { TABLE_KINDS } from '../model/import/columns.ts';
import type { FileInspection, TablePreview } from '../model/import/inspection.ts';
import type { ImportOptions } from '../model/import/options.ts';
import type { LaidOutTable } from './columns/layout.ts';
import { openTables, summarise } from './sources.ts';
import { Unpacker } from './tables/archives.ts';
import type { InputFile } from './tables/sheet.ts';
import { cleanCell } from './values/cells.ts';

const PREVIEW_ROWS = 5;
const MAX_CATEGORIES = 12;
const PREVIEW_CELL_LENGTH = 120;

/** The tables in each file with their first rows. A file that cannot be opened spoils no other. */
export function inspectFiles(files: InputFile[], options: ImportOptions): FileInspection[] {
  const unpacker = new Unpacker();
  return files.map((file) => {
    try {
      return { tables: openTables(file, unpacker, { options, warn: () => {} }).map(previewOf) };
    } catch (error) {
      if (!(error instanceof PlannerError)) throw error;
      return { tables: [], error: toPlainError(error) };
    }
  });
}

function previewOf(table: LaidOutTable): TablePreview {
  const guesses = TABLE_KINDS.map((kind) => [kind, table.guesses.byKind[kind].columns]);
  return {
    ...summarise(table),

    guesses: Object.fromEntries(guesses),
    categories: table.header.map((_, column) => {
      const values = new Set(table.sample.map(({ cells }) => cleanCell(cells[column])));
      return values.size <= MAX_CATEGORIES ? [...values].filter(Boolean).sort() : [];
    }),
    rows: table.sample.slice(0, PREVIEW_ROWS).map(({ line, cells }) => ({
      line,
      cells: table.header.map((_, column) =>
        cleanCell(cells[column]).slice(0, PREVIEW_CELL_LENGTH),
      ),
    })),
  };
}
