import type { Scenario } from '../scenario.ts';
import type { Layout, Layouts } from './columns.ts';
import type { ImportOption } from './options.ts';

/** Rows that are no demand, whatever else is wrong with them. */
const NO_DEMAND = ['filtered', 'cancelled', 'staff-trip'] as const;

export const FAULTS = [
  'malformed-row',
  'unreadable-number',
  'blank-station',
  'unreadable-time',
  'ends-before-start',
  'over-24-hours',
  'unknown-station',
  'station-without-position',
  'outside-area',
  'short-round-trip',
  'untimed-round-trip',
] as const;

const CHOICES = [
  'repeated-order',
  'outside-hours',
  'outside-days',
  'partial-day',
  'outside-top',
  'beyond-walk',
] as const;

/** Why a row is left out. It is counted under one reason only. */
export const SKIP_REASONS = [...NO_DEMAND, ...FAULTS, ...CHOICES];
export type SkipReason = (typeof SKIP_REASONS)[number];

export interface ImportWarning {
  message: string;
  /** The option that settles it. */
  option?: ImportOption;
  /** The share of the trips that it touches. */
  share: number;
}

/** How far the used trips' ends lie from their stations, in a straight line. */
export interface Walks {
  /** The share of the trips with a walk at either end. */
  share: number;
  /** Over the ends with a walk. */
  meanMetres: number;
  longestMetres: number;
  /** Trips between two places that now begin and end at one station. */
  roundTrips: number;
}

/** A file, an entry of an archive or a sheet of a workbook, and how it is read. */
export interface TableSummary {
  name: string;
  header: string[];
  /** Tables with the same header share it, and so their layout. */
  signature: string;
  /** Absent where the table is none of the kinds. */
  layout?: Layout;
  /** Whether the layout was given, rather than guessed. */
  isChosen: boolean;
  /** Its form, such as "UTF-8, semicolons". */
  form: string;
}

/** `rows = used + Σ skipped`. A line of a demand table counts as the trips that it stands for. */
export interface ImportReport {
  rows: number;
  used: number;
  /** The mean day has `used / days` trips. */
  days: number;
  skipped: Partial<Record<SkipReason, number>>;
  /** Where the first rows of each reason stand, such as "trips.csv line 12". */
  examples: Partial<Record<SkipReason, string[]>>;
  stations: number;
  observedDays: { date: string; trips: number; isPartial: boolean }[];
  walks?: Walks;
  /** A loss of most of the demand comes first, then those that touch the most trips. */
  warnings: ImportWarning[];
  tables: TableSummary[];
}

export interface Imported {
  scenario: Scenario;
  report: ImportReport;
}

export interface ImportProgress {
  phase: string;
  /** From 0 to 1, over the whole import. */
  done: number;
}

/** What to remember after an import: the layouts that were chosen, and none that were not. */
export function updatedLayouts(remembered: Layouts, tables: TableSummary[]): Layouts {
  const layouts = new Map(Object.entries(remembered));
  for (const { signature, layout, isChosen, header } of tables) {
    // Tables without a header are too alike to be told apart.
    if (layout && isChosen && header.some(Boolean)) layouts.set(signature, layout);
    else layouts.delete(signature);
  }
  return Object.fromEntries(layouts);
}
