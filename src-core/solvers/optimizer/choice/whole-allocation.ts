import type { Allocation } from '../../../model/result.ts';
import { LocalSearch, type Appraiser, type Standing } from '../allocation/local-search.ts';
import { roundings } from '../allocation/rounding.ts';
import type { AllocationProblem } from '../problem.ts';
import { AIMED_REGRET, type Contest } from './contest.ts';
import type { Game } from './game.ts';
import { idleSettled } from './idle.ts';
import { followerProblem } from './market.ts';
import type { Player } from './player.ts';

const QUICK_EPOCHS = 3;
const DIVE_STEP = { tolerance: 0, maxEpochs: 5 };
const THOROUGH_EPOCHS = 30;
/** A result this many accepted losses short of the goal calls for searches from every start. */
const RUGGED_LOSSES = 7;
const ENTRANT_PAIRS_PER_STATION = 4;
const TRACE_OF_A_SPACE = 0.02;
/** As shares of the loss that is accepted. */
const NOISE_SHARE = 0.2;
const CALM_SHARE = 0.05;

interface WholeSearch {
  game: Game;
  player: Player;
  /** Who plays on while an allocation is tried: the player, and its rival if that reacts. */
  movers: Player[];
  score: () => number;
  /** With the limits that hold against the rival. */
  problem: AllocationProblem;
  /** The search ends once it is this close to the fractional score, in money. */
  acceptedLoss: number;
  /** Allocations to start from besides the roundings. With these, every start is followed up. */
  known?: Allocation[];
  shouldStop: () => boolean;
}

/** Prices an allocation by fixing it and playing on. */
class GameAppraiser implements Appraiser {
  readonly choosesCars = false;
  readonly pairsPerStation: number;
  readonly noise: number;
  private readonly search: WholeSearch;
  private readonly fractional: Allocation;

  constructor(search: WholeSearch, fractional: Allocation) {
    this.fractional = fractional;
    this.search = search;
    // A follower that is out has no plan to start from, and a few units decide whether it enters.
    this.pairsPerStation = search.known?.length === 0 ? ENTRANT_PAIRS_PER_STATION : 0;
    this.noise = NOISE_SHARE * search.acceptedLoss;
  }

  estimate(allocation: Allocation): number {
    return this.play(allocation, QUICK_EPOCHS);
  }

  appraise({ spaces, cars }: Allocation): Standing {
    const profit = this.play({ spaces, cars }, THOROUGH_EPOCHS);
    const slopes = spaces.map((_, station) => this.search.player.slopesAt(station));
    const perSpace = slopes.map((slope, station) => {
      if (spaces[station] > 0) return slope.perSpace;
      // A closed station's prices say nothing: it is worth a try if it had a part in the optimum.
      return this.fractional.spaces[station] > TRACE_OF_A_SPACE ? Infinity : -Infinity;
    });
    return { spaces, cars, profit, perSpace, perCar: slopes.map((slope) => slope.perCar) };
  }

  private play(allocation: Allocation, maxEpochs: number): number {
    const { game, player, movers, acceptedLoss, shouldStop, score } = this.search;
    player.fix(allocation);
    game.play(movers, { tolerance: CALM_SHARE * acceptedLoss, maxEpochs }, shouldStop);
    return score();
  }
}

/** The cheapest first, since the rest are not needed if it is good enough. */
function* startingPoints(
  { game, player, movers, problem, shouldStop, known = [] }: WholeSearch,
  fractional: Allocation,
): Generator<Allocation> {
  yield roundings(problem, fractional)[0];
  const advance = (): void => game.play(movers, DIVE_STEP, shouldStop);
  yield roundings(problem, player.dive(problem.limits, advance))[0];
  yield* known;
}

/** The best whole allocation found near the player's fractional one, or near one that is known. */
function searchWhole(search: WholeSearch): Standing {
  const { player, problem, acceptedLoss, shouldStop } = search;
  const goal = search.score() - acceptedLoss;
  const isEnough = (profit: number): boolean => profit >= goal || shouldStop();
  const fractional = player.relaxation.allocationIfOpenAbove(0.5);
  const appraiser = new GameAppraiser(search, fractional);
  const starts: Standing[] = [];
  for (const allocation of startingPoints(search, fractional)) {
    starts.push(appraiser.appraise(allocation));
    if (starts.some((start) => isEnough(start.profit))) break;
  }
  const [promising, ...others] = starts.sort((first, second) => second.profit - first.profit);
  let best = new LocalSearch(problem, appraiser, promising, isEnough).descend();
  // Where whole numbers cost much, there are many local optima, and the best start can mislead.
  for (const start of search.known ? others : []) {
    if (best.profit >= goal - RUGGED_LOSSES * acceptedLoss || shouldStop()) break;
    const standing = new LocalSearch(problem, appraiser, start, isEnough).descend();
    if (standing.profit > best.profit) best = standing;
  }
  return best;
}

/** Fixes the leader at whole spaces and cars. One that has committed looks to the answer. */
export function makeLeaderWhole(
  contest: Contest,
  game: Game,
  acceptedLossShare: number,
  shouldStop: () => boolean,
): Allocation {
  const { leader, strategy } = game;
  const problem = {
    ...leader.relaxation.problem,
    limits: structuredClone(leader.relaxation.limits),
  };
  const search = {
    game,
    player: leader,
    movers: strategy.spite > 0 ? game.both : [leader],
    score: () => game.score(),
    problem,
    acceptedLoss: acceptedLossShare * contest.scaleOf(leader.profit()),
    shouldStop,
  };
  const whole = searchWhole(search);
  leader.fix(whole);
  return whole;
}

/** Fixes the follower at whole spaces and cars against a whole leader, or has it stay out. */
export function makeFollowerWhole(
  contest: Contest,
  game: Game,
  leader: Allocation,
  shouldStop: () => boolean,
  known?: Allocation[],
): Allocation {
  const { follower } = game;
  const problem = followerProblem(contest.market, leader.spaces);
  const search = {
    game,
    player: follower,
    movers: [follower],
    score: () => follower.profit(),
    problem,
    acceptedLoss: AIMED_REGRET * contest.scaleOf(follower.profit()),
    known,
    shouldStop,
  };
  const fractionalProfit = follower.profit();
  const entering = searchWhole(search);
  contest.roundingLoss = Math.max(contest.roundingLoss, fractionalProfit - entering.profit);
  const stayingOut = idleSettled(problem);
  const whole = entering.profit > stayingOut.plan.profit ? entering : stayingOut;
  follower.fix(whole);
  return whole;
}
