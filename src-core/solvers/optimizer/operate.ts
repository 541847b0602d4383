import type { Network, Trip } from '../../model/network.ts';
import type { Allocation, Operation } from '../../model/result.ts';
import type { Economics } from '../../model/economics.ts';
import { DayFlow } from './flow/day-flow.ts';
import { Slots } from './slots.ts';

/**
 * The most profitable way to run one day on fixed spaces and cars, whole where demand is whole.
 * If it is stopped, the best so far.
 */
export function bestOperation(
  network: Network,
  economics: Economics,
  allocation: Allocation,
  trips: Trip[],
  shouldStop?: () => boolean,
): Operation {
  const flow = new DayFlow(new Slots(network), economics, trips);
  allocation.spaces.forEach((spaces, station) =>
    flow.setStation(station, spaces, allocation.cars[station]),
  );
  flow.optimize(shouldStop);
  return flow.operation();
}
