import { totalTrips, type Scenario } from '../model/scenario.ts';
import { formatCount } from './format.ts';

/** Among so many stations, with fewer trips a day at each, a car mostly waits where nobody comes. */
const THIN = { stations: 50, trips: 5 };

/** Where a loss may be the fault of the many stations, and not of the prices. */
export function thinDemandAdvice({ stations, demand }: Scenario): string | undefined {
  const tripsAtEach = totalTrips(demand) / stations.length;
  if (stations.length < THIN.stations || tripsAtEach === 0 || tripsAtEach >= THIN.trips)
    return undefined;
  return (
    `The ${formatCount(stations.length, 'station')} have only ${Number(tripsAtEach.toPrecision(2))} trips a day each, ` +
    'and in a plan nobody walks from one to another. Fewer stations may pay much better: in the ' +
    'import, keep only some, and let travellers walk to them.'
  );
}
