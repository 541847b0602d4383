import { InvalidArgumentError, Option, type Command } from 'commander';
import { ROLES, type Role } from '../../model/import/columns.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import {
  COORDINATE_ORDERS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  DISTANCE_UNITS,
  DURATION_UNITS,
  EXAMPLE_NAMES,
  filterValues,
  importOptionsSchema,
  type ImportOption,
  type ImportRequest,
  type RowFilter,
} from '../../model/import/options.ts';
import { validate } from '../../model/validation.ts';
import { positiveNumber, wholeNumber, type Parser } from './arguments.ts';

export interface ImportFlags extends Omit<
  ImportRequest,
  'columns' | 'skipTables' | 'layouts' | 'filters'
> {
  out: string;
  stations?: string[];
  distances?: string[];
  like?: string;
  column?: ImportRequest['columns'];
  filter?: RowFilter[];
  skip?: string[];
  layouts?: string;
  json?: boolean;
}

const IRREGULAR_FLAGS: Partial<Record<ImportOption, string>> = {
  columns: '--column',
  filters: '--filter',
  skipTables: '--skip',
  history: '--no-history',
};

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The flag that sets an option, with its choices: "--date-order dmy|mdy|ymd". */
export function flagUsage(command: Command, option: ImportOption): string {
  const long = IRREGULAR_FLAGS[option] ?? `--${kebabCase(option)}`;
  const flag = command.options.find((candidate) => candidate.long === long);
  return flag?.argChoices ? `${long} ${flag.argChoices.join('|')}` : (flag?.flags ?? long);
}

function checkedAs(option: 'start' | 'end' | 'days' | 'firstDate' | 'lastDate'): Parser<string> {
  return (text) => {
    const [problem] = validate<unknown>(importOptionsSchema.shape[option], text).problems;
    if (problem) throw new InvalidArgumentError(`It ${problem.message}.`);
    return text;
  };
}

function separator(text: string): string {
  const character = text === 'tab' || text === '\\t' ? '\t' : text;
  if (/^[^"\r\n]$/.test(character)) return character;
  throw new InvalidArgumentError('It must be one character, or "tab".');
}

function roleAndHeader(text: string, earlier: Partial<Record<Role, string>> = {}): typeof earlier {
  const [, name = '', header] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  const role = ROLES.find((candidate) => kebabCase(candidate) === name.trim());
  if (role) return { ...earlier, [role]: header };
  throw new InvalidArgumentError(
    `It must be ROLE=HEADER, with a role of ${ROLES.map(kebabCase).join(', ')}.`,
  );
}

function rowFilter(text: string, earlier: RowFilter[] = []): RowFilter[] {
  const [, column, sign, values] = /^(.+?)(!?=)(.*)$/.exec(text) ?? [];
  if (!column) throw new InvalidArgumentError('It must be HEADER=VALUES or HEADER!=VALUES.');
  return [...earlier, { column, values: filterValues(values), keeps: sign === '=' }];
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function addImportFlags(command: Command): Command {
  return command
    .requiredOption('--out <scenario>', 'the scenario file to write')
    .option(
      '--stations <file>',
      'a station list: a table, GBFS, GeoJSON or JSON (repeatable)',
      collect,
    )
    .option('--distances <file>', 'a distance matrix, long or wide (repeatable)', collect)
    .option(
      '--like <scenario>',
      "lends its operators, currency, speed, closing, city's rules and rents",
    )
    .addOption(
      choice(
        '--prices <example>',
        'example prices and costs (default: paper-cny)',
        EXAMPLE_NAMES,
      ).conflicts('like'),
    )
    .option('--name <text>', "the scenario's name (default: after the first file)")
    .option('--json', 'print { rows, used, days, skipped: { reason: count }, … }')

    .optionsGroup('Shaping:')
    .option(
      '--start <HH:MM>',
      'when the operating hours begin (default: 06:00)',
      checkedAs('start'),
    )
    .option('--end <HH:MM>', 'when they end, also past midnight (default: 24:00)', checkedAs('end'))
    .option('--step-minutes <n>', 'the length of a step (default: 60)', positiveNumber)
    .option('--timezone <zone>', "such as Europe/Oslo (default: the file's own clock)")
    .option('--days <days>', 'all, weekdays, weekends, or such as tue,wed,thu', checkedAs('days'))
    .option('--first-date <YYYY-MM-DD>', 'the first day that counts', checkedAs('firstDate'))
    .option('--last-date <YYYY-MM-DD>', 'the last day that counts', checkedAs('lastDate'))
    .option('--drop-partial-days', 'leave out days that the files cover only in part')
    .option(
      '--table-days <n>',
      'the days that each line of an undated demand table adds up',
      wholeNumber(1, 10_000),
    )
    .option(
      '--filter <header=values>',
      'keep the rows with one of these values, or with != those without (repeatable)',
      rowFilter,
    )
    .option(
      '--top <n>',
      'keep the busiest stations, or with --walk those that cover most',
      wholeNumber(1),
    )
    .option(
      '--walk <metres>',
      'send trip ends to the nearest kept station this near, and lose the others',
      wholeNumber(0, IMPORT_LIMITS.walkMetres),
    )
    .option(
      '--clusters <n>',
      "make this many stations from the trips' coordinates",
      wholeNumber(1, IMPORT_LIMITS.clusters),
    )
    .option('--all-stations', 'keep listed stations that no trip uses')
    .option('--capacity <n>', 'spaces where no file gives a capacity', wholeNumber(0, 1e6))
    .option('--whole-trips', 'a typical day in whole trips, in place of the mean day')
    .option('--no-history', 'leave out the observed days')

    .optionsGroup('Reading (each is detected unless given):')
    .option(
      '--column <role=header>',
      'put a column in a role, or none with ROLE= (repeatable)',
      roleAndHeader,
    )
    .option('--layouts <file>', 'remember the chosen columns in this file, and reuse them')
    .option('--skip <name>', 'leave out a sheet or an entry of an archive (repeatable)', collect)
    .addOption(choice('--date-order <order>', 'of day, month and year', DATE_ORDERS))
    .option('--source-timezone <zone>', 'the zone of times written without an offset')
    .addOption(choice('--duration-unit <unit>', 'of the duration column', DURATION_UNITS))
    .addOption(choice('--distance-unit <unit>', "of the trips' distance column", DISTANCE_UNITS))
    .addOption(choice('--matrix-unit <unit>', 'of the distance matrix', DISTANCE_UNITS))
    .addOption(choice('--coordinates <order>', 'of latitude and longitude', COORDINATE_ORDERS))
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .option('--separator <character>', 'between cells, such as ";" or tab', separator)
    .option('--encoding <name>', 'of files that are not Unicode, such as gbk or windows-1250');
}
