import type { Random } from '../random.ts';
import type { DemandRow, ObservedDay } from '../scenario.ts';

/** A Poisson draw: how many arrivals at a rate of one fit into a stretch of length `mean`. */
function randomCount(random: Random, mean: number): number {
  const wait = (): number => -Math.log(1 - random());
  let count = 0;
  for (let clock = wait(); clock < mean; clock += wait()) count++;
  return count;
}

/** Days of whole trips on which travellers turn up independently, each row at its own mean. */
export function drawDays(random: Random, demand: DemandRow[], count: number): ObservedDay[] {
  return Array.from({ length: count }, (_, index) => ({
    date: `Day ${index + 1}`,
    demand: demand.flatMap((row) => {
      const trips = randomCount(random, row.trips);
      return trips > 0 ? [{ ...row, trips }] : [];
    }),
  }));
}
