import { drivingSteps, type Network } from '../../../model/network.ts';

/** Below this, a hub saves no columns. */
const SMALLEST_HUB = 4;

/**
 * Stations that all reach each other in one step, gathered greedily from the most central. Every
 * relocation among them costs the same, so one arc in and one out a station can stand for all.
 */
export function hubStations(network: Network, step: number): Set<number> {
  const isNear = (first: number, second: number): boolean =>
    drivingSteps(network, first, second, step) === 1 &&
    drivingSteps(network, second, first, step) === 1;
  const reach = network.km.map((row) => Math.max(...row));
  const centralFirst = [...reach.keys()].sort((first, second) => reach[first] - reach[second]);
  const members: number[] = [];
  for (const station of centralFirst) {
    if (members.every((member) => isNear(member, station))) members.push(station);
  }
  return new Set(members.length >= SMALLEST_HUB ? members : []);
}
