import { createHash } from 'node:crypto';
import {
  columnTitle,
  missingColumns,
  ROLES_BY_KIND,
  type TableKind,
} from '../../model/import/columns.ts';
import type { ImportOptions } from '../../model/import/options.ts';
import type { SourceTable } from '../tables/sheet.ts';
import { cleanCell, fold } from '../values/cells.ts';
import { guessLayouts, type Guess, type Guesses } from './guess.ts';

/** A table, and how it is to be read. */
export interface LaidOutTable extends SourceTable {
  signature: string;
  guesses: Guesses;
  layout?: Guess;
  isChosen: boolean;
}

/** A table of a known kind. */
export type Source = LaidOutTable & { layout: Guess };

/** The layout that was chosen for this header, or else the guess with any named columns put in. */
export function layOut(
  table: SourceTable,
  options: ImportOptions,
  given?: TableKind,
): LaidOutTable {
  const signature = signatureOf(table.header);
  const guesses = guessLayouts(table);
  const stored = Object.hasOwn(options.layouts, signature) ? options.layouts[signature] : undefined;
  const asKind = (kind: TableKind): Guess =>
    withNamedColumns(
      stored?.kind === kind ? { ...stored, fromValues: [] } : guesses.byKind[kind],
      table,
      options,
    );

  // Naming a column can complete a table whose kind was unclear, or make orders a demand table.
  const named = (['demand', 'orders', 'distances', 'stations'] as const).find((kind) => {
    const layout = asKind(kind);
    const wasComplete = missingColumns(guesses.byKind[kind]).length === 0;
    const isNamed = layout !== guesses.byKind[kind] && (!wasComplete || !guesses.kind);
    return isNamed && missingColumns(layout).length === 0;
  });
  const kind = stored?.kind ?? named ?? guesses.kind ?? given;
  const layout = kind && asKind(kind);
  return {
    ...table,
    signature,
    guesses,
    layout,
    isChosen: kind !== undefined && layout !== guesses.byKind[kind],
  };
}

function signatureOf(header: string[]): string {
  const titles = header.slice(0, header.findLastIndex(Boolean) + 1 || undefined).map(fold);
  return createHash('sha256').update(JSON.stringify(titles)).digest('hex').slice(0, 16);
}

export function columnNamed(header: string[], title: string): number {
  const wanted = fold(cleanCell(title));
  return header.findIndex((_, column) => fold(columnTitle(header, column)) === wanted);
}

function withNamedColumns(layout: Guess, { header }: SourceTable, options: ImportOptions): Guess {
  let result = layout;
  for (const role of ROLES_BY_KIND[layout.kind]) {
    const title = options.columns[role];
    if (title === undefined) continue;
    const column = columnNamed(header, title);
    if (column < 0 && (title !== '' || !(role in result.columns))) continue;
    const others = Object.entries(result.columns).filter(
      ([key, at]) => key !== role && at !== column,
    );
    result = {
      kind: layout.kind,
      columns: Object.fromEntries(column < 0 ? others : [...others, [role, column]]),
      fromValues: result.fromValues.filter((other) => other !== role),
    };
  }
  return result;
}
