import type { Position } from '../model/distance.ts';

export const NO_NODE = -1;

/** Millions of nodes in three flat lists. A `Map` of objects would take five times the memory. */
export class Nodes {
  #ids: number[] = [];
  #lats: number[] = [];
  #lons: number[] = [];
  #isSorted = true;

  get count(): number {
    return this.#ids.length;
  }

  add(id: number, { lat, lon }: Position): void {
    if (this.count > 0 && id < this.#ids[this.count - 1]) this.#isSorted = false;
    this.#ids.push(id);
    this.#lats.push(lat);
    this.#lons.push(lon);
  }

  /** The node's index, which holds until another node is added, or `NO_NODE`. */
  find(id: number): number {
    if (!this.#isSorted) this.#sort();
    const ids = this.#ids;
    let [low, high] = [0, ids.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ids[middle] < id) low = middle + 1;
      else high = middle;
    }
    return ids[low] === id ? low : NO_NODE;
  }

  position(node: number): Position {
    return { lat: this.#lats[node], lon: this.#lons[node] };
  }

  #sort(): void {
    const ids = this.#ids;
    const order = [...ids.keys()].sort((one, other) => ids[one] - ids[other]);
    [this.#ids, this.#lats, this.#lons] = [ids, this.#lats, this.#lons].map((list) =>
      order.map((node) => list[node]),
    );
    this.#isSorted = true;
  }
}

/** The stretches of a way between the nodes that are missing. */
export function knownStretches(nodes: number[]): number[][] {
  const stretches: number[][] = [[]];
  for (const node of nodes) {
    if (node === NO_NODE) stretches.push([]);
    else stretches[stretches.length - 1].push(node);
  }
  return stretches.filter((stretch) => stretch.length > 1);
}
