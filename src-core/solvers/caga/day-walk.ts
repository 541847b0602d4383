import { relocationCost, spacesCost } from '../../model/economics.ts';
import { drivingSteps } from '../../model/network.ts';
import { zeros } from '../../model/numbers.ts';
import type { Plan, Relocation } from '../../model/result.ts';
import type { Genes } from './chromosome.ts';
import type { Player } from './player.ts';
import { buildRelocationMenu, type RelocationMenu } from './relocation-menu.ts';
import { cellCount, DUST, type Timetable } from './timetable.ts';

/**
 * Runs one operator's day from its genes. A car leaves only once a space is booked for it, so no
 * station overflows whatever happens later. Each run overwrites the last, and allocates nothing.
 */
export class DayWalk {
  readonly player: Player;
  readonly table: Timetable;
  readonly menu: RelocationMenu;
  /** The most to serve of each trip. */
  readonly caps: Float64Array;
  readonly served: Float64Array;
  /** Cars by cell, before that step's departures. */
  readonly stock: Float64Array;
  private readonly arrivals: Float64Array;
  private readonly parked: Float64Array;
  /** Spaces neither filled nor booked, with an endless last entry for cars that leave the model. */
  private readonly room: Float64Array;
  private relocations?: Relocation[];

  constructor(player: Player, table: Timetable) {
    const { network } = player;
    this.player = player;
    this.table = table;
    this.menu = buildRelocationMenu(player, table);
    this.caps = table.limit.slice();
    this.served = new Float64Array(table.count);
    this.stock = new Float64Array(cellCount(network));
    this.arrivals = new Float64Array(cellCount(network) + 1);
    this.parked = new Float64Array(network.stationCount);
    this.room = new Float64Array(network.stationCount + 1).fill(Infinity);
  }

  /** Returns the profit. `beforeTrips` may set a step's caps once its stock is known. */
  run(genes: Genes, beforeTrips?: (step: number, genes: Genes) => void): number {
    const { steps, closing } = this.player.network;
    let profit = -this.open(genes);
    this.served.fill(0);
    for (let step = 0; step < steps; step++) {
      this.receive(step);
      beforeTrips?.(step, genes);
      profit += this.serve(step, genes.leastMargin) - this.relocate(step, genes);
    }
    if (closing === 'open') return profit;
    this.receive(steps);
    return profit - this.restore(genes.cars);
  }

  /** Runs the day under the present caps, and writes it out in full. */
  writePlan(genes: Genes): Plan {
    const relocations: Relocation[] = [];
    this.relocations = relocations;
    const profit = this.run(genes);
    this.relocations = undefined;
    const served = zeros(this.player.scenario.demand.length);
    this.table.row.forEach((row, trip) => (served[row] = this.served[trip]));
    return { spaces: [...genes.spaces], cars: [...genes.cars], served, relocations, profit };
  }

  /** Returns what the cars and spaces cost. */
  private open({ spaces, cars }: Genes): number {
    const { parked, room } = this;
    let carCount = 0;
    for (let station = 0; station < spaces.length; station++) {
      parked[station] = cars[station];
      room[station] = spaces[station] - cars[station];
      carCount += cars[station];
    }
    this.arrivals.fill(0);
    const { economics } = this.player;
    return carCount * economics.carCost + spacesCost(economics, spaces);
  }

  private receive(step: number): void {
    const { parked, arrivals, stock } = this;
    const stationCount = parked.length;
    for (let station = 0, cell = step * stationCount; station < stationCount; station++, cell++) {
      stock[cell] = parked[station] += arrivals[cell];
    }
  }

  /** Serves a step's trips, the most profitable first. Returns their margins. */
  private serve(step: number, leastMargin: number): number {
    const { parked, room, arrivals, caps, served } = this;
    const { stepStart, from, parksAt, arrivalCell, margin } = this.table;
    const end = stepStart[step + 1];
    let earned = 0;
    for (let trip = stepStart[step]; trip < end && margin[trip] >= leastMargin; trip++) {
      const origin = from[trip];
      const destination = parksAt[trip];
      let count = caps[trip];
      if (count > parked[origin]) count = parked[origin];
      // A round trip comes back to the space that it leaves.
      if (count > room[destination] && destination !== origin) count = room[destination];
      if (count < DUST) continue;
      parked[origin] -= count;
      room[origin] += count;
      room[destination] -= count;
      arrivals[arrivalCell[trip]] += count;
      served[trip] = count;
      earned += count * margin[trip];
    }
    return earned;
  }

  /** Sends spare cars to neighbours that are about to run short. Returns the cost. */
  private relocate(step: number, { spaces, leastGain }: Genes): number {
    const { parked, room, arrivals } = this;
    const { moves, stepStart } = this.menu;
    const end = stepStart[step + 1];
    let cost = 0;
    for (let index = stepStart[step]; index < end && moves[index].gain >= leastGain; index++) {
      const move = moves[index];
      const { from, to } = move;
      const lacking = move.wantedThere - (spaces[to] - room[to]);
      if (lacking < DUST) continue;
      const spare = spaces[from] - room[from] - move.wantedHere;
      const count = Math.min(lacking, spare, parked[from], room[to]);
      if (count < DUST) continue;
      parked[from] -= count;
      room[from] += count;
      room[to] -= count;
      arrivals[move.arrivalCell] += count;
      cost += count * move.cost;
      this.record(from, to, step, count);
    }
    return cost;
  }

  /** Overnight, each station short of its morning cars takes the nearest spare ones. */
  private restore(cars: Int32Array): number {
    const { parked } = this;
    const { network, economics } = this.player;
    let drivenSteps = 0;
    let drivenKm = 0;
    for (let to = 0; to < cars.length; to++) {
      while (cars[to] - parked[to] > DUST) {
        const from = this.nearestSpare(cars, to);
        if (from < 0) break;
        const count = Math.min(cars[to] - parked[to], parked[from] - cars[from]);
        parked[from] -= count;
        parked[to] += count;
        drivenSteps += count * drivingSteps(network, from, to, network.steps);
        drivenKm += count * network.km[from][to];
        this.record(from, to, network.steps, count);
      }
    }
    return relocationCost(economics, drivenKm, drivenSteps);
  }

  /** −1 where no station has a car to spare. */
  private nearestSpare(cars: Int32Array, to: number): number {
    const { parked } = this;
    const { km } = this.player.network;
    let nearest = -1;
    let shortest = Infinity;
    for (let from = 0; from < cars.length; from++) {
      if (parked[from] - cars[from] <= DUST || km[from][to] >= shortest) continue;
      nearest = from;
      shortest = km[from][to];
    }
    return nearest;
  }

  private record(from: number, to: number, step: number, count: number): void {
    const { stationIds } = this.player.network;
    this.relocations?.push({ from: stationIds[from], to: stationIds[to], step, count });
  }
}
