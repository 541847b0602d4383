import { TOLERANCE } from '../../model/numbers.ts';
import { createRandom, type Random } from '../../model/random.ts';
import type { Plan } from '../../model/result.ts';
import type { GenerationPoint } from '../../model/trace.ts';
import type { Job, StopReason } from '../engine.ts';
import type { Genes } from './chromosome.ts';
import { Construction } from './construction.ts';
import { Evolution, type GenerationReport, type Level } from './evolution.ts';
import { presenceOf, settlePair, type Side } from './pair.ts';
import { createPlayers, type Player } from './player.ts';

/** The leader's profit decides, then the follower's. */
function isBetter(plans: Plan[], than: Plan[]): boolean {
  const gains = plans.map((plan, index) => plan.profit - than[index].profit);
  return (gains.find((gain) => Math.abs(gain) > TOLERANCE) ?? 0) > 0;
}

/** Runs the day of these genes, unless staying out is the smaller loss. */
function sideOf(construction: Construction, genes?: Genes): Side {
  const { walk } = construction;
  const idle = construction.stayOut();
  if (genes && construction.operate(genes) > idle.profit) return { genes, walk };
  construction.operate(idle);
  return { genes: idle, walk };
}

/** Table 4 of Lu (2022): a whole run of the lower level inside each generation of the upper. */
export class BilevelSearch {
  /** Set once the deadline has cut the search short. */
  stopReason?: StopReason;
  private readonly job: Job;
  private readonly random: Random;
  private readonly players: Player[];
  private readonly isChoice: boolean;
  /** In the choice market, the leader builds against the follower's latest reply. */
  private leading: Construction;

  constructor(job: Job) {
    this.job = job;
    this.random = createRandom(job.options.seed);
    this.players = createPlayers(job.scenario, job.options);
    this.isChoice = job.options.market === 'choice';
    this.leading = this.leaderFacing(
      this.isChoice ? sideOf(new Construction(this.players[1], this.random)) : undefined,
    );
  }

  /** The plans of the generation that served the leader best. They are feasible together. */
  run(): Plan[] {
    const { upperPopulation, upperGenerations } = this.job.options.caga;
    const upper = new Evolution(this.level(upperPopulation, upperGenerations), this.leading);
    let best: Plan[] | undefined;
    for (;;) {
      const report = upper.advance();
      this.trace('upper', report.generation, report);
      const plans = this.playOut(upper.best, report.generation);
      // A reply that was cut short would flatter the leader.
      if (best && this.isChoice && this.stopReason) return best;
      if (!best || isBetter(plans, best)) best = plans;
      if (upper.isOver) return best;
      if (this.isChoice) upper.moveTo(this.leading);
    }
  }

  /** The leader's plan for these genes, and the follower's reply to it. */
  private playOut(genes: Genes, upperGeneration: number): Plan[] {
    const leader = sideOf(this.leading, genes);
    const plan = leader.walk.writePlan(leader.genes);
    if (this.players.length === 1) return [plan];

    const rival = this.isChoice ? presenceOf(leader) : undefined;
    const following = new Construction(this.players[1], this.random, { leader: plan, rival });
    const follower = this.reply(following, upperGeneration);
    if (!this.isChoice) return [plan, follower.walk.writePlan(follower.genes)];

    this.leading = this.leaderFacing(follower);
    return settlePair(sideOf(this.leading, leader.genes), follower);
  }

  private leaderFacing(follower?: Side): Construction {
    const rival = follower && presenceOf(follower);
    return new Construction(this.players[0], this.random, { rival });
  }

  private reply(following: Construction, upperGeneration: number): Side {
    const { lowerPopulation, lowerGenerations } = this.job.options.caga;
    const lower = new Evolution(this.level(lowerPopulation, lowerGenerations), following);
    while (!lower.isOver) this.trace('lower', upperGeneration, lower.advance());
    return sideOf(following, lower.best);
  }

  private level(size: number, generations: number): Level {
    const isStopped = (): boolean => (this.stopReason ??= this.job.deadline.reason()) !== undefined;
    return { options: this.job.options.caga, size, generations, random: this.random, isStopped };
  }

  private trace(
    level: GenerationPoint['level'],
    upperGeneration: number,
    report: GenerationReport,
  ): void {
    const seconds = this.job.deadline.elapsedSeconds();
    this.job.progress({ kind: 'generation', seconds, level, upperGeneration, ...report });
  }
}
