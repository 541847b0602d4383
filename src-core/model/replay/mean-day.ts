import { wholeSteps } from '../network.ts';
import { sum } from '../numbers.ts';
import { totalTrips, type DemandRow, type ObservedDay } from '../scenario.ts';

function mergeRows(rows: DemandRow[], dayCount: number): DemandRow {
  const { from, to, step } = rows[0];
  const trips = totalTrips(rows);
  const merged: DemandRow = { from, to, step, trips: trips / dayCount };
  for (const field of ['minutes', 'km'] as const) {
    if (rows[0][field] === undefined) continue;
    merged[field] = sum(rows.map((row) => row.trips * (row[field] ?? 0))) / trips;
  }
  return merged;
}

/**
 * The mean of some days. Rows that take the same way through the time-space network become one
 * with their mean minutes and kilometres, which keeps the trips, their arrivals and their fares.
 */
export function meanDemand(days: ObservedDay[], stepMinutes: number): DemandRow[] {
  const rows = days.flatMap((day) => day.demand).filter((row) => row.trips > 0);
  const arcs = Map.groupBy(rows, ({ from, to, step, minutes, km }) => {
    const duration = minutes === undefined ? null : wholeSteps(minutes / stepMinutes);
    return JSON.stringify([from, to, step, duration, km === undefined]);
  });
  const merged = [...arcs.values()].map((arc) => mergeRows(arc, days.length));
  return merged.sort((a, b) => a.step - b.step);
}
