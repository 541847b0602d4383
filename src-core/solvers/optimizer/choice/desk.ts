import type { Allocation } from '../../../model/result.ts';
import { shareOf, type Deadline } from '../../engine.ts';
import { plansOfGame } from './game-plans.ts';
import { overwhelming, type Game, type Patience } from './game.ts';
import type { FeasiblePlan } from './market.ts';
import type { Player } from './player.ts';
import { WholeNumbers, type WholeSearch } from './whole-numbers.ts';

/** What a task works with: the game, its time, and the steps that several tasks share. */
export class Desk {
  readonly game: Game;
  /** The least profit that regret is measured against. */
  readonly floor: number;
  /** The run's own. Only this stops the making of feasible plans. */
  readonly deadline: Deadline;
  wasCutShort = false;
  private readonly stage: Deadline;

  constructor(game: Game, floor: number, deadline: Deadline, stage: Deadline) {
    this.game = game;
    this.floor = floor;
    this.deadline = deadline;
    this.stage = stage;
  }

  /** When a search that may take this share of the stage's time has to stop. */
  timeFor(share = this.game.market.parameters.timeShares.search): () => boolean {
    const { isOver } = shareOf(this.stage, share);
    return () => {
      const mustStop = isOver();
      this.wasCutShort ||= mustStop;
      return mustStop;
    };
  }

  playToRest(movers = this.game.players): void {
    const { mostEpochs, restTolerance } = this.game.market.parameters;
    this.game.play(movers, { tolerance: restTolerance * this.floor, mostEpochs }, this.timeFor());
  }

  /** A follower's search for whole numbers, beside these allocations and with the rest held still. */
  followerSearch(player: Player, others: Allocation[], timeShare?: number): WholeSearch {
    const { game } = this;
    return {
      game,
      player,
      movers: [player],
      score: () => player.profit(),
      problem: game.market.problemBeside(player.operator, others),
      acceptedLoss: game.market.parameters.replyResolution * Math.max(player.profit(), this.floor),
      shouldStop: this.timeFor(timeShare),
    };
  }

  /** Fixes each follower in turn at the best whole allocation found, which may be to stay out. */
  makeFollowersWhole(leader: Allocation, isThorough = this.game.market.isSmall): void {
    const { game } = this;
    const fixed = [leader];
    for (const player of game.followers) {
      game.freeFollowers(fixed);
      this.playToRest();
      const { spaces, cars, score } = new WholeNumbers({
        ...this.followerSearch(player, fixed),
        isThorough,
      }).find();
      const out = game.market.stayingOut(player.operator);
      fixed.push(score > out.plan.profit ? { spaces, cars } : out);
      game.fix(player, fixed[player.operator]);
    }
  }

  /** Fixes the leader at whole numbers. One that is aggressive looks to the followers' answer. */
  makeLeaderWhole(lossShare: number): Allocation {
    const { game } = this;
    const { leader, commitment } = game;
    return new WholeNumbers({
      game,
      player: leader,
      movers: commitment.aggression > 0 ? game.players : [leader],
      score: () => game.score(),
      problem: game.leaderProblem(),
      acceptedLoss: lossShare * Math.max(leader.profit(), this.floor),
      shouldStop: this.timeFor(),
    }).find();
  }

  /** With every allocation fixed: all operators adapt their days, which are then made feasible. */
  adaptDays(): FeasiblePlan[] | undefined {
    const { game } = this;
    const aggression = Math.min(
      game.commitment.aggression,
      game.market.parameters.aggressionOnceFixed,
    );
    game.aimBy({ ...game.commitment, aggression });
    this.playToRest();
    return this.plansOf(game.players);
  }

  plansOf(movers: Player[], others: FeasiblePlan[] = []): FeasiblePlan[] | undefined {
    return plansOfGame(this.game, movers, others, {
      isLate: this.timeFor(1),
      shouldStop: this.deadline.isOver,
    });
  }

  /** Moves each follower that would do better by entering at scale, which small steps never find. */
  enterAtScale(patience: Patience, shouldStop: () => boolean): boolean {
    const { game } = this;
    const held = [{ spaces: game.leaderProblem().limits.minSpaces }];
    const entered = game.followers.map((player) => {
      const [before, profit] = [game.save(), Math.max(0, player.profit())];
      const problem = game.market.problemBeside(player.operator, held);
      game.restart(player, problem, overwhelming(game.leader.allocation()), shouldStop);
      game.play([player], patience, shouldStop);
      const gains = player.profit() > profit + game.market.parameters.leastGain * this.floor;
      if (!gains) game.restore(before);
      return gains;
    });
    return entered.includes(true);
  }
}
