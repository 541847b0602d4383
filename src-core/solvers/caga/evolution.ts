import type { CagaOptions } from '../../model/caga-options.ts';
import { mean } from '../../model/numbers.ts';
import { randomInteger, type Random } from '../../model/random.ts';
import type { GenerationPoint } from '../../model/trace.ts';
import { crossSpaces, mutateSpaces } from './breeding.ts';
import type { Chromosome } from './chromosome.ts';
import { adaptiveRate, isLastGeneration, stageOf, type FitnessSpread } from './schedule.ts';

/** Makes the chromosomes of one operator in one market situation. */
export interface Nursery {
  readonly stationCount: number;
  drawSpaces(spaces: Int32Array): void;
  /** A feasible chromosome on these spaces, or nothing if it earns no more than `toBeat`. */
  build(spaces: Int32Array, toBeat: number): Chromosome | undefined;
  /** The same genes, with the profit that they earn here. */
  reassess(chromosome: Chromosome): Chromosome;
}

export interface Level {
  options: CagaOptions;
  size: number;
  generations: number;
  random: Random;
  isStopped(): boolean;
}

export type GenerationReport = Omit<
  GenerationPoint,
  'kind' | 'seconds' | 'level' | 'upperGeneration'
>;

/** The genetic algorithm of one level: steps 1 to 5, or 7 to 12, of table 4 in Lu (2022). */
export class Evolution {
  private readonly level: Level;
  private nursery: Nursery;
  /** Fittest first. A stop can leave it short of its size, but never empty. */
  private population: Chromosome[] = [];
  private generation = 0;
  private lastBest: number;
  private hasEnded = false;
  private readonly son: Int32Array;
  private readonly daughter: Int32Array;

  constructor(level: Level, nursery: Nursery) {
    this.level = level;
    this.nursery = nursery;
    this.son = new Int32Array(nursery.stationCount);
    this.daughter = new Int32Array(nursery.stationCount);
    do {
      nursery.drawSpaces(this.son);
      this.offer(this.son, -Infinity, this.population);
    } while (this.population.length < level.size && !level.isStopped());
    this.keepFittest(this.population);
    this.lastBest = this.best.profit;
  }

  get best(): Chromosome {
    return this.population[0];
  }

  get isOver(): boolean {
    return this.hasEnded || this.level.isStopped();
  }

  /** Carries the population into a changed market, where its genes earn something else. */
  moveTo(nursery: Nursery): void {
    this.nursery = nursery;
    const reassessed: Chromosome[] = [];
    for (const chromosome of this.population) {
      reassessed.push(nursery.reassess(chromosome));
      if (this.level.isStopped()) break;
    }
    this.keepFittest(reassessed);
  }

  /** One generation: n crossovers of two children each, n mutants, and the best n of all 4n. */
  advance(): GenerationReport {
    const { options, size, generations, isStopped } = this.level;
    const generation = ++this.generation;
    const stage = stageOf(options, generation, generations);
    const { pc1, pc2, pm1, pm2 } = options.stages[stage - 1];
    const spread = this.spread();
    const offspring: Chromosome[] = [];
    const crossoverRates: number[] = [];
    const mutationRates: number[] = [];
    do {
      crossoverRates.push(this.cross(spread, pc1, pc2, offspring));
      mutationRates.push(this.mutate(spread, pm1, pm2, offspring));
    } while (crossoverRates.length < size && !isStopped());
    this.keepFittest([...this.population, ...offspring]);

    const change = this.best.profit - this.lastBest;
    this.lastBest = this.best.profit;
    this.hasEnded = isLastGeneration(options, generation, generations, change);
    return {
      generation,
      stage,
      ...this.spread(),
      crossoverRate: mean(crossoverRates),
      mutationRate: mean(mutationRates),
    };
  }

  /** Two children of a random pair, or two newcomers where it does not cross. Returns the rate. */
  private cross(spread: FitnessSpread, pc1: number, pc2: number, offspring: Chromosome[]): number {
    const { son, daughter } = this;
    const { random } = this.level;
    const father = this.pick();
    const mother = this.pick();
    const rate = adaptiveRate(Math.max(father.profit, mother.profit), spread, pc1, pc2);
    if (random() < rate) {
      crossSpaces(random, father.spaces, mother.spaces, son, daughter);
    } else {
      this.nursery.drawSpaces(son);
      this.nursery.drawSpaces(daughter);
    }
    this.offer(son, spread.worst, offspring);
    this.offer(daughter, spread.worst, offspring);
    return rate;
  }

  /** A random chromosome built again, on mutated spaces or else on its own. Returns the rate. */
  private mutate(spread: FitnessSpread, pm1: number, pm2: number, offspring: Chromosome[]): number {
    const { random } = this.level;
    const parent = this.pick();
    const rate = adaptiveRate(parent.profit, spread, pm1, pm2);
    const mutates = random() < rate;
    if (mutates) mutateSpaces(random, parent.spaces, this.best.spaces, this.son);
    this.offer(mutates ? this.son : parent.spaces, spread.worst, offspring);
    return rate;
  }

  /** A child that cannot beat the worst parent would never be selected, so it is not stored. */
  private offer(spaces: Int32Array, toBeat: number, candidates: Chromosome[]): void {
    const child = this.nursery.build(spaces, toBeat);
    if (child) candidates.push(child);
  }

  private pick(): Chromosome {
    return this.population[randomInteger(this.level.random, 0, this.population.length - 1)];
  }

  private keepFittest(candidates: Chromosome[]): void {
    this.population = candidates.sort((a, b) => b.profit - a.profit).slice(0, this.level.size);
  }

  private spread(): FitnessSpread {
    const profits = this.population.map((chromosome) => chromosome.profit);
    return { best: profits[0], mean: mean(profits), worst: profits[profits.length - 1] };
  }
}
