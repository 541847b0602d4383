import { createHash } from 'node:crypto';
import {
  columnTitle,
  missingColumns,
  ROLES_BY_KIND,
  type Role,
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

/** The guessed roles that would be read in place of a named one. */
const DISPLACED: Partial<Record<Role, Role[]>> = {
  step: ['hour'],
  duration: ['parkedDuration'],
  distance: ['startOdometer', 'endOdometer'],
  startOdometer: ['distance'],
  fromPoint: ['fromLat', 'fromLon'],
  toPoint: ['toLat', 'toLon'],
  point: ['lat', 'lon'],
};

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
  const isOrders = guesses.kind === 'orders' && missingColumns(asKind('orders')).length === 0;
  const kinds: TableKind[] = isOrders ? ['demand'] : ['demand', 'orders', 'distances', 'stations'];
  const named = kinds.find((kind) => {
    const layout = asKind(kind);
    const wasComplete = missingColumns(guesses.byKind[kind]).length === 0;
    const isNamed = layout !== guesses.byKind[kind] && (!wasComplete || !guesses.kind);
    return isNamed && missingColumns(layout).length === 0;
  });
  const isCounted =
    guesses.kind === 'orders' &&
    columnNamed(table.header, options.columns.trips ?? '') >= 0 &&
    missingColumns(asKind('demand')).length === 0;
  const kind = stored?.kind ?? (isCounted ? 'demand' : named) ?? guesses.kind ?? given;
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
    // A guess gives way. Two named roles may share a column, as a round trip's ends do.
    const givesWay = (other: Role, at: number): boolean =>
      !options.columns[other] &&
      (at === column || (column >= 0 && (DISPLACED[role] ?? []).includes(other)));
    const others = Object.entries(result.columns).filter(
      ([other, at]) => other !== role && !givesWay(other as Role, at),
    );
    result = {
      kind: layout.kind,
      columns: Object.fromEntries(column < 0 ? others : [...others, [role, column]]),
      fromValues: result.fromValues.filter((other) => other !== role),
      passedOver: { ...result.passedOver, [role]: undefined },
    };
  }
  return result;
}
