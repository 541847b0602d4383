import { badInput } from '../model/errors.ts';
import {
  columnTitle,
  KIND_LABELS,
  missingColumns,
  type TableKind,
} from '../model/import/columns.ts';
import { needsOption } from '../model/import/options.ts';
import type { TableSummary } from '../model/import/report.ts';
import { layOut, type LaidOutTable, type Source } from './columns/layout.ts';
import { quoted, someOf, type ImportContext } from './context.ts';
import type { Unpacker } from './tables/archives.ts';
import { findHeader } from './columns/header.ts';
import { isSkipped, openSheets } from './tables/open.ts';
import type { InputFile } from './tables/sheet.ts';
import { asLongTable } from './columns/wide.ts';

const HEADERS_IN_MESSAGE = 12;

export interface ImportFile extends InputFile {
  /** What the user says that it holds. Without it, each table is taken for what it seems. */
  holds?: 'trips' | 'stations' | 'distances';
}

/** Every table in a file, each with its layout. */
export function openTables(
  file: ImportFile,
  unpacker: Unpacker,
  context: ImportContext,
): LaidOutTable[] {
  const tables = openSheets(file, unpacker, context).flatMap((sheet) => findHeader(sheet) ?? []);
  if (tables.length === 0) throw badInput(`${file.name} is empty.`);
  const given = tables.length > 1 || file.holds === 'trips' ? undefined : file.holds;
  return tables.map((table) => layOut(asLongTable(table), context.options, given));
}

/** The tables of a file that the import will read. A file with nothing usable is refused. */
export function usableTables(
  file: ImportFile,
  tables: LaidOutTable[],
  context: ImportContext,
): Source[] {
  const offered = tables.filter((table) => !isSkipped(table.name, context.options.skipTables));
  const wantedKind = file.holds === 'trips' ? undefined : file.holds;
  const isWanted = ({ layout }: LaidOutTable): boolean =>
    !wantedKind || layout?.kind === wantedKind;
  const usable = offered.filter((table): table is Source => isComplete(table) && isWanted(table));
  if (usable.length === 0 && offered.length > 0) {
    throw whyUnusable(
      offered.find((table) => table.layout && isWanted(table)) ?? offered[0],
      wantedKind,
    );
  }
  for (const table of offered.filter((other) => !isComplete(other))) {
    context.warn(`Left out: ${whyUnusable(table).message}`, 'columns');
  }
  return usable;
}

function isComplete({ layout }: LaidOutTable): boolean {
  return layout !== undefined && missingColumns(layout).length === 0;
}

function whyUnusable({ name, header, layout, sample }: LaidOutTable, wanted?: TableKind): Error {
  const titles = header.map((_, column) => quoted(columnTitle(header, column)));
  const found = `Its columns are ${someOf(titles, HEADERS_IN_MESSAGE)}.`;
  if (header.length === 1 && sample.length > 0) {
    return needsOption(
      'separator',
      `${name} has only one column, ${titles[0]}: no separator was found.`,
    );
  }
  if (!layout) {
    const message = `${name} is not recognised as orders, a demand table, stations or distances.`;
    return needsOption('columns', `${message} ${found}`);
  }
  const readsAs = `${name} reads as "${KIND_LABELS[layout.kind]}"`;
  if (wanted && layout.kind !== wanted)
    return badInput(`${readsAs}, not as "${KIND_LABELS[wanted]}". ${found}`);
  const missing = missingColumns(layout).join(' or ');
  const isRental = missing === 'the destination' && 'endTime' in layout.columns;
  const hint = isRental ? ' For round trips, name one column for both ends.' : '';
  return needsOption(
    'columns',
    `${readsAs}, but no column was found for ${missing}. ${found}${hint}`,
  );
}

export function summarise({
  name,
  header,
  signature,
  layout,
  isChosen,
  form,
}: LaidOutTable): TableSummary {
  const plainLayout = layout && { kind: layout.kind, columns: layout.columns };
  return { name, header, signature, layout: plainLayout, isChosen, form };
}
