/**
 * One operator's plan in short. Its trips and relocations follow from these genes by the walk
 * through the day, so they are written out only for the plans that are handed on.
 */
export interface Genes {
  spaces: Int32Array;
  cars: Int32Array;
  /** Trips with a smaller margin are turned down. */
  leastMargin: number;
  /** Relocations that promise less for each car are not made. */
  leastGain: number;
}

export interface Chromosome extends Genes {
  /** The fitness. */
  profit: number;
}

export function emptyGenes(stationCount: number): Genes {
  return {
    spaces: new Int32Array(stationCount),
    cars: new Int32Array(stationCount),
    leastMargin: 0,
    leastGain: Infinity,
  };
}

export function toChromosome(genes: Genes, profit: number): Chromosome {
  const { leastMargin, leastGain } = genes;
  return { spaces: genes.spaces.slice(), cars: genes.cars.slice(), leastMargin, leastGain, profit };
}
