import { hasPosition } from './distance.ts';
import type { JoinStatus } from './geography.ts';
import type { Scenario } from './scenario.ts';

/** A station further than this from the connected roads is not joined to them. */
export const MAX_JOIN_KM = 0.5;

/** What measuring the roads reads of a scenario, and what it gives back. */
export type RoadsInput = Pick<Scenario, 'stations' | 'distanceKm' | 'detourFactor' | 'roads'>;
export type Roads = Required<Pick<Scenario, 'distanceKm' | 'roads' | 'map'>>;

/** The distances of a station that has been `added` or `moved` since the measuring are stale. */
export type RoadState = JoinStatus | 'added' | 'moved' | 'unplaced';

/** In station order, or empty where the distances are not by road. */
export function roadStates({ stations, distanceKm, roads }: RoadsInput): RoadState[] {
  if (!roads || !distanceKm) return [];
  const measured = new Map(roads.stations.map((station) => [station.id, station]));
  return stations.map((station) => {
    if (!hasPosition(station)) return 'unplaced';
    const then = measured.get(station.id);
    if (!then) return 'added';
    return then.lat === station.lat && then.lon === station.lon ? then.status : 'moved';
  });
}

export function hasStaleDistances(scenario: RoadsInput): boolean {
  return roadStates(scenario).some((state) => state === 'added' || state === 'moved');
}

/** Leaves out the demand and history, which are slow to send to another thread. */
export function roadsInputOf({ stations, distanceKm, detourFactor, roads }: Scenario): RoadsInput {
  return { stations, distanceKm, detourFactor, roads };
}
