import { mix, type Blend } from './blend.ts';

/** What a car is worth at one end of each slot, arrival or departure, and how that adjusts. */
export class SlotPrices {
  /** One entry more than there are slots: a car outside the model is worth nothing. */
  readonly value: Float64Array;
  /** Cars left over at each slot in the current iteration. */
  readonly surplus: Float64Array;
  private readonly step: Float64Array;
  private readonly anchor: Float64Array;
  private readonly firstPriced: number;
  private readonly count: number;

  /** Slots before `firstPriced` need no balance, and keep a price of zero. */
  constructor(count: number, firstPriced = 0) {
    this.count = count;
    this.firstPriced = firstPriced;
    this.value = new Float64Array(count + 1);
    this.surplus = new Float64Array(count + 1);
    this.step = new Float64Array(count + 1);
    this.anchor = new Float64Array(count + 1);
  }

  /** Anchors the prices, and gives each a step that suits how many arcs end at it. */
  beginEpoch(arcEnds: Int32Array): void {
    const { step } = this;
    this.anchor.set(this.value);
    step.fill(1);
    for (let arc = 0; arc < arcEnds.length; arc++) step[arcEnds[arc]]++;
    for (let slot = 0; slot < this.count; slot++) step[slot] = 1 / step[slot];
  }

  /** A price falls where cars are left over, and rises where they are missing. */
  adjust(size: number, blend: Blend): void {
    const { value, surplus, step, anchor, count } = this;
    for (let slot = this.firstPriced; slot < count; slot++) {
      const reflected = value[slot] - 2 * size * step[slot] * surplus[slot];
      value[slot] = mix(blend, reflected, value[slot], anchor[slot]);
    }
    surplus.fill(0);
  }

  /** The squared distance moved in this epoch, in the norm of the steps. */
  movement(): number {
    let total = 0;
    for (let slot = 0; slot < this.count; slot++) {
      total += (this.value[slot] - this.anchor[slot]) ** 2 / this.step[slot];
    }
    return total;
  }
}
