import type { Random } from '../../model/random.ts';
import type { Plan } from '../../model/result.ts';
import { limitsWithZoneFloor } from '../../model/zones.ts';
import { greatestShare, type Presence } from './choice-caps.ts';
import { emptyGenes, toChromosome, type Chromosome, type Genes } from './chromosome.ts';
import { DayWalk } from './day-walk.ts';
import type { Nursery } from './evolution.ts';
import { GeneDraw } from './gene-draw.ts';
import type { Offer, Player } from './player.ts';
import { buildTimetable } from './timetable.ts';

/** What the other operator's plan means for this one. */
export interface Surroundings {
  /** The leader's plan, whose spaces and trips the follower cannot have. */
  leader?: Plan;
  /** The other operator as travellers see it, in the choice market. */
  rival?: Presence;
}

/** Builds feasible chromosomes for one operator while its rival's plan stands still. */
export class Construction implements Nursery {
  readonly stationCount: number;
  readonly walk: DayWalk;
  private readonly draw: GeneDraw;
  private readonly rival?: Presence;
  private readonly genes: Genes;

  constructor(player: Player, random: Random, { leader, rival }: Surroundings = {}) {
    const { scenario, market, index, network } = player;
    const limitOf = (offer: Offer): number =>
      rival
        ? greatestShare(player, offer)
        : Math.min(offer.demand, offer.allWilling - (leader?.served[offer.row] ?? 0));
    const limits = limitsWithZoneFloor(scenario, market, index, leader?.spaces);
    this.stationCount = network.stationCount;
    this.walk = new DayWalk(player, buildTimetable(player, limitOf));
    this.draw = new GeneDraw(this.walk, limits, random);
    this.rival = rival;
    this.genes = emptyGenes(network.stationCount);
  }

  drawSpaces(spaces: Int32Array): void {
    this.draw.drawSpaces(spaces);
  }

  build(spaces: Int32Array, toBeat: number): Chromosome | undefined {
    const { genes } = this;
    genes.spaces.set(spaces);
    this.draw.drawRest(genes);
    const profit = this.operate(genes, toBeat);
    return profit > toBeat ? toChromosome(genes, profit) : undefined;
  }

  reassess(chromosome: Chromosome): Chromosome {
    return { ...chromosome, profit: this.operate(chromosome) };
  }

  /** The chromosome that holds only what is pinned, and serves nobody. */
  stayOut(): Chromosome {
    this.draw.stayOut(this.genes);
    return toChromosome(this.genes, this.operate(this.genes));
  }

  /**
   * Leaves `walk` on the feasible day of these genes, and returns its profit. Work on a day that
   * falls to `toBeat` is given up, with −Infinity.
   */
  operate(genes: Genes, toBeat = -Infinity): number {
    const { walk, rival } = this;
    let profit = walk.run(genes, rival);
    for (let round = 0; rival && profit > toBeat; round++) {
      const atStake = walk.tighten(rival, round, profit - toBeat);
      if (atStake === 0) return profit;
      if (atStake >= profit - toBeat) break;
      profit = walk.run(genes);
    }
    return rival ? -Infinity : profit;
  }
}
