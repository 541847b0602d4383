import type { Arc } from './problem.ts';

const INITIAL_ROOM = 256;

function doubled<Values extends Int32Array | Float64Array>(values: Values): Values {
  const Constructor = values.constructor as new (length: number) => Values;
  const larger = new Constructor(2 * values.length);
  larger.set(values);
  return larger;
}

/** Arcs and their flows as parallel typed arrays. Adding an arc may replace the arrays. */
export class ArcList {
  count = 0;
  from = new Int32Array(INITIAL_ROOM);
  to = new Int32Array(INITIAL_ROOM);
  gain = new Float64Array(INITIAL_ROOM);
  lower = new Float64Array(INITIAL_ROOM);
  upper = new Float64Array(INITIAL_ROOM);
  flow = new Float64Array(INITIAL_ROOM);

  add({ from, to, gain, capacity }: Arc, flow = 0): number {
    if (this.count === this.from.length) this.grow();
    const arc = this.count++;
    this.from[arc] = from;
    this.to[arc] = to;
    this.gain[arc] = gain;
    this.lower[arc] = 0;
    this.upper[arc] = capacity;
    this.flow[arc] = flow;
    return arc;
  }

  /** Removes an arc by moving the last one into its place. */
  remove(arc: number): void {
    const last = --this.count;
    for (const values of [this.from, this.to, this.gain, this.lower, this.upper, this.flow]) {
      values[arc] = values[last];
    }
  }

  totalGain(): number {
    let total = 0;
    for (let arc = 0; arc < this.count; arc++) total += this.gain[arc] * this.flow[arc];
    return total;
  }

  largestGain(): number {
    let largest = 0;
    for (let arc = 0; arc < this.count; arc++)
      largest = Math.max(largest, Math.abs(this.gain[arc]));
    return largest;
  }

  private grow(): void {
    this.from = doubled(this.from);
    this.to = doubled(this.to);
    this.gain = doubled(this.gain);
    this.lower = doubled(this.lower);
    this.upper = doubled(this.upper);
    this.flow = doubled(this.flow);
  }
}
