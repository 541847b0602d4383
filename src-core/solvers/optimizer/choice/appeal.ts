import type { Blend } from '../relaxation/blend.ts';
import type { Relaxation } from '../relaxation/relaxation.ts';
import { Attraction } from './attraction.ts';
import type { Presence, Travellers } from './travellers.ts';

/** What an operator's cars and free spaces earn it against one rival presence. */
export class Appeal {
  readonly rival: Presence;
  private readonly travellers: Travellers;
  private readonly demand: Float64Array;
  private readonly byCars: Attraction;
  private readonly byFreeSpaces: Attraction;

  constructor(travellers: Travellers, operator: 0 | 1, rival: Presence) {
    this.demand = travellers.willing[operator];
    this.travellers = travellers;
    this.rival = rival;
    this.byCars = new Attraction(rival.cars.length);
    this.byFreeSpaces = new Attraction(rival.cars.length);
  }

  beginEpoch(): void {
    this.byCars.beginEpoch();
    this.byFreeSpaces.beginEpoch();
  }

  /** Moves the stakes by `damping` toward what winning a traveller on each row is worth now. */
  updateStakes(choosing: Float64Array, valueOf: (row: number) => number, damping: number): void {
    const { origin, destination, weights } = this.travellers;
    const { demand, byCars, byFreeSpaces } = this;
    byCars.fadeStakes(1 - damping);
    byFreeSpaces.fadeStakes(1 - damping);
    for (let row = 0; row < demand.length; row++) {
      if (demand[row] === 0) continue;
      const logitSlope = choosing[row] * (1 - choosing[row] / demand[row]);
      const stake = damping * logitSlope * valueOf(row);
      byCars.stake[origin[row]] += weights.cars * stake;
      byFreeSpaces.stake[destination[row]] += weights.spaces * stake;
    }
  }

  /** Adjusts the rewards to the relaxation's last step, and adds them to its own. */
  addRewards(relaxation: Relaxation, size: number, blend: Blend): void {
    const { byCars, byFreeSpaces, rival } = this;
    const { spaceReward, spacesReflected } = relaxation;
    const { stockReward, stockReflected } = relaxation.days[0];
    const { stationCount, network } = relaxation.problem.slots;
    for (let step = 0, slot = 0; step < network.steps; step++) {
      for (let station = 0; station < stationCount; station++, slot++) {
        const cars = stockReflected[slot];
        const free = spacesReflected[station] - cars;
        const perCar = byCars.adjust(slot, cars, rival.cars[slot], size, blend);
        const perFreeSpace = byFreeSpaces.adjust(slot, free, rival.free[slot], size, blend);
        stockReward[slot] += perCar - perFreeSpace;
        spaceReward[station] += perFreeSpace;
      }
    }
  }
}
