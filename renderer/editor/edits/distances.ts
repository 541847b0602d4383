import { hasPosition } from '../../../src-core/presentation/charts/projection.ts';
import { greatCircleKm } from '../../../src-core/model/distance.ts';
import type { Scenario, Station } from '../../../src-core/model/scenario.ts';
import { patched } from './patch.ts';

/** From the coordinates, to ten metres. Zero, and so still to be filled in, without them. */
export function estimatedKm(from: Station, to: Station, detourFactor: number): number {
  if (!hasPosition(from) || !hasPosition(to)) return 0;
  return Math.round(greatCircleKm(from, to) * detourFactor * 100) / 100;
}

/** Keeps the distances that are known, and estimates those of stations beyond the matrix. */
export function extendMatrix(matrix: number[][], scenario: Scenario): number[][] {
  const { stations, detourFactor } = scenario;
  if (matrix.length === stations.length) return matrix;
  return stations.map((from, row) =>
    stations.map((to, column) => matrix[row]?.[column] ?? estimatedKm(from, to, detourFactor)),
  );
}

export function keepOwnDistances(scenario: Scenario, own: boolean): Scenario {
  return patched(scenario, { distanceKm: own ? extendMatrix([], scenario) : undefined });
}

/** Journeys between different stations that have no length. */
export function countMissingDistances(matrix: number[][]): number {
  let count = 0;
  for (const [from, row] of matrix.entries()) {
    count += row.filter((km, to) => km === 0 && to !== from).length;
  }
  return count;
}
