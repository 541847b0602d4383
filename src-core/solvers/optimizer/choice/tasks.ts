/** The steps of a solve that any thread can take. Each depends only on its position and its order. */
import type { Allocation } from '../../../model/result.ts';
import type { Scenario } from '../../../model/scenario.ts';
import type { Craft } from '../../crew.ts';
import { limitDeadline, type Deadline } from '../../engine.ts';
import { stepsAsOne, withLongerSteps } from './coarse-steps.ts';
import { Desk } from './desk.ts';
import { makeFeasible } from './feasible-plans.ts';
import { Game, overwhelming, type Commitment, type Position } from './game.ts';
import { ChoiceMarket, LEADER, type FeasiblePlan } from './market.ts';
import type { ChoiceParameters } from './parameters.ts';
import { WholeNumbers } from './whole-numbers.ts';

/** Where a follower's search for its best reply begins. */
export type ReplyStart = 'its plan' | 'nothing' | 'overwhelming';

const TASKS = {
  /** The first epochs, which need no floor. */
  open(desk: Desk): void {
    const { game } = desk;
    game.play(
      game.players,
      { tolerance: 0, mostEpochs: game.market.parameters.trialEpochs },
      desk.timeFor(1),
    );
  },

  rest(desk: Desk): void {
    desk.playToRest();
  },

  /** Its score. One that looks better than `toBeat` is played on, as the followers may not be done. */
  tryCommitment(
    desk: Desk,
    { commitment, toBeat }: { commitment: Commitment; toBeat: number },
  ): number {
    const { game } = desk;
    const { leastGain, trialEpochs } = game.market.parameters;
    const patience = { tolerance: leastGain * desk.floor, mostEpochs: trialEpochs };
    const shouldStop = desk.timeFor(1);
    const playOn = (): void => game.play(game.players, patience, shouldStop);
    game.commitTo(commitment);
    playOn();
    if (game.score() > toBeat) playOn();
    const paysOnlyAtScale = game.market.hasReturnsToScale || game.market.costsToOpen;
    if (game.score() > toBeat && paysOnlyAtScale) {
      if (desk.enterAtScale({ ...patience, mostEpochs: 2 * trialEpochs }, shouldStop)) playOn();
    }
    return desk.wasCutShort ? -Infinity : game.score();
  },

  /** From a game at rest to whole plans that are feasible together. */
  makeWhole(desk: Desk): FeasiblePlan[] | undefined {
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
  makeWholeAlone(desk: Desk): FeasiblePlan[] | undefined {
    const { game } = desk;
    const { market } = game;
    desk.makeLeaderWhole(market.parameters.deterringRoundingLoss);
    desk.playToRest();
    return desk.plansOf(
      [game.leader],
      game.players.map(({ operator }) => market.stayingOut(operator)),
    );
  },

  /** The leader reshapes its day against one known way to enter. */
  targetEntrant(desk: Desk, { operator, entry }: { operator: number; entry: Allocation }): void {
    const { game } = desk;
    game.commitTo(game.commitment);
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
    const parts = game.players.map((player) => {
      const { stock, plan } = plans[player.operator];
      return { ...player.relaxedPlan(), stock, served: Float64Array.from(plan.served) };
    });
    return makeFeasible(game.market, parts, 'rigid', desk.deadline.isOver);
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
    return desk.plansOf([player], plans)?.[operator];
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [Desk, infer Input extends object] ? Input : object;
export type TaskValue<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Order {
  name: TaskName;
  input: object;
  /** Without one, the game starts afresh. */
  position?: Position;
  /** Whether it is played in the longer steps of the leader's search. */
  isCoarse: boolean;
  floor: number;
  /** A trial that scores no more than this is of no further use, and comes back without its bytes. */
  keptAbove?: number;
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

type Performer = (order: Order, deadline: Deadline) => Outcome;

function performerOf(scenario: Scenario, parameters: ChoiceParameters): Performer {
  const game = new Game(new ChoiceMarket(scenario, parameters));
  const fresh = game.save();
  return ({ name, input, position = fresh, floor, stageEnd, keptAbove }, deadline) => {
    game.restore(position);
    const stage = limitDeadline(deadline, (stageEnd - Date.now()) / 1000);
    const desk = new Desk(game, floor, deadline, stage);
    const value = (TASKS[name] as (desk: Desk, input: object) => unknown)(desk, input);
    const isKept = keptAbove === undefined || (value as number) > keptAbove;
    return {
      value,
      position: isKept ? game.save() : { ...fresh, bytes: new Uint8Array() },
      profits: game.players.map((player) => player.profit()),
      spaces: game.leader.allocation().spaces,
      wasCutShort: desk.wasCutShort,
    };
  };
}

export const choiceCraft: Craft<Setting, Order, Outcome> = ({ scenario, parameters }) => {
  const fine = performerOf(scenario, parameters);
  let coarse: Performer | undefined;
  return (order, deadline) => {
    if (!order.isCoarse) return fine(order, deadline);
    coarse ??= performerOf(withLongerSteps(scenario, stepsAsOne(scenario, parameters)), parameters);
    return coarse(order, deadline);
  };
};
