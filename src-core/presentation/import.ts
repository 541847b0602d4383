import type { Provenance } from '../model/import/provenance.ts';
import {
  SKIP_REASONS,
  type ImportReport,
  type SkipReason,
  type Walks,
} from '../model/import/report.ts';
import { formatCount, formatFigure } from './format.ts';
import type { Table } from './table.ts';

export const SKIP_LABELS: Record<SkipReason, string> = {
  filtered: 'Left out by a filter',
  cancelled: 'Cancelled or expired',
  'staff-trip': 'Staff or service drive',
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
  'repeated-order': 'Repeats an order number',
  'outside-hours': 'Outside the operating hours',
  'outside-days': 'Not on the chosen days',
  'partial-day': 'On a partial day',
  'outside-top': 'Not between the busiest stations',
  'beyond-walk': 'Too far to walk to a station',
};

const FILES_NAMED = 4;

const OUTCOME_COLUMNS: Table['columns'] = [
  { label: 'Outcome', unit: 'text' },
  { label: 'Rows', unit: 'count' },
  { label: 'Share', unit: 'percent' },
];

export function describeImport({ rows, used, days, stations }: ImportReport): string {
  if (rows === 0) return `${formatCount(stations, 'station')} and no demand.`;
  return (
    `${formatFigure(used, 'count')} of ${formatCount(rows, 'row')} used: ` +
    `${formatCount(used / days, 'trip')} a day at ${formatCount(stations, 'station')}, ` +
    `over ${formatCount(days, 'day')}.`
  );
}

export function describeWalks({ share, meanMetres, longestMetres, roundTrips }: Walks): string {
  const [mean, longest] = [meanMetres, longestMetres].map((metres) =>
    formatFigure(metres, 'count'),
  );
  const walks = `${formatFigure(share, 'percent')} of the trips used have a walk to or from their station: ${mean} m on average, and ${longest} m at most.`;
  if (roundTrips === 0) return walks;
  return `${walks} That turns ${formatCount(roundTrips, 'trip')} into round trips.`;
}

export function accountingTable({ rows, used, skipped, examples }: ImportReport): Table {
  const reasons = SKIP_REASONS.filter((reason) => skipped[reason]);
  const line = (label: string, count: number, places: string[] = []): Table['rows'][number] => [
    label,
    count,
    count / rows,
    joinPlaces(places),
  ];
  return {
    title: 'Every row accounted for',
    columns: [...OUTCOME_COLUMNS, { label: 'Examples', unit: 'text' }],
    rows: [
      line('Used', used),
      ...reasons.map((reason) => line(SKIP_LABELS[reason], skipped[reason] ?? 0, examples[reason])),
    ],
    total: line('All rows', rows),
  };
}

/** Says how many of the files' orders a scenario's demand stands for. */
export function describeProvenance(provenance: Provenance): string {
  const { files, firstDate, lastDate, days, rows, used } = provenance;
  const more = files.length - FILES_NAMED;
  const names = files.slice(0, FILES_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
  if (rows === 0) return `Imported from ${names}, with no orders.`;
  const period = firstDate ? `, ${firstDate} to ${lastDate}` : '';
  const origin = `Imported from ${names} (${formatCount(days, 'day')}${period}).`;
  if (used === rows) return `${origin} All ${formatCount(rows, 'order')} became demand.`;
  return (
    `${origin} ${formatFigure(used, 'count')} of ${formatCount(rows, 'order')} ` +
    `(${formatFigure(used / rows, 'percent')}) became demand: any share of demand is a share of these.`
  );
}

/** What became of the files' rows, and what the import warned of. */
export function provenanceTables(provenance: Provenance): Table[] {
  const { rows, used, skipped, warnings } = provenance;
  const line = (label: string, count: number): Table['rows'][number] => [
    label,
    count,
    count / rows,
  ];
  const labels = new Map<string, string>(Object.entries(SKIP_LABELS));
  const reasons = Object.entries(skipped).sort(([, a], [, b]) => b - a);
  const outcomes: Table = {
    title: 'Where the demand came from',
    note: describeProvenance(provenance),
    columns: OUTCOME_COLUMNS,
    rows: [
      line('Used', used),
      ...reasons.map(([reason, count]) => line(labels.get(reason) ?? reason, count)),
    ],
    total: line('All rows', rows),
  };
  const doubts: Table = {
    title: 'Warnings of the import',
    columns: [{ label: 'Warning', unit: 'text' }],
    rows: warnings.map((warning) => [warning]),
  };
  return [...(rows > 0 ? [outcomes] : []), ...(warnings.length > 0 ? [doubts] : [])];
}

/** Names a file once: "a.csv line 2, 7" for "a.csv line 2" and "a.csv line 7". */
function joinPlaces(places: string[]): string {
  const fileOf = (place?: string): string => place?.replace(/\d+$/, '') ?? '';
  const parts = places.map((place, index) =>
    fileOf(place) === fileOf(places[index - 1]) ? place.slice(fileOf(place).length) : place,
  );
  return parts.join(', ');
}
