import { estimatedKm } from '../../../src-core/model/distance.ts';
import type { Scenario } from '../../../src-core/model/scenario.ts';
import { patched } from './patch.ts';

/** Keeps the distances that are known, and estimates those of stations beyond the matrix. */
export function extendMatrix(matrix: number[][], scenario: Scenario): number[][] {
  const { stations, detourFactor } = scenario;
  if (matrix.length === stations.length) return matrix;
  return stations.map((from, row) =>
    stations.map((to, column) => matrix[row]?.[column] ?? estimatedKm(from, to, detourFactor)),
  );
}

export function keepOwnDistances(scenario: Scenario, own: boolean): Scenario {
  const distanceKm = own ? (scenario.distanceKm ?? extendMatrix([], scenario)) : undefined;
  return patched(scenario, { distanceKm, roads: undefined });
}

/** Journeys between different stations that have no length. */
export function countMissingDistances(matrix: number[][]): number {
  let count = 0;
  for (const [from, row] of matrix.entries()) {
    count += row.filter((km, to) => km === 0 && to !== from).length;
  }
  return count;
}
