import type { Role } from '../../model/import/columns.ts';
import { DURATION_UNITS, needsOption, type DurationUnit } from '../../model/import/options.ts';
import type { Source } from '../columns/layout.ts';
import { meaningOf } from '../columns/meaning.ts';
import { numberReader, titleOf, type NumberReader } from '../columns/number-reader.ts';
import { quoted, type ImportContext } from '../context.ts';
import { median, roundTo } from '../statistics.ts';
import { cellAt } from '../values/cells.ts';
import { MINUTES_PER, sixtieths, spelledMinutes } from '../values/durations.ts';
import { readMoment } from '../values/moments.ts';

/** The medians at which a column of bare durations can have only one unit. */
const USUAL_MEDIANS: [unit: DurationUnit, min: number, max: number][] = [
  ['minutes', 4, 120],
  ['seconds', 240, 20_000],
  ['milliseconds', 100_000, Infinity],
];
const ROUNDED_TO_SECONDS = 300;
const ROWS_TO_SHOW_ROUNDING = 20;

/** Reads minutes from the duration column, where that says more than the end time does. */
export function durationReader(source: Source, context: ImportContext): NumberReader | undefined {
  const { columns } = source.layout;
  if (columns.duration === undefined) return undefined;
  const stated = statedUnit(source, 'duration', context);
  const isNamed = Boolean(context.options.columns.duration);
  const saysMore = stated && !('parkedDuration' in columns) && hasRoundedTimes(source);
  if ('endTime' in columns && source.layout.kind === 'orders' && !isNamed && !saysMore) {
    return undefined;
  }

  const unit = stated ?? guessUnit(source, numberReader(source, 'duration', context), context);
  const readMinutes = minutesReader(source, 'duration', unit, context);
  if (!('parkedDuration' in columns)) return readMinutes;
  const parkedUnit = statedUnit(source, 'parkedDuration', context) ?? unit;
  const readParked = minutesReader(source, 'parkedDuration', parkedUnit, context);
  return (row) => readMinutes(row) + (readParked(row) || 0);
}

function statedUnit(
  source: Source,
  role: Role,
  { options }: ImportContext,
): DurationUnit | undefined {
  const { concepts } = meaningOf(titleOf(source, role));
  return options.durationUnit ?? DURATION_UNITS.find((unit) => concepts.has(unit));
}

function minutesReader(
  source: Source,
  role: Role,
  unit: DurationUnit,
  context: ImportContext,
): NumberReader {
  const stated = statedUnit(source, role, context);
  const readNumber = numberReader(source, role, context);
  return (row) => {
    const amount = readNumber(row);
    if (!Number.isNaN(amount)) return amount * MINUTES_PER[unit];
    const text = cellAt(row.cells, source.layout.columns[role]);
    const clock = sixtieths(text);
    if (Number.isNaN(clock)) return spelledMinutes(text);
    if (stated) return stated === 'hours' ? clock * 60 : clock;
    const message = `${source.name}: the duration ${quoted(text)} may begin with hours or with minutes.`;
    throw needsOption('durationUnit', message);
  };
}

/** Some publishers round times to the quarter hour, to protect their travellers. */
function hasRoundedTimes({ sample, layout: { columns } }: Source): boolean {
  const seconds = sample.flatMap(
    ({ cells }) => readMoment(cellAt(cells, columns.endTime))?.seconds ?? [],
  );
  return (
    seconds.length >= ROWS_TO_SHOW_ROUNDING &&
    seconds.every((value) => value % ROUNDED_TO_SECONDS === 0)
  );
}

function guessUnit(
  source: Source,
  readNumber: NumberReader,
  { warn }: ImportContext,
): DurationUnit {
  const amounts = source.sample.map(readNumber).filter((amount) => amount > 0);
  if (amounts.length === 0) return 'minutes';
  const usual = roundTo(median(amounts), 1);
  const [unit] = USUAL_MEDIANS.find(([, min, max]) => usual >= min && usual <= max) ?? [];
  const facts = `The column ${quoted(titleOf(source, 'duration'))} of ${source.name} names no unit`;
  if (!unit)
    throw needsOption('durationUnit', `${facts}, and its median of ${usual} could be in several.`);
  warn(`${facts}. With a median of ${usual}, it was read as ${unit}.`, 'durationUnit');
  return unit;
}
