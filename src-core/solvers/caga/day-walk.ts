import { relocationCost, spacesCost } from '../../model/economics.ts';
import { drivingSteps } from '../../model/network.ts';
import { zeros } from '../../model/numbers.ts';
import type { Plan, Relocation } from '../../model/result.ts';
import { keptInRound, type Presence } from './choice-caps.ts';
import type { Genes } from './chromosome.ts';
import type { Player } from './player.ts';
import { buildRelocationMenu, type RelocationMenu } from './relocation-menu.ts';
import { DUST, type Timetable } from './timetable.ts';
import { loadWalkKernel, type WalkKernel, type WalkState } from './walk-kernel.ts';

/**
 * Runs one operator's day from its genes. Each run overwrites the last. The steps of the day are
 * walked by src-wasm/caga, a million times in a run, and the night is settled here.
 */
export class DayWalk {
  readonly player: Player;
  readonly table: Timetable;
  readonly menu: RelocationMenu;
  private readonly kernel: WalkKernel;
  private readonly state: WalkState;

  constructor(player: Player, table: Timetable) {
    this.player = player;
    this.table = table;
    this.menu = buildRelocationMenu(player, table);
    ({ kernel: this.kernel, state: this.state } = loadWalkKernel(player, table, this.menu));
  }

  /** Cars by cell, before that step's departures. */
  get stock(): Float64Array {
    return this.state.stock;
  }

  /** Returns the profit. Given a rival, it first caps each trip by an estimate of its share. */
  run(genes: Genes, rival?: Presence): number {
    if (rival) this.face(rival);
    return this.walk(genes, rival !== undefined) - this.restore(genes.cars);
  }

  /**
   * Lowers the caps where the last walk served more than its share (equation 10), and returns the
   * margins at stake: zero if it kept to every share. It leaves off at `worthFinishing`.
   */
  tighten(rival: Presence, round: number, worthFinishing = Infinity): number {
    this.face(rival);
    return this.kernel.tighten(keptInRound(this.player, round), round === 0, worthFinishing);
  }

  /** Runs the day under the present caps, and writes it out in full. */
  writePlan(genes: Genes): Plan {
    const { state } = this;
    state.moved.fill(0);
    const beforeNight = this.walk(genes, false);
    const relocations = this.menu.moves
      .map(({ from, to, step }, move) => this.relocation(from, to, step, state.moved[move]))
      .filter(({ count }) => count > 0);
    const profit = beforeNight - this.restore(genes.cars, relocations);
    const served = zeros(this.player.scenario.demand.length);
    this.table.row.forEach((row, trip) => (served[row] = state.served[trip]));
    return { spaces: [...genes.spaces], cars: [...genes.cars], served, relocations, profit };
  }

  private face({ spaces, stock }: Presence): void {
    this.state.rivalSpaces.set(spaces);
    this.state.rivalStock.set(stock);
  }

  private walk({ spaces, cars, leastMargin, leastGain }: Genes, estimatesShares: boolean): number {
    const { economics } = this.player;
    this.state.spaces.set(spaces);
    this.state.cars.set(cars);
    let carCount = 0;
    for (let station = 0; station < cars.length; station++) carCount += cars[station];
    const fixedCosts = carCount * economics.carCost + spacesCost(economics, spaces);
    return this.kernel.walk(fixedCosts, leastMargin, leastGain, estimatesShares);
  }

  /** Overnight, each station short of its morning cars takes the nearest spare ones. Returns the cost. */
  private restore(cars: Int32Array, record?: Relocation[]): number {
    const parked = this.state.closingStock;
    const { network, economics } = this.player;
    if (network.closing === 'open') return 0;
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
        record?.push(this.relocation(from, to, network.steps, count));
      }
    }
    return relocationCost(economics, drivenKm, drivenSteps);
  }

  /** −1 where no station has a car to spare. */
  private nearestSpare(cars: Int32Array, to: number): number {
    const parked = this.state.closingStock;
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

  private relocation(from: number, to: number, step: number, count: number): Relocation {
    const { stationIds } = this.player.network;
    return { from: stationIds[from], to: stationIds[to], step, count };
  }
}
