import type { Role } from '../../model/import/columns.ts';
import { needsOption, type DistanceUnit } from '../../model/import/options.ts';
import { quoted, type ImportContext } from '../context.ts';
import { commonest } from '../statistics.ts';
import { placeOf, type Row } from '../tables/sheet.ts';
import { cellAt } from '../values/cells.ts';
import { decimalMarkOf, isAmbiguousNumber, parseNumber } from '../values/numbers.ts';
import type { Source } from './layout.ts';
import { meaningOf } from './meaning.ts';

export const KM_PER: Record<DistanceUnit, number> = { km: 1, m: 0.001, mi: 1.609344 };

const NUMBER_ROLES: Role[] = ['duration', 'distance', 'trips', 'capacity', 'lat', 'fromLat'];

/** The number in a row's cell; NaN where it is blank or none. */
export type NumberReader = (row: Row) => number;

/** Reads a column of numbers. The table's other numbers decide whether 1,234 is over a thousand. */
export function numberReader(source: Source, role: Role, { options }: ImportContext): NumberReader {
  const { columns } = source.layout;
  const proofs = NUMBER_ROLES.flatMap((other) =>
    source.sample.flatMap(({ cells }) => decimalMarkOf(cellAt(cells, columns[other])) ?? []),
  );
  const decimal = options.decimal ?? commonest(proofs);
  const usualMark = source.separator === ';' ? ',' : '.';

  return ({ cells, line }) => {
    const text = cellAt(cells, columns[role]);
    if (text === '') return NaN;
    if (decimal || !isAmbiguousNumber(text) || text.includes(usualMark))
      return parseNumber(text, decimal);
    const message = `${placeOf(source, line)}: ${quoted(text)} may have a decimal mark or a thousands mark.`;
    throw needsOption('decimal', message);
  };
}

export function titleOf({ header, layout }: Source, role: Role): string {
  const column = layout.columns[role];
  return column === undefined ? '' : (header[column] ?? '');
}

export function statedDistanceUnit(source: Source): DistanceUnit | undefined {
  const { concepts } = meaningOf(titleOf(source, 'distance'));
  if (concepts.has('km')) return 'km';
  if (concepts.has('miles')) return 'mi';
  return concepts.has('metres') ? 'm' : undefined;
}
