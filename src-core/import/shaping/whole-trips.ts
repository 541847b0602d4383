import { TOLERANCE } from '../../model/numbers.ts';
import type { DemandRow } from '../../model/scenario.ts';
import { addTo, bestBy } from '../statistics.ts';

interface Remainder {
  row: DemandRow;
  fraction: number;
}

/**
 * A typical day in whole trips. Rows are rounded down, and each step's fractions are then handed
 * out as whole trips to the stations that are owed most so far. So the day's total is the rounded
 * one, each step's is within a trip of the mean, and no station is left out for being quiet.
 */
export function wholeTripDay(meanDay: DemandRow[]): DemandRow[] {
  const remainders = meanDay.map((mean): Remainder => {
    const trips = Math.floor(mean.trips + TOLERANCE);
    return { row: { ...mean, trips }, fraction: mean.trips - trips };
  });
  const fractional = remainders.filter(({ fraction }) => fraction > TOLERANCE);
  const departuresOwed = new Map<string, number>();
  const arrivalsOwed = new Map<string, number>();
  let owed = 0;

  function owe({ from, to }: DemandRow, trips: number): void {
    owed += trips;
    addTo(departuresOwed, from, trips);
    addTo(arrivalsOwed, to, trips);
  }

  function takeNeediest(byOrigin: Map<string, Remainder[]>): DemandRow | undefined {
    const open = byOrigin.entries().filter(([, rows]) => rows.length > 0);
    const [, rows = []] = bestBy(open, ([origin]) => departuresOwed.get(origin) ?? 0) ?? [];
    const neediest = bestBy(
      rows,
      ({ row, fraction }) => fraction + (arrivalsOwed.get(row.to) ?? 0),
    );
    if (neediest) rows.splice(rows.indexOf(neediest), 1);
    return neediest?.row;
  }

  for (const inStep of Map.groupBy(fractional, ({ row }) => row.step).values()) {
    for (const { row, fraction } of inStep) owe(row, fraction);
    const byOrigin = Map.groupBy(inStep, ({ row }) => row.from);
    while (owed >= 0.5 - TOLERANCE) {
      const row = takeNeediest(byOrigin);
      if (!row) break;
      row.trips++;
      owe(row, -1);
    }
  }
  return remainders.map(({ row }) => row).filter(({ trips }) => trips > 0);
}
