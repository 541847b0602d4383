import type { Trip } from '../../model/network.ts';
import type { Operation } from '../../model/result.ts';
import { bestOperation, remainingTrips } from '../optimizer/operate.ts';
import type { Setting } from './setting.ts';

/** Each operator's best day on its spaces and cars. A follower gets the trips that are left. */
export function runWithForesight(setting: Setting, trips: Trip[]): Operation[] {
  const { economics, network, allocations } = setting;
  let unserved = trips;
  return allocations.map((allocation, index) => {
    const operation = bestOperation(network, economics[index], allocation, unserved);
    unserved = remainingTrips(unserved, operation);
    return operation;
  });
}
