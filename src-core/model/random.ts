/** Draws from [0, 1). Always passed in, so that a seed decides a whole run. */
export type Random = () => number;

/** A Weyl sequence through a 32-bit mixer: quick, and the same on every platform. */
export function createRandom(seed: number): Random {
  let state = mix(seed | 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** A seed of its own for one part of a whole, so that no part's draws depend on another's. */
export function deriveSeed(seed: number, part: number): number {
  return mix((mix(seed | 0) + Math.imul(part | 0, 0x9e3779b9)) | 0);
}

/** A whole number from `low` to `high`, both included. */
export function randomInteger(random: Random, low: number, high: number): number {
  return low + Math.floor(random() * (high - low + 1));
}

/** An index, with a chance in proportion to its weight. A single weight takes no draw. */
export function drawByWeight(random: Random, weights: number[]): number {
  const last = weights.length - 1;
  if (last === 0) return 0;
  let left = random() * weights.reduce((total, weight) => total + weight, 0);
  let index = 0;
  while (index < last && (left -= weights[index]) >= 0) index++;
  return index;
}

export function shuffled<T>(random: Random, items: Iterable<T>): T[] {
  const order = [...items];
  for (let last = order.length - 1; last > 0; last--) {
    const pick = randomInteger(random, 0, last);
    [order[last], order[pick]] = [order[pick], order[last]];
  }
  return order;
}
