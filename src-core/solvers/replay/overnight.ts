import { drivingSteps, type Network } from '../../model/network.ts';
import type { Relocation } from '../../model/result.ts';
import { NetworkSimplex, onFlowGrid } from '../optimizer/flow/network-simplex.ts';

/**
 * The cheapest relocations that turn the closing stock into the opening one. It is a
 * transportation problem over all the cars, since a chain of short moves can beat one long move.
 */
export function restoreOvernight(
  network: Network,
  closing: number[],
  opening: number[],
): Relocation[] {
  const { stationCount, stationIds, steps } = network;
  const morningNode = (station: number): number => stationCount + station;
  const hub = 2 * stationCount;
  const simplex = new NetworkSimplex(hub + 1);
  const { arcs } = simplex;
  // Too small to outweigh a step of driving, it makes the fewest moves win among equal costs.
  const costOfAMove = 1 / (stationCount + 1);

  const origins = [...closing.keys()].filter((station) => closing[station] > 0);
  const destinations = [...opening.keys()].filter((station) => opening[station] > 0);
  const moves: { from: number; to: number; arc: number }[] = [];
  let highestCost = 0;
  for (const from of origins) {
    for (const to of destinations) {
      const cost = from === to ? 0 : drivingSteps(network, from, to, steps) + costOfAMove;
      const arc = arcs.add({ from, to: morningNode(to), gain: -cost, capacity: Infinity });
      if (from !== to) moves.push({ from, to, arc });
      highestCost = Math.max(highestCost, cost);
    }
  }
  // Placing a car earns more than any move costs, so every car is placed.
  for (const station of origins) {
    arcs.add({
      from: hub,
      to: station,
      gain: highestCost + 1,
      capacity: onFlowGrid(closing[station]),
    });
  }
  for (const station of destinations) {
    arcs.add({ from: morningNode(station), to: hub, gain: 0, capacity: opening[station] });
  }
  simplex.optimize(() => false);

  return moves
    .filter(({ arc }) => arcs.flow[arc] > 0)
    .map(({ from, to, arc }) => ({
      from: stationIds[from],
      to: stationIds[to],
      step: steps,
      count: arcs.flow[arc],
    }));
}
