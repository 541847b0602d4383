import { tripsLeft } from '../../model/economics.ts';
import type { Trip } from '../../model/network.ts';
import type { Operation } from '../../model/result.ts';
import { bestOperation } from '../optimizer/operate.ts';
import type { Setting } from './setting.ts';

/** Each operator's best day on its spaces and cars. A follower gets the trips that are left. */
export function runWithForesight(
  setting: Setting,
  trips: Trip[],
  shouldStop?: () => boolean,
): Operation[] {
  const { economics, network, allocations } = setting;
  const operations: Operation[] = [];
  for (const [index, allocation] of allocations.entries()) {
    const left = tripsLeft(economics, trips, operations);
    operations.push(bestOperation(network, economics[index], allocation, left, shouldStop));
  }
  return operations;
}
