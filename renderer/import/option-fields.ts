import { formatClock } from '../../src-core/model/clock.ts';
import { IMPORT_LIMITS } from '../../src-core/model/import/limits.ts';
import type { ImportOption } from '../../src-core/model/import/options.ts';
import type { FieldOption } from '../ui/field.ts';

type Choices = FieldOption<string | undefined>[];

export type OptionField = { label: string; hint?: string } & (
  | { control: 'select'; choices: Choices }
  | { control: 'number'; unit?: string; placeholder?: string; min: number; max?: number }
  | { control: 'check' | 'date' | 'weekdays' }
);

function choices(labels: Record<string, string>, unset?: string): Choices {
  const named = Object.entries(labels).map(([value, label]) => ({ value, label }));
  return unset === undefined ? named : [{ value: undefined, label: unset }, ...named];
}

function detected(label: string, labels: Record<string, string>): OptionField {
  return { label, control: 'select', choices: choices(labels, 'Detect') };
}

const labelled = (values: string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, value.replaceAll('_', ' ')]));

const QUARTER_HOURS = Array.from({ length: 96 }, (_, quarter) => formatClock(quarter * 15));
const ZONES = labelled(['UTC', ...Intl.supportedValuesOf('timeZone')]);
const DISTANCE_UNITS = { km: 'Kilometres', m: 'Metres', mi: 'Miles' };

/** The options that have a field in the wizard. */
export const OPTION_FIELDS: Partial<Record<ImportOption, OptionField>> = {
  start: { label: 'Opens', control: 'select', choices: choices(labelled(QUARTER_HOURS)) },
  end: {
    label: 'Closes',
    control: 'select',
    choices: choices(labelled([...QUARTER_HOURS.slice(1), '24:00'])),
  },
  stepMinutes: { label: 'Step length', control: 'number', unit: 'min', min: 1, max: 1440 },
  timezone: {
    label: 'Time zone',
    control: 'select',
    choices: choices(ZONES, 'The file’s own clock'),
  },
  days: { label: 'Days', control: 'weekdays' },
  firstDate: { label: 'First day', control: 'date' },
  lastDate: { label: 'Last day', control: 'date' },
  dropPartialDays: { label: 'Leave out partial days', control: 'check' },
  tableDays: {
    label: 'Days in each line',
    hint: 'Where a demand table without dates adds up several days.',
    control: 'number',
    placeholder: '1',
    min: 1,
    max: 10_000,
  },
  top: { label: 'Stations to keep', control: 'number', placeholder: 'All', min: 1 },
  walk: {
    label: 'Longest walk',
    hint: 'Travellers go this far to a kept station. Those kept cover the most trips.',
    control: 'number',
    unit: 'm',
    placeholder: 'Nobody walks',
    min: 0,
    max: IMPORT_LIMITS.walkMetres,
  },
  clusters: {
    label: 'Candidate stations',
    hint: 'New ones, placed where the trips gather.',
    control: 'number',
    placeholder: 'None',
    min: 1,
    max: IMPORT_LIMITS.clusters,
  },
  capacity: {
    label: 'Missing capacity',
    control: 'number',
    unit: 'spaces',
    placeholder: 'Median',
    min: 0,
    max: 1e6,
  },
  allStations: { label: 'Keep stations without trips', control: 'check' },
  wholeTrips: {
    label: 'Whole trips',
    hint: 'A typical day with the same totals, as the genetic algorithm needs.',
    control: 'check',
  },
  history: { label: 'Keep the observed days', hint: 'To plan for real days.', control: 'check' },

  dateOrder: detected('Date order', {
    dmy: 'Day, month, year',
    mdy: 'Month, day, year',
    ymd: 'Year, month, day',
  }),
  sourceTimezone: {
    label: 'Zone of times without an offset',
    control: 'select',
    choices: choices(ZONES, 'Already local'),
  },
  durationUnit: detected('Duration unit', {
    milliseconds: 'Milliseconds',
    seconds: 'Seconds',
    minutes: 'Minutes',
    hours: 'Hours',
  }),
  distanceUnit: detected('Trip distance unit', DISTANCE_UNITS),
  matrixUnit: detected('Distance matrix unit', DISTANCE_UNITS),
  coordinates: detected('Latitude and longitude', { 'as-given': 'As given', swapped: 'Swapped' }),
  decimal: detected('Decimal mark', { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' }),
  separator: detected('Separator', {
    ',': 'Comma',
    ';': 'Semicolon',
    '\t': 'Tab',
    '|': 'Bar',
    ' ': 'Space',
  }),
  encoding: detected('Code page', {
    'windows-1252': 'Western (Windows-1252)',
    macintosh: 'Western (Mac)',
    cp850: 'Western (DOS)',
    'windows-1250': 'Central European',
    'windows-1257': 'Baltic',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1255': 'Hebrew',
    'windows-1256': 'Arabic',
    'windows-874': 'Thai',
    gb18030: 'Simplified Chinese (GBK)',
    big5: 'Traditional Chinese (Big5)',
    shift_jis: 'Japanese (Shift JIS)',
    'euc-kr': 'Korean',
  }),
};

/** Brings an option's field in the settings into view, and the focus to it. */
export function revealOption(option: ImportOption): void {
  const field = document.querySelector(`[data-import-settings] [data-option="${option}"]`);
  field?.closest('details')?.setAttribute('open', '');
  field?.querySelector<HTMLElement>('input, select')?.focus();
}
