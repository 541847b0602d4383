import type { Random } from '../../model/random.ts';

/** Uniform crossover: each station's spaces go from one parent to one child, by a coin's toss. */
export function crossSpaces(
  random: Random,
  father: Int32Array,
  mother: Int32Array,
  son: Int32Array,
  daughter: Int32Array,
): void {
  for (let station = 0; station < father.length; station++) {
    const isSwapped = random() < 0.5;
    son[station] = isSwapped ? mother[station] : father[station];
    daughter[station] = isSwapped ? father[station] : mother[station];
  }
}

/** Multiple-point mutation: each station's spaces move a random part of the way to the best's. */
export function mutateSpaces(
  random: Random,
  parent: Int32Array,
  best: Int32Array,
  mutant: Int32Array,
): void {
  for (let station = 0; station < parent.length; station++) {
    mutant[station] = parent[station] + Math.round(random() * (best[station] - parent[station]));
  }
}
