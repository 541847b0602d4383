import { badInput, type PlannerError } from '../model/errors.ts';
import { formatFigure } from '../presentation/format.ts';
import { FAULTS, type ImportReport, type SkipReason } from '../model/import/report.ts';
import { SKIP_LABELS } from '../presentation/import.ts';
import { sum } from '../model/numbers.ts';
import type { ImportContext } from './context.ts';
import { addTo } from './statistics.ts';
import { placeOf } from './tables/sheet.ts';
import type { TripTable } from './trips/trip-table.ts';

const EXAMPLES = 3;
/** More faulty rows than this share suggest a wrong column or station list. */
const MANY_FAULTS = 0.1;

export type Accounts = Pick<ImportReport, 'rows' | 'used' | 'skipped' | 'examples'>;

/** Counts every row once: as used, or under the reason that left it out. */
export function countRows(tables: TripTable[]): Accounts {
  const counts = new Map<SkipReason | undefined, number>();
  const examples: Accounts['examples'] = {};
  for (const { source, skipped, trips, line } of tables) {
    skipped.forEach((reason, row) => {
      addTo(counts, reason, trips[row]);
      if (!reason || trips[row] === 0) return;
      const places = (examples[reason] ??= []);
      if (places.length === EXAMPLES) return;
      const place = placeOf(source, line[row]);
      if (!places.includes(place)) places.push(place);
    });
  }
  // Shares of an hour's trips, such as thirds, must add up to whole trips again.
  const tidy = (count = 0): number => Number(count.toPrecision(12));
  const reasons = (Object.keys(SKIP_LABELS) as SkipReason[]).filter((reason) => counts.get(reason));
  const skipped = Object.fromEntries(reasons.map((reason) => [reason, tidy(counts.get(reason))]));
  const used = tidy(counts.get(undefined));
  return { rows: used + sum(Object.values(skipped)), used, skipped, examples };
}

function describeReasons(
  { skipped, examples }: Accounts,
  isShown: (reason: SkipReason) => boolean,
): string {
  const entries = Object.entries(skipped) as [SkipReason, number][];
  return entries
    .filter(([reason]) => isShown(reason))
    .sort(([, a], [, b]) => b - a)
    .map(
      ([reason, count]) =>
        `${SKIP_LABELS[reason].toLowerCase()} (${formatFigure(count, 'count')}, first at ${examples[reason]?.[0]})`,
    )
    .join('; ');
}

export function nothingUsed(accounts: Accounts): PlannerError {
  if (accounts.rows === 0)
    return badInput('The demand table has no trips: every number in it is 0.');
  const reasons = describeReasons(accounts, () => true);
  return badInput(`No row can be used: ${reasons}.`);
}

export function warnOfFaults(accounts: Accounts, { warn }: ImportContext): void {
  const isFault = (reason: string): boolean => FAULTS.some((fault) => fault === reason);
  const faults = sum(
    Object.entries(accounts.skipped).map(([reason, count]) => (isFault(reason) ? count : 0)),
  );
  if (faults <= MANY_FAULTS * accounts.rows) return;
  const share = `${Math.round((100 * faults) / accounts.rows)}%`;
  warn(`${share} of the rows have a fault: ${describeReasons(accounts, isFault)}.`);
}
