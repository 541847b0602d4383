import { TOLERANCE } from '../../model/numbers.ts';
import type { DemandRow } from '../../model/scenario.ts';
import { addTo, bestBy } from '../statistics.ts';

/**
 * A typical day in whole trips, from a mean day in the order of its steps. Each time the fractions
 * passed add up to another trip, one of those rows gets it: the one whose stations are owed most.
 * So the day's total is the rounded one, and each step's is within a trip of the mean.
 */
export function wholeTripDay(meanDay: DemandRow[]): DemandRow[] {
  const day = meanDay.map((row) => ({ ...row, trips: Math.floor(row.trips + TOLERANCE) }));
  const departuresOwed = new Map<string, number>();
  const arrivalsOwed = new Map<string, number>();
  const fractionOf = (index: number): number => meanDay[index].trips - day[index].trips;
  const claimOf = (index: number): number =>
    fractionOf(index) +
    (departuresOwed.get(day[index].from) ?? 0) +
    (arrivalsOwed.get(day[index].to) ?? 0);

  let owed = 0;
  let waiting: number[] = [];
  for (const [index, { from, to, step }] of day.entries()) {
    const fraction = fractionOf(index);
    if (fraction < TOLERANCE) continue;
    if (waiting.length > 0 && day[waiting[0]].step !== step) waiting = [];
    waiting.push(index);
    owed += fraction;
    addTo(departuresOwed, from, fraction);
    addTo(arrivalsOwed, to, fraction);
    if (owed < 0.5 - TOLERANCE) continue;

    const winner = day[bestBy(waiting, claimOf) ?? index];
    winner.trips++;
    owed--;
    addTo(departuresOwed, winner.from, -1);
    addTo(arrivalsOwed, winner.to, -1);
    waiting = [];
  }
  return day.filter(({ trips }) => trips > 0);
}
