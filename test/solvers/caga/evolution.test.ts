import { describe, expect, it } from 'vitest';
import { cagaOptionsSchema } from '../../../src-core/model/caga-options.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import { createRandom, randomInteger } from '../../../src-core/model/random.ts';
import { crossSpaces, mutateSpaces } from '../../../src-core/solvers/caga/breeding.ts';
import { emptyGenes, toChromosome } from '../../../src-core/solvers/caga/chromosome.ts';
import { Evolution } from '../../../src-core/solvers/caga/evolution.ts';

const SIZE = 10;

/** A level whose fitness is the number of spaces, and which remembers what it was asked for. */
function countingLevel(rates) {
  const random = createRandom(1);
  const options = cagaOptionsSchema.parse(rates ? { stages: [rates, rates, rates] } : {});
  const log = { drawn: 0, profits: [] };
  const nursery = {
    stationCount: 6,
    drawSpaces(spaces) {
      log.drawn++;
      spaces.set(spaces.map(() => randomInteger(random, 0, 50)));
    },
    build(spaces, toBeat) {
      const profit = sum(spaces);
      log.profits.push(profit);
      return profit > toBeat ? toChromosome({ ...emptyGenes(6), spaces }, profit) : undefined;
    },
    reassess: (chromosome) => ({ ...chromosome, profit: -chromosome.profit }),
  };
  const level = { options, size: SIZE, generations: 20, random, isStopped: () => false };
  return { evolution: new Evolution(level, nursery), nursery, log };
}

describe('a generation', () => {
  it('keeps the best n of n parents, 2n children and n mutants', () => {
    const { evolution, log } = countingLevel();
    const report = evolution.advance();
    expect(log.profits).toHaveLength(4 * SIZE);
    const kept = log.profits.toSorted((a, b) => b - a).slice(0, SIZE);
    expect(report).toMatchObject({ best: kept[0], mean: sum(kept) / SIZE, worst: kept.at(-1) });
  });

  it('draws two newcomers for each pair that does not cross', () => {
    const { evolution, log } = countingLevel({ pc1: 0, pc2: 0, pm1: 0, pm2: 0 });
    expect(evolution.advance()).toMatchObject({ crossoverRate: 0, mutationRate: 0 });
    expect(log.drawn).toBe(SIZE + 2 * SIZE);
  });

  it('crosses and mutates at the rates of its stage', () => {
    const { evolution, log } = countingLevel({ pc1: 1, pc2: 1, pm1: 0.1, pm2: 0.1 });
    const { crossoverRate, mutationRate } = evolution.advance();
    expect(crossoverRate).toBeGreaterThan(0.1);
    expect(mutationRate).toBeGreaterThan(0);
    expect(mutationRate).toBeLessThanOrEqual(0.1);
    expect(log.drawn).toBeLessThan(SIZE + 2 * SIZE);
  });

  it('ranks the population anew in a changed market', () => {
    const { evolution, nursery, log } = countingLevel();
    evolution.moveTo(nursery);
    expect(evolution.best.profit).toBe(-Math.min(...log.profits));
  });
});

describe('breeding', () => {
  const low = Int32Array.from({ length: 40 }, (_, station) => station);
  const high = low.map((spaces) => spaces + 100);

  it("gives each station's spaces of one parent to one child, and the other's to the other", () => {
    const [son, daughter] = [new Int32Array(40), new Int32Array(40)];
    crossSpaces(createRandom(1), low, high, son, daughter);
    expect(son.map((spaces, i) => Math.min(spaces, daughter[i]))).toEqual(low);
    expect(son.map((spaces, i) => Math.max(spaces, daughter[i]))).toEqual(high);
    expect(son).not.toEqual(low);
    expect(son).not.toEqual(high);
  });

  it('mutates toward the best, and never past it', () => {
    const mutant = new Int32Array(40);
    mutateSpaces(createRandom(1), high, low, mutant);
    expect(mutant.every((spaces, i) => spaces >= low[i] && spaces <= high[i])).toBe(true);
    expect(new Set(mutant.map((spaces, i) => spaces - low[i])).size).toBeGreaterThan(10);
  });
});
