import { relocationCost } from '../../model/economics.ts';
import { drivingSteps } from '../../model/network.ts';
import type { Player } from './player.ts';
import { cellCount, stepStarts, type Timetable } from './timetable.ts';

/** A daytime relocation that would pay if its cars were spare at one end and lacking at the other. */
export interface Move {
  from: number;
  to: number;
  step: number;
  arrivalCell: number;
  cost: number;
  /** The mean margin of the trips that wait at the destination, less the cost. */
  gain: number;
  /** Trips wanted at the destination on arrival. */
  wantedThere: number;
  /** Trips wanted at the origin until then. */
  wantedHere: number;
}

export interface RelocationMenu {
  /** By step, then by falling gain. */
  moves: Move[];
  stepStart: Int32Array;
  bestGain: number;
}

function tripsByCell({ network }: Player, table: Timetable): Record<string, Float64Array> {
  const wanted = new Float64Array(cellCount(network));
  const worth = new Float64Array(cellCount(network));
  for (let step = 0; step < network.steps; step++) {
    for (let trip = table.stepStart[step]; trip < table.stepStart[step + 1]; trip++) {
      const cell = step * network.stationCount + table.from[trip];
      wanted[cell] += table.limit[trip];
      worth[cell] += table.limit[trip] * table.margin[trip];
    }
  }
  return { wanted, worth };
}

export function buildRelocationMenu(player: Player, table: Timetable): RelocationMenu {
  const { network } = player;
  const { steps, stationCount } = network;
  const { wanted, worth } = tripsByCell(player, table);
  const moves: Move[] = [];
  for (const [to, sources] of player.neighbours.entries()) {
    for (const from of sources) {
      for (let step = 0; step < steps; step++) {
        const arrival = step + drivingSteps(network, from, to, step);
        const arrivalCell = arrival * stationCount + to;
        if (arrival >= steps || wanted[arrivalCell] === 0) continue;
        const cost = relocationCost(player.economics, network.km[from][to], arrival - step);
        const wantedThere = wanted[arrivalCell];
        const gain = worth[arrivalCell] / wantedThere - cost;
        if (gain <= 0) continue;
        let wantedHere = 0;
        for (let later = step + 1; later <= arrival; later++) {
          wantedHere += wanted[later * stationCount + from];
        }
        moves.push({ from, to, step, arrivalCell, cost, gain, wantedThere, wantedHere });
      }
    }
  }
  moves.sort((a, b) => a.step - b.step || b.gain - a.gain);
  const bestGain = moves.reduce((best, move) => Math.max(best, move.gain), 0);
  return { moves, stepStart: stepStarts(moves, steps), bestGain };
}
