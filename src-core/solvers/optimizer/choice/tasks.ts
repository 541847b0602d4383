/** The steps of a solve that any thread can take. Each depends only on its position and its order. */
import type { Allocation } from '../../../model/result.ts';
import type { Scenario } from '../../../model/scenario.ts';
import type { Craft } from '../../crew.ts';
import { limitDeadline, shareOf, type Deadline } from '../../engine.ts';
import { makeFeasible, type Part } from './feasible-plans.ts';
import { Game, overwhelming, type Commitment, type Patience, type Position } from './game.ts';
import { ChoiceMarket, LEADER, type FeasiblePlan } from './market.ts';
import type { ChoiceParameters } from './parameters.ts';
import type { Player } from './player.ts';
import { WholeNumbers, type WholeSearch } from './whole-numbers.ts';

/** As shares of the floor: a game that plans are drawn from is at rest, and entry at scale gains. */
const REST_TOLERANCE = 2e-4;
const GAIN_AT_SCALE = 0.02;
/** Of the time that a task has left, for each search within it. */
const STEP_TIME_SHARE = 0.3;
/** Aggression cannot shrink followers whose spaces and cars are fixed, so more only wastes. */
const AGGRESSION_ONCE_FIXED = 1;

/** What a task works with. */
class Desk {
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
  timeFor(share = STEP_TIME_SHARE): () => boolean {
    const { isOver } = shareOf(this.stage, share);
    return () => {
      const mustStop = isOver();
      this.wasCutShort ||= mustStop;
      return mustStop;
    };
  }

  playToRest(movers = this.game.players): void {
    const { mostEpochs } = this.game.market.parameters;
    this.game.play(movers, { tolerance: REST_TOLERANCE * this.floor, mostEpochs }, this.timeFor());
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
      acceptedLoss: game.market.parameters.aimedRegret * Math.max(player.profit(), this.floor),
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
    const aggression = Math.min(game.commitment.aggression, AGGRESSION_ONCE_FIXED);
    game.aimBy({ ...game.commitment, aggression });
    this.playToRest();
    const parts = game.players.map((player) => ({ relaxed: player.relaxedPlan() }));
    return makeFeasible(game.market, parts, this.deadline.isOver);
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
      const gains = player.profit() > profit + GAIN_AT_SCALE * this.floor;
      if (!gains) game.restore(before);
      return gains;
    });
    return entered.includes(true);
  }
}

/** Where a follower's search for its best reply begins. */
export type ReplyStart = 'its plan' | 'nothing' | 'overwhelming';

const TASKS = {
  /** The first epochs, which need no floor. */
  open(desk: Desk, _: object): void {
    const { game } = desk;
    game.play(
      game.players,
      { tolerance: 0, mostEpochs: game.market.parameters.trialEpochs },
      desk.timeFor(1),
    );
  },

  rest(desk: Desk, _: object): void {
    desk.playToRest();
  },

  /** Its score. One that looks better than `toBeat` is played on, as the followers may not be done. */
  tryCommitment(
    desk: Desk,
    { commitment, toBeat }: { commitment: Commitment; toBeat: number },
  ): number {
    const { game } = desk;
    const { trialTolerance, trialEpochs } = game.market.parameters;
    const patience = { tolerance: trialTolerance * desk.floor, mostEpochs: trialEpochs };
    const shouldStop = desk.timeFor(1);
    const playOn = (): void => game.play(game.players, patience, shouldStop);
    game.commitTo(commitment);
    playOn();
    if (game.score() > toBeat) playOn();
    if (game.score() > toBeat && game.market.hasReturnsToScale) {
      if (desk.enterAtScale({ ...patience, mostEpochs: 2 * trialEpochs }, shouldStop)) playOn();
    }
    return desk.wasCutShort ? -Infinity : game.score();
  },

  /** From a game at rest to whole plans that are feasible together. */
  makeWhole(desk: Desk, _: object): FeasiblePlan[] | undefined {
    const { game } = desk;
    desk.makeFollowersWhole(desk.makeLeaderWhole(game.market.parameters.leaderRoundingLoss));
    return desk.adaptDays();
  },

  /** What the leader earns with this whole allocation, once whole followers have answered. */
  tryAllocation(
    desk: Desk,
    { allocation, toBeat }: { allocation: Allocation; toBeat: number },
  ): number {
    const { game } = desk;
    game.fix(game.leader, allocation);
    for (const isThorough of [false, true]) {
      desk.makeFollowersWhole(allocation, isThorough);
      desk.playToRest();
      if (game.leader.profit() <= toBeat) break;
    }
    return desk.wasCutShort ? -Infinity : game.leader.profit();
  },

  /** The leader's whole plan with every follower staying out. */
  makeWholeAlone(desk: Desk, _: object): FeasiblePlan[] | undefined {
    const { game } = desk;
    const { market } = game;
    desk.makeLeaderWhole(market.parameters.deterringRoundingLoss);
    desk.playToRest();
    const out = market.followers.map((operator) => ({ given: market.stayingOut(operator) }));
    return makeFeasible(
      market,
      [{ relaxed: game.leader.relaxedPlan() }, ...out],
      desk.deadline.isOver,
    );
  },

  /** The leader reshapes its day against one known way to enter. */
  targetEntrant(desk: Desk, { operator, entry }: { operator: number; entry: Allocation }): void {
    const { game } = desk;
    const aggression = game.market.parameters.targetedAggression * game.commitment.aggression;
    game.commitTo({ ...game.commitment, aggression });
    game.fix(game.players[operator], entry);
    desk.playToRest();
  },

  /** Followers take up these allocations, and everyone adapts the day. */
  adopt(desk: Desk, { allocations }: { allocations: Allocation[] }): FeasiblePlan[] | undefined {
    for (const player of desk.game.followers) desk.game.fix(player, allocations[player.operator]);
    return desk.adaptDays();
  },

  /** The same, but everyone keeps just this stock, so that a best reply stays the best. */
  adoptRigidly(desk: Desk, { plans }: { plans: FeasiblePlan[] }): FeasiblePlan[] | undefined {
    const { game } = desk;
    for (const player of game.followers) game.fix(player, plans[player.operator]);
    const parts = game.players.map((player): Part => {
      const { stock, plan } = plans[player.operator];
      return {
        relaxed: { ...player.relaxedPlan(), stock, served: Float64Array.from(plan.served) },
        isRigid: true,
      };
    });
    return makeFeasible(game.market, parts, desk.deadline.isOver);
  },

  /** What a follower can earn with fractional spaces and cars, the others being held still. */
  relaxReply(
    desk: Desk,
    { plans, operator, start }: { plans: FeasiblePlan[]; operator: number; start: ReplyStart },
  ): number {
    const { game } = desk;
    const player = game.players[operator];
    const problem = game.market.problemBeside(operator, plans);
    game.holdStill(plans, player);
    if (start === 'its plan') {
      game.free(player, problem.limits);
    } else {
      const allocation =
        start === 'nothing' ? game.market.stayingOut(operator) : overwhelming(plans[LEADER]);
      game.restart(player, problem, allocation, desk.timeFor());
    }
    desk.playToRest([player]);
    return player.profit();
  },

  /** The best whole plan found near that; undefined if the run was stopped. */
  makeReplyWhole(
    desk: Desk,
    { plans, operator, known }: { plans: FeasiblePlan[]; operator: number; known: Allocation[] },
  ): FeasiblePlan | undefined {
    const { game } = desk;
    const player = game.players[operator];
    const { score } = new WholeNumbers({
      ...desk.followerSearch(player, plans, 1),
      isThorough: true,
    }).find(known);
    if (score < plans[operator].plan.profit) return plans[operator];
    desk.playToRest([player]);
    const parts = plans.map((given, at): Part =>
      at === operator ? { relaxed: player.relaxedPlan() } : { given },
    );
    return makeFeasible(game.market, parts, desk.deadline.isOver)?.[operator];
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskValue<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Order {
  name: TaskName;
  input: object;
  /** Without one, the game starts afresh. */
  position?: Position;
  floor: number;
  /** When its stage ends, by `Date.now`, which all threads share. */
  stageEnd: number;
}

/** The game as a task has left it. */
export interface Outcome<Value = unknown> {
  value: Value;
  position: Position;
  /** The relaxation's estimates, by operator. */
  profits: number[];
  /** The leader's, by station. */
  spaces: number[];
  wasCutShort: boolean;
}

export interface Setting {
  scenario: Scenario;
  parameters: ChoiceParameters;
}

export const choiceCraft: Craft<Setting, Order, Outcome> = ({ scenario, parameters }) => {
  const game = new Game(new ChoiceMarket(scenario, parameters));
  const fresh = game.save();
  return ({ name, input, position = fresh, floor, stageEnd }, deadline) => {
    game.restore(position);
    const stage = limitDeadline(deadline, (stageEnd - Date.now()) / 1000);
    const desk = new Desk(game, floor, deadline, stage);
    const value = (TASKS[name] as (desk: Desk, input: object) => unknown)(desk, input);
    return {
      value,
      position: game.save(),
      profits: game.players.map((player) => player.profit()),
      spaces: game.leader.allocation().spaces,
      wasCutShort: desk.wasCutShort,
    };
  };
};
