import { mix, type Blend } from '../relaxation/blend.ts';

/**
 * What one more car (or free space) in each slot earns by drawing travellers from the rival.
 * The slope of `lead` jumps where the two counts add up to one, so the reward is adjusted like a
 * price, by an implicit step, instead of being read off the slope.
 */
export class Attraction {
  /** By slot: what a whole unit of lead is worth there. */
  readonly stake: Float64Array;
  readonly reward: Float64Array;
  private readonly anchor: Float64Array;

  constructor(slotCount: number) {
    this.stake = new Float64Array(slotCount);
    this.reward = new Float64Array(slotCount);
    this.anchor = new Float64Array(slotCount);
  }

  beginEpoch(): void {
    this.anchor.set(this.reward);
  }

  fadeStakes(factor: number): void {
    for (let slot = 0; slot < this.stake.length; slot++) this.stake[slot] *= factor;
  }

  /** Moves a slot's reward toward the slope of its stake, and returns it. */
  adjust(slot: number, own: number, rival: number, size: number, blend: Blend): number {
    const stake = this.stake[slot];
    const reward = this.reward[slot];
    const bend = Math.max(1 - rival, 0);
    // Below the bend the lead rises evenly; that slope also carries on below zero.
    const evenSlope = rival < 1 ? stake : (2 * stake) / rival;
    let wanted = own + (evenSlope - reward) / size;
    if (wanted > bend) {
      const near = Math.max(own, bend);
      const slope = (2 * stake * rival) / (near + rival) ** 2;
      const curvature = (2 * slope) / (near + rival);
      const newton = near + (slope - reward - size * (near - own)) / (size + curvature);
      wanted = Math.max(newton, bend);
    }
    const reflected = reward + 2 * size * (wanted - own);
    this.reward[slot] = mix(blend, reflected, reward, this.anchor[slot]);
    return this.reward[slot];
  }
}
