import { badInput } from '../../model/errors.ts';
import {
  columnTitle,
  hasOneStation,
  PLACE_ROLES,
  ROLE_LABELS,
  type Role,
} from '../../model/import/columns.ts';
import { needsOption } from '../../model/import/options.ts';
import { percent, quoted, someOf, type ImportContext } from '../context.ts';
import { shareOf } from '../statistics.ts';
import { cellAt } from '../values/cells.ts';
import { parseDegrees, parsePoint } from '../values/coordinates.ts';
import { isNumber, splitUnit } from '../values/numbers.ts';
import { columnNamed, type LaidOutTable, type Source } from './layout.ts';
import { describeColumn } from './number-reader.ts';

const PLACES = Object.values(PLACE_ROLES);

/** Roles that say nothing without another. */
const PARTNERS = new Map<Role, Role>([
  ...PLACES.flatMap(({ lat, lon }): [Role, Role][] => [
    [lat, lon],
    [lon, lat],
  ]),
  ['startOdometer', 'endOdometer'],
  ['endOdometer', 'startOdometer'],
  ['endDate', 'endTime'],
  ['parkedDuration', 'duration'],
]);

const isAmount = (text: string): boolean => isNumber(splitUnit(text)[0]);
const isDegrees = (text: string): boolean => !Number.isNaN(parseDegrees(text));

/** The roles that an import can do without, and whose loss would so pass unnoticed. */
const READABLE = new Map<Role, (text: string) => boolean>([
  ...PLACES.flatMap(({ lat, lon, point }): [Role, (text: string) => boolean][] => [
    [lat, isDegrees],
    [lon, isDegrees],
    [point, (text) => parsePoint(text) !== undefined],
  ]),
  ['capacity', isAmount],
  ['rent', isAmount],
  ['openingCost', isAmount],
  ['trips', isNumber],
]);

const labelOf = (role: Role): string => ROLE_LABELS[role].toLowerCase();

/** A name that fits nothing is a slip, and ignoring it would import something else than meant. */
export function checkNamesFit(tables: LaidOutTable[], { options }: ImportContext): void {
  for (const title of [
    ...Object.values(options.columns),
    ...options.filters.map(({ column }) => column),
  ]) {
    if (title === '' || tables.some(({ header }) => columnNamed(header, title) >= 0)) continue;
    const titles = new Set(
      tables.flatMap(({ header }) => header.map((_, at) => quoted(columnTitle(header, at)))),
    );
    throw badInput(`No file has a column ${quoted(title)}. There are ${someOf([...titles], 30)}.`);
  }
}

/** So is a column that is named for a role in which nothing reads it. */
export function checkNamesTakeEffect(sources: Source[], { options }: ImportContext): void {
  for (const [role, title] of Object.entries(options.columns) as [Role, string][]) {
    if (!title) continue;
    const users = sources.filter(
      ({ header, layout }) => layout.columns[role] === columnNamed(header, title),
    );
    const partner = PARTNERS.get(role);
    if (users.some(({ layout }) => !partner || partner in layout.columns)) continue;
    const cause =
      partner && users.length > 0
        ? `no column is the ${labelOf(partner)}`
        : 'no table with that column is read as a kind that has this role';
    throw needsOption(
      'columns',
      `Naming ${quoted(title)} for "${labelOf(role)}" has no effect: ${cause}.`,
    );
  }
  for (const { column } of options.filters) {
    const isFiltered = ({ header, layout }: Source): boolean =>
      ['orders', 'demand'].includes(layout.kind) && columnNamed(header, column) >= 0;
    if (sources.some(isFiltered)) continue;
    throw needsOption(
      'filters',
      `The filter on ${quoted(column)} has no effect: no table of trips has that column.`,
    );
  }
}

/** Warns of the guesses that could as well have gone another way. */
export function warnOfColumns(source: Source, context: ImportContext): void {
  const { warn } = context;
  warnOfUnreadable(source, context);
  const { name, header, layout, guesses, isChosen } = source;
  const titleAt = (column = 0): string => quoted(columnTitle(header, column));
  const { columns, fromValues, passedOver = {} } = layout;

  if (fromValues.length > 0) {
    const found = fromValues.map((role) => `${labelOf(role)} ${titleAt(columns[role])}`);
    warn(`In ${name}, these were guessed from the values alone: ${found.join(', ')}.`, 'columns');
  }
  const choices = (Object.entries(passedOver) as [Role, number | undefined][])
    .filter(([role, rival]) => rival !== undefined && role in columns)
    .filter(([, rival]) => !Object.values(columns).includes(rival ?? NaN))
    .map(
      ([role, rival]) => `${titleAt(columns[role])} is the ${labelOf(role)}, not ${titleAt(rival)}`,
    );
  if (choices.length > 0) warn(`In ${name}, ${choices.join('; ')}.`, 'columns');
  if (isChosen) return;

  if (hasOneStation(columns)) {
    warn(`${name} names one station a row, so every trip was read as a round trip.`, 'columns');
  }
  const { trips } = guesses.byKind.demand.columns;
  const isCount = (text: string): boolean => text !== '' && text !== '1';
  if (
    layout.kind === 'orders' &&
    source.sample.some(({ cells }) => isCount(cellAt(cells, trips)))
  ) {
    warn(
      `Each row of ${name} was read as one order, whatever its column ${titleAt(trips)} says.`,
      'columns',
    );
  }
}

function warnOfUnreadable(source: Source, { warn }: ImportContext): void {
  for (const [role, isReadable] of READABLE) {
    const column = source.layout.columns[role];
    const values = source.sample.map(({ cells }) => cellAt(cells, column)).filter(Boolean);
    const share = shareOf(values, (value) => !isReadable(value));
    if (share <= 0.5) continue;
    const example = quoted(values.find((value) => !isReadable(value)) ?? '');
    warn(
      `${describeColumn(source, role)} cannot be read in ${percent(share)} of its first rows, such as ${example}.`,
      'columns',
      share,
    );
  }
}
