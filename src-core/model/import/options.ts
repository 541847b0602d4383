import { z } from 'zod';
import { CLOCK_PATTERN } from '../clock.ts';
import { badInput, type PlannerError } from '../errors.ts';
import { layoutsSchema, ROLES } from './columns.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { chosenWeekdays } from './weekdays.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const DURATION_UNITS = ['milliseconds', 'seconds', 'minutes', 'hours'] as const;
export const DISTANCE_UNITS = ['km', 'm', 'mi'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const COORDINATE_ORDERS = ['as-given', 'swapped'] as const;
export const EXAMPLE_NAMES = ['minute-eur', 'hour-eur', 'minute-usd', 'paper-cny'] as const;

export type ExampleName = (typeof EXAMPLE_NAMES)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type DurationUnit = (typeof DURATION_UNITS)[number];
export type DistanceUnit = (typeof DISTANCE_UNITS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const date = z.iso.date({ error: 'must be a date such as 2022-02-01' });
const text = z.string().min(1).max(1000);

/** Keeps only the rows with one of these values in a column, or only those without. */
const filter = z.strictObject({ column: text, values: z.array(z.string()), keeps: z.boolean() });
export type RowFilter = z.output<typeof filter>;

/** The values in "done, paid". One with a comma of its own stands in double quotes. */
export function filterValues(list: string): string[] {
  const values = list.match(/\s*"[^"]*"|[^,]+/g) ?? [];
  return values.map((value) => value.trim().replace(/^"(.*)"$/, '$1'));
}

/** An option that is left out is detected from the files, or has no effect. */
export const importOptionsSchema = z.strictObject({
  name: text.optional(),

  start: z.string().regex(CLOCK_PATTERN, 'must be a time such as 06:00').default('06:00'),
  /** At or before the start, it lies on the next day. */
  end: z
    .string()
    .regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a time such as 22:00 or 24:00')
    .default('24:00'),
  stepMinutes: z.number().positive().max(1440).default(60),
  timezone: text.optional(),
  days: z
    .string()
    .refine(
      (choice) => chosenWeekdays(choice).length > 0,
      'must be all, weekdays, weekends, or days such as tue,wed,thu',
    )
    .default('all'),
  firstDate: date.optional(),
  lastDate: date.optional(),
  dropPartialDays: z.boolean().default(false),
  /** How many days' trips each line of a demand table without dates adds up. */
  tableDays: z.int().min(1).max(10_000).optional(),
  /** One on a column takes the place of what the importer would make of its values. */
  filters: z.array(filter).max(100).default([]),
  top: z.int().min(1).optional(),
  clusters: z.int().min(1).max(IMPORT_LIMITS.clusters).optional(),
  /** The metres that a traveller walks to a kept station. */
  walk: z.number().min(0).max(IMPORT_LIMITS.walkMetres).optional(),
  /** Keeps listed stations that no trip uses. */
  allStations: z.boolean().default(false),
  /** For stations whose capacity no file gives. */
  capacity: z.int().min(0).max(1e6).optional(),
  wholeTrips: z.boolean().default(false),
  history: z.boolean().default(true),
  /** The example to start from, where no scenario lends its prices. */
  prices: z.enum(EXAMPLE_NAMES).optional(),

  encoding: text.optional(),
  separator: z.string().length(1).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  /** The zone of times written without an offset, where it is not `timezone`. */
  sourceTimezone: text.optional(),
  durationUnit: z.enum(DURATION_UNITS).optional(),
  distanceUnit: z.enum(DISTANCE_UNITS).optional(),
  matrixUnit: z.enum(DISTANCE_UNITS).optional(),
  coordinates: z.enum(COORDINATE_ORDERS).optional(),

  /** Names of files, archive entries or sheets to leave out. */
  skipTables: z.array(text).default([]),
  /** These take the place of the guess. */
  layouts: layoutsSchema.default({}),
  /** Puts the column with this header in a role, wherever it occurs. '' leaves the role empty. */
  columns: z.partialRecord(z.enum(ROLES), z.string()).default({}),
});

export type ImportRequest = z.input<typeof importOptionsSchema>;
export type ImportOptions = z.output<typeof importOptionsSchema>;
export type ImportOption = keyof ImportOptions;

/** A refusal that an option can settle: the terminal names its flag, the wizard shows its field. */
export function needsOption(option: ImportOption, message: string): PlannerError {
  return badInput(message, [{ path: [option], message }]);
}

export function optionAskedBy(error: Pick<PlannerError, 'problems'>): ImportOption | undefined {
  const key = error.problems?.[0]?.path[0];
  return key !== undefined && key in importOptionsSchema.shape ? (key as ImportOption) : undefined;
}
