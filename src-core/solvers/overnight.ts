import { relocationCost, type Economics } from '../model/economics.ts';
import { drivingSteps, type Network } from '../model/network.ts';
import type { Relocation } from '../model/result.ts';
import { NetworkSimplex, onFlowGrid } from './optimizer/flow/network-simplex.ts';

/** Cars driven from one station to another, by index. */
export interface Transfer {
  from: number;
  to: number;
  count: number;
}

/**
 * The cheapest moves that turn the closing stock into the opening one. It is a transportation
 * problem over all the cars, since a chain of short moves can beat one long move.
 */
export function cheapestTransfers(
  closing: number[],
  opening: number[],
  costOf: (from: number, to: number) => number,
): Transfer[] {
  const stationCount = closing.length;
  const morningNode = (station: number): number => stationCount + station;
  const hub = 2 * stationCount;
  const simplex = new NetworkSimplex(hub + 1);
  const { arcs } = simplex;

  const origins = [...closing.keys()].filter((station) => closing[station] > 0);
  const destinations = [...opening.keys()].filter((station) => opening[station] > 0);
  const moves: { from: number; to: number; arc: number }[] = [];
  let highestCost = 0;
  for (const from of origins) {
    for (const to of destinations) {
      const cost = from === to ? 0 : costOf(from, to);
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
    .map(({ from, to, arc }) => ({ from, to, count: arcs.flow[arc] }));
}

/** The night's relocations in the step model. */
export function restoreOvernight(
  network: Network,
  economics: Economics,
  closing: number[],
  opening: number[],
): Relocation[] {
  const { stationCount, stationIds, steps } = network;
  // Too small to outweigh a step of driving, it makes the fewest moves win among equal costs.
  const costOfAMove = 1 / (stationCount + 1);
  const costOfAStep = economics.relocationPerStep || 1;
  const costOf = (from: number, to: number): number => {
    const cost = relocationCost(
      economics,
      network.km[from][to],
      drivingSteps(network, from, to, steps),
    );
    return cost / costOfAStep + costOfAMove;
  };
  return cheapestTransfers(closing, opening, costOf).map(({ from, to, count }) => ({
    from: stationIds[from],
    to: stationIds[to],
    step: steps,
    count,
  }));
}
