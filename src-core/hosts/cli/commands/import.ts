import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { writeFileAtomically } from '../../../files/write-atomically.ts';
import type { ImportFile } from '../../../import/sources.ts';
import { badInput, PlannerError } from '../../../model/errors.ts';
import {
  columnTitle,
  KIND_LABELS,
  layoutsSchema,
  type Layouts,
} from '../../../model/import/columns.ts';
import { IMPORT_LIMITS } from '../../../model/import/limits.ts';
import { optionAskedBy } from '../../../model/import/options.ts';
import {
  updatedLayouts,
  type ImportReport,
  type TableSummary,
} from '../../../model/import/report.ts';
import { accountingTable, describeImport } from '../../../presentation/import.ts';
import { parseWith } from '../../../model/validation.ts';
import { DEFAULT_EXAMPLE } from '../../../samples/example-prices.ts';
import { assertWritable, loadScenario, writeJson } from '../files.ts';
import { examples } from '../help.ts';
import { addImportFlags, flagUsage, kebabCase, type ImportFlags } from '../import-flags.ts';
import type { Terminal } from '../terminal.ts';
import { runTask } from '../work.ts';

async function readFiles(
  orders: string[],
  stations: string[],
  distances: string[],
): Promise<ImportFile[]> {
  const { readInputFile } = await import('../../../files/input-file.ts');
  const read = (paths: string[], holds: ImportFile['holds']): ImportFile[] =>
    paths.map((name) => ({ name, holds, bytes: readInputFile(name, IMPORT_LIMITS.fileBytes) }));
  return [...read(orders, 'trips'), ...read(stations, 'stations'), ...read(distances, 'distances')];
}

async function readLayouts(path: string | undefined): Promise<Layouts> {
  if (path === undefined || !existsSync(path)) return {};
  const { readDocumentFile } = await import('../../../files/documents.ts');
  return readDocumentFile(path, (input) => parseWith(layoutsSchema, input, 'The file of layouts'));
}

function describeTable({ name, form, header, layout }: TableSummary): string {
  const roles = Object.entries(layout?.columns ?? {}).map(
    ([role, column]) => `${kebabCase(role)}="${columnTitle(header, column)}"`,
  );
  return `${name}: ${layout ? KIND_LABELS[layout.kind].toLowerCase() : 'unused'} (${form})\n  ${roles.join(' ')}`;
}

function printReport(report: ImportReport, terminal: Terminal): void {
  for (const table of report.tables) terminal.print(describeTable(table));
  terminal.print('');
  if (report.rows > 0) terminal.printTable(accountingTable(report));
  terminal.print(describeImport(report));
}

async function runImport(orders: string[], command: Command, terminal: Terminal): Promise<void> {
  const {
    out,
    stations = [],
    distances = [],
    like,
    column,
    filter,
    skip,
    layouts: layoutsPath,
    json,
    ...rest
  } = command.opts<ImportFlags>();
  const paths = [...orders, ...stations, ...distances];
  if (paths.length === 0)
    throw badInput('Name a file of orders, or a station list with --stations.');
  assertWritable(out, paths);
  assertWritable(layoutsPath, paths);

  const layouts = await readLayouts(layoutsPath);
  const lender = like === undefined ? undefined : await loadScenario(like, terminal);
  const input = {
    files: await readFiles(orders, stations, distances),
    options: { ...rest, columns: column, filters: filter, skipTables: skip, layouts },
    like: lender,
  };
  const importing = runTask(terminal, 'import.file', input, ({ phase, done }) =>
    terminal.progress(`${Math.round(done * 100)}% ${phase}`),
  );
  const { bytes, report } = await importing.catch((error: unknown) => {
    const option = error instanceof PlannerError ? optionAskedBy(error) : undefined;
    if (!option) throw error;
    throw badInput(`${(error as Error).message} Use ${flagUsage(command, option)}.`);
  });

  const warnings = report.warnings.map(({ message, option }) =>
    option ? `${message} See ${flagUsage(command, option)}.` : message,
  );
  for (const warning of warnings) terminal.warn(warning);
  if (!lender || lender.pricesUnconfirmed) {
    const origin = lender ? `those of ${like}` : `the example ${rest.prices ?? DEFAULT_EXAMPLE}`;
    terminal.warn(
      `Prices and costs are ${origin}, and unconfirmed: every report will say so. Lend real ones with --like, take another example with --prices, or edit them in the app.`,
    );
  }
  await writeFileAtomically(out, bytes);
  if (json) terminal.printJson({ ...report, warnings });
  else printReport(report, terminal);
  terminal.say(`Wrote ${out}`);
  if (layoutsPath !== undefined)
    await writeJson(layoutsPath, updatedLayouts(layouts, report.tables), terminal);
}

export function registerImport(program: Command, terminal: Terminal): void {
  const command = program
    .command('import')
    .summary('turn orders into a scenario')
    .description(
      'Turn order exports or demand tables into a scenario: the mean day, and each observed day. ' +
        'It reads CSV, TSV, xlsx, JSON, zip and gzip, and accounts for every row.',
    )
    .argument('[orders...]', 'files of orders or demand; with --stations alone, no demand');
  addImportFlags(command)
    .addHelpText(
      'after',
      examples(
        'carshare import trips.csv --stations stations.json --timezone Europe/Oslo --days weekdays --top 30 --walk 400 --out city.json',
        "carshare import bookings.csv --stations sites.csv --filter 'tariff!=staff,test' --out city.json",
        'carshare import rides.zip --clusters 40 --like city.json --out candidates.json',
        'carshare import demand.xlsx --distances km.csv --column trips=Nachfrage --out plan.json',
      ),
    )
    .action((orders: string[]) => runImport(orders, command, terminal));
}
