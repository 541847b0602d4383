import type { Table } from '../analysis/table.ts';
import { formatCount, formatFigure } from '../format.ts';
import type { Scenario } from '../scenario.ts';
import type { Layout, Layouts } from './columns.ts';
import type { ImportOption } from './options.ts';

/** Why a row is left out. It is counted under the first of these that applies. */
export const FAULT_LABELS = {
  'malformed-row': 'More cells than the header',
  'unreadable-number': 'Unreadable number of trips',
  'blank-station': 'Blank station or position',
  'unreadable-time': 'Blank or unreadable time',
  'ends-before-start': 'Ends before it starts',
  'over-24-hours': 'Over 24 hours',
  'unknown-station': 'Unknown station',
  'station-without-position': 'Station without a position',
  'outside-area': 'Far from all other trips',
  'short-round-trip': 'Round trip under 2 minutes',
  'untimed-round-trip': 'Round trip without a rental time',
} as const;

const FILTER_LABELS = {
  'outside-hours': 'Outside the operating hours',
  'outside-days': 'Not on the chosen days',
  'partial-day': 'On a partial day',
  'outside-top': 'Not between the busiest stations',
} as const;

export const SKIP_LABELS = { ...FAULT_LABELS, ...FILTER_LABELS };
export type SkipReason = keyof typeof SKIP_LABELS;

export interface ImportWarning {
  message: string;
  /** The option that settles it. */
  option?: ImportOption;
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

export function describeImport({ rows, used, days, stations }: ImportReport): string {
  if (rows === 0) return `${formatCount(stations, 'station')} and no demand.`;
  return (
    `${formatFigure(used, 'count')} of ${formatCount(rows, 'row')} used: ` +
    `${formatCount(used / days, 'trip')} a day at ${formatCount(stations, 'station')}, ` +
    `over ${formatCount(days, 'day')}.`
  );
}

export function accountingTable({ rows, used, skipped, examples }: ImportReport): Table {
  const reasons = (Object.keys(SKIP_LABELS) as SkipReason[]).filter((reason) => skipped[reason]);
  const line = (label: string, count: number, places: string[] = []): Table['rows'][number] => [
    label,
    count,
    count / rows,
    joinPlaces(places),
  ];
  return {
    title: 'Every row accounted for',
    columns: [
      { label: 'Outcome', unit: 'text' },
      { label: 'Rows', unit: 'count' },
      { label: 'Share', unit: 'percent' },
      { label: 'Examples', unit: 'text' },
    ],
    rows: [
      line('Used', used),
      ...reasons.map((reason) => line(SKIP_LABELS[reason], skipped[reason] ?? 0, examples[reason])),
    ],
    total: line('All rows', rows),
  };
}

/** Names a file once: "a.csv line 2, 7" for "a.csv line 2" and "a.csv line 7". */
function joinPlaces(places: string[]): string {
  const fileOf = (place?: string): string => place?.replace(/\d+$/, '') ?? '';
  const parts = places.map((place, index) =>
    fileOf(place) === fileOf(places[index - 1]) ? place.slice(fileOf(place).length) : place,
  );
  return parts.join(', ');
}
