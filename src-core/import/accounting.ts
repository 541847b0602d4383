import { badInput, type PlannerError } from '../model/errors.ts';
import { formatCount, formatFigure } from '../presentation/format.ts';
import type { ImportOptions } from '../model/import/options.ts';
import {
  FAULTS,
  type ImportReport,
  type ImportWarning,
  type SkipReason,
} from '../model/import/report.ts';
import { SKIP_LABELS } from '../presentation/import.ts';
import { sum } from '../model/numbers.ts';
import { percent, type ImportContext } from './context.ts';
import { addTo } from './statistics.ts';
import { placeOf } from './tables/sheet.ts';
import type { TripTable } from './trips/trip-table.ts';

const EXAMPLES = 3;
/** More faulty rows than this share suggest a wrong column or station list. */
const MANY_FAULTS = 0.1;
/** A night's trips are fewer than this share. */
const MANY_OUTSIDE_HOURS = 0.25;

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

/** The warnings of demand that was lost, each with the share of the rows that it took. */
export function lossWarnings(accounts: Accounts, { top, walk }: ImportOptions): ImportWarning[] {
  const { rows, used, skipped } = accounts;
  const isFault = (reason: string): boolean => FAULTS.some((fault) => fault === reason);
  const faults = sum(
    Object.entries(skipped).map(([reason, count]) => (isFault(reason) ? count : 0)),
  );
  const warnings: ImportWarning[] = [];
  if (faults > MANY_FAULTS * rows) {
    const message = `${percent(faults / rows)} of the rows have a fault: ${describeReasons(accounts, isFault)}.`;
    warnings.push({ message, share: faults / rows });
  }
  const outsideHours = (skipped['outside-hours'] ?? 0) / rows;
  if (outsideHours > MANY_OUTSIDE_HOURS) {
    const message = `${percent(outsideHours)} of the orders begin outside the operating hours, and were left out.`;
    warnings.push({ message, option: 'start', share: outsideHours });
  }
  const lost = skipped['outside-top'] ?? skipped['beyond-walk'];
  if (lost) {
    const share = lost / (lost + used);
    const cause =
      walk === undefined
        ? `are not between the ${formatCount(top ?? 0, 'busiest station')}`
        : `begin or end over ${walk} m from every station that is kept`;
    const orders = `${formatFigure(lost, 'count')} of ${formatFigure(lost + used, 'count')}`;
    const message = `${percent(share)} of the orders in the chosen hours and days (${orders}) were left out: they ${cause}.`;
    warnings.push({ message, option: 'walk', share });
  }
  return warnings;
}

/** By the share of trips that they touch, but losing most of them is the first thing to say. */
export function rankWarnings(losses: ImportWarning[], others: ImportWarning[]): ImportWarning[] {
  const rank = (warning: ImportWarning): number =>
    warning.share + (warning.share >= 0.5 && losses.includes(warning) ? 1 : 0);
  return [...losses, ...others].sort((a, b) => rank(b) - rank(a));
}

/** They are few, but may hold most of the time for which cars are rented. */
export function warnOfLongRentals(tables: TripTable[], { warn }: ImportContext): void {
  let [all, long, allMinutes, longMinutes] = [0, 0, 0, 0];
  for (const { skipped, trips, minutes } of tables) {
    skipped.forEach((reason, row) => {
      if (reason && reason !== 'over-24-hours') return;
      all += trips[row];
      allMinutes += trips[row] * (minutes[row] || 0);
      if (!reason) return;
      long += trips[row];
      longMinutes += trips[row] * minutes[row];
    });
  }
  if (long === 0) return;
  warn(
    `Left out ${formatCount(long, 'rental')} of over 24 hours, with ${percent(longMinutes / allMinutes)} of the rented hours: ` +
      'a plan for one day has neither the fares of such rentals nor the cars that they hold.',
    undefined,
    long / all,
  );
}
