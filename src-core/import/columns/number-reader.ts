import { columnTitle, type Role } from '../../model/import/columns.ts';
import { needsOption, type DistanceUnit } from '../../model/import/options.ts';
import { quoted, type ImportContext } from '../context.ts';
import { commonest } from '../statistics.ts';
import { placeOf, type Row } from '../tables/sheet.ts';
import { cellAt } from '../values/cells.ts';
import { decimalMarkOf, isAmbiguousNumber, parseNumber, splitUnit } from '../values/numbers.ts';
import type { Source } from './layout.ts';
import { meaningOf } from './meaning.ts';

export const KM_PER: Record<DistanceUnit, number> = { km: 1, m: 0.001, mi: 1.609344 };

const NUMBER_ROLES: Role[] = [
  ...(['duration', 'distance', 'startOdometer', 'endOdometer', 'trips'] as const),
  ...(['capacity', 'rent', 'openingCost', 'lat', 'fromLat'] as const),
];

/** The number in a row's cell; NaN where it is blank or none. */
export type NumberReader = (row: Row) => number;

/** Reads numbers of a table, whose other numbers decide whether 1,234 is over a thousand. */
export function numberParser(
  source: Source,
  { options }: ImportContext,
): (text: string, line: number) => number {
  const { columns } = source.layout;
  const proofs = NUMBER_ROLES.flatMap((role) =>
    source.sample.flatMap(
      ({ cells }) => decimalMarkOf(splitUnit(cellAt(cells, columns[role]))[0]) ?? [],
    ),
  );
  const decimal = options.decimal ?? commonest(proofs);
  const usualMark = source.separator === ';' ? ',' : '.';

  return (text, line) => {
    if (text === '') return NaN;
    if (decimal || !isAmbiguousNumber(text) || text.includes(usualMark))
      return parseNumber(text, decimal);
    const message = `${placeOf(source, line)}: ${quoted(text)} may have a decimal mark or a thousands mark.`;
    throw needsOption('decimal', message);
  };
}

export function numberReader(source: Source, role: Role, context: ImportContext): NumberReader {
  const parse = numberParser(source, context);
  const column = source.layout.columns[role];
  return ({ cells, line }) => parse(cellAt(cells, column), line);
}

/** For a column whose unit is not in doubt, so that "4 spaces" and "€ 12" are their numbers. */
export function amountReader(source: Source, role: Role, context: ImportContext): NumberReader {
  const parse = numberParser(source, context);
  const column = source.layout.columns[role];
  return ({ cells, line }) => parse(splitUnit(cellAt(cells, column))[0], line);
}

/** Reads kilometres. A unit in the cell counts before the column's; with neither it is NaN. */
export function kmReader(
  source: Source,
  role: Role,
  unit: DistanceUnit | undefined,
  context: ImportContext,
): NumberReader {
  const parse = numberParser(source, context);
  const column = source.layout.columns[role];
  const units = new Map([['', unit]]);
  return ({ cells, line }) => {
    const [amount, word] = splitUnit(cellAt(cells, column));
    if (!units.has(word)) units.set(word, distanceUnitIn(word));
    const own = units.get(word);
    return own ? parse(amount, line) * KM_PER[own] : NaN;
  };
}

export function hasUnitInCells({ sample, layout }: Source, role: Role): boolean {
  return sample.some(({ cells }) =>
    distanceUnitIn(splitUnit(cellAt(cells, layout.columns[role]))[1]),
  );
}

export function titleOf({ header, layout }: Source, role: Role): string {
  const column = layout.columns[role];
  return column === undefined ? '' : (header[column] ?? '');
}

/** 'The column "km" of trips.csv', to begin a message with. */
export function describeColumn({ name, header, layout }: Source, role: Role): string {
  return `The column ${quoted(columnTitle(header, layout.columns[role] ?? 0))} of ${name}`;
}

export function statedDistanceUnit(source: Source): DistanceUnit | undefined {
  return distanceUnitIn(titleOf(source, 'distance'));
}

export function distanceUnitIn(text: string): DistanceUnit | undefined {
  const { concepts } = meaningOf(text);
  if (concepts.has('km')) return 'km';
  if (concepts.has('miles')) return 'mi';
  return concepts.has('metres') ? 'm' : undefined;
}
