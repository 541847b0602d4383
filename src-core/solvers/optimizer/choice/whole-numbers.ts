import type { Allocation } from '../../../model/result.ts';
import { fixInRounds, openWorthwhileStations } from '../allocation/dive.ts';
import { applyMoves, movesAt, openingMovesAt, type Move } from '../allocation/moves.ts';
import { roundings } from '../allocation/rounding.ts';
import { fitsTotalLimits, type AllocationProblem } from '../problem.ts';
import { ONE_EPOCH, type Game, type Position } from './game.ts';
import { TRACE_OF_A_SPACE, type Player } from './player.ts';

/** A gain below the accepted loss over this many moves may be an error of the relaxation. */
const FEWEST_MOVES = 5;

export interface WholeSearch {
  game: Game;
  player: Player;
  /** Who plays on while an allocation is tried: the player, and its rivals if they react. */
  movers: Player[];
  score: () => number;
  /** With the limits that hold against the rivals. */
  problem: AllocationProblem;
  /** The search ends once it is this close to the fractional score, in money. */
  acceptedLoss: number;
  /** Follows up every start. In a small market it also tries the moves that the slopes rule out. */
  isThorough?: boolean;
  shouldStop: () => boolean;
}

/** A whole allocation, its score, and the game at rest there. */
export interface Standing extends Allocation {
  score: number;
  position: Position;
}

interface Trial {
  moves: Move[];
  /** What the slopes say that it gains. But for closed stations, it gains no more. */
  promise: number;
  /** The promise, less what the same moves fell short of theirs when last tried. */
  estimate: number;
}

const keyOf = (moves: Move[]): string =>
  moves.map((move) => `${move.station} ${move.spaces} ${move.cars}`).join();
const bestFirst = (trials: Trial[]): Trial[] => trials.sort((a, b) => b.estimate - a.estimate);

/** Seeks the best whole allocation near a player's fractional one. The game must be at rest. */
export class WholeNumbers {
  private readonly search: WholeSearch;
  private readonly trustsSlopes: boolean;
  private readonly goal: number;
  private readonly noise: number;
  private readonly fractional: Allocation;
  private readonly start: Position;
  private readonly shortfalls = new Map<string, number>();

  constructor(search: WholeSearch) {
    const { player, game, acceptedLoss, problem } = search;
    this.search = search;
    this.trustsSlopes = !(search.isThorough && game.market.isSmall);
    this.goal = this.trustsSlopes ? search.score() - acceptedLoss : Infinity;
    this.noise = acceptedLoss / Math.max(FEWEST_MOVES, problem.slots.stationCount / 4);
    this.fractional = player.allocation();
    this.start = game.save();
  }

  /** Leaves the game at the best allocation found. */
  find(known: Allocation[] = []): Standing {
    const starts: Standing[] = [];
    for (const allocation of this.startingPoints(known)) {
      if (
        starts.some(
          ({ spaces, cars }) => `${spaces} ${cars}` === `${allocation.spaces} ${allocation.cars}`,
        )
      )
        continue;
      starts.push(this.appraise(allocation));
      if (starts.some((start) => this.isEnough(start))) break;
    }
    const [promising, ...others] = starts.sort((first, second) => second.score - first.score);
    let best = this.descend(promising);
    for (const start of this.search.isThorough ? others : []) {
      if (this.isEnough(best)) break;
      const standing = this.descend(start);
      if (standing.score > best.score) best = standing;
    }
    this.search.game.restore(best.position);
    return best;
  }

  private isEnough({ score }: Standing): boolean {
    return score >= this.goal || this.search.shouldStop();
  }

  /** The cheapest first, since the rest are not needed if it is good enough. */
  private *startingPoints(known: Allocation[]): Generator<Allocation> {
    const { problem } = this.search;
    yield* known;
    yield roundings(problem, this.fractional)[0];
    yield roundings(problem, this.dive())[0];
  }

  /** Rounds a few stations at a time, and lets the rest adjust. */
  private dive(): Allocation {
    const { game, player, movers, problem, shouldStop } = this.search;
    game.restore(this.start);
    const limits = structuredClone(problem.limits);
    limits.maxSpaces = limits.maxSpaces.map((most, at) =>
      player.arrays.maxSpaces[at] > 0 ? most : 0,
    );
    const diver = { limits, allocation: () => player.allocation() };
    const advance = (): void => {
      game.restrict(player, limits);
      game.play(movers, ONE_EPOCH, shouldStop);
    };
    openWorthwhileStations(limits, problem.economics, this.fractional.spaces, player.tripSurplus());
    for (const field of ['spaces', 'cars'] as const) {
      fixInRounds(diver, field, advance, game.market.parameters.diveRounds);
    }
    return { spaces: limits.minSpaces, cars: limits.minCars };
  }

  private appraise({ spaces, cars }: Allocation): Standing {
    const { game, player, movers, score, shouldStop } = this.search;
    const { mostEpochs } = game.market.parameters;
    game.fix(player, { spaces, cars });
    game.play(movers, { tolerance: this.noise / 2, mostEpochs: mostEpochs / 2 }, shouldStop);
    return { spaces, cars, score: score(), position: game.save() };
  }

  /** Tries the most promising moves first, until none is left that could gain. */
  private descend(start: Standing): Standing {
    const { game } = this.search;
    const mostWork = game.work + game.market.parameters.searchWork;
    for (let standing = start; ;) {
      const better = this.isEnough(standing) ? undefined : this.improve(standing, mostWork);
      if (!better) return standing;
      standing = better;
    }
  }

  private improve(standing: Standing, mostWork: number): Standing | undefined {
    const { game, problem, shouldStop } = this.search;
    game.restore(standing.position);
    for (const { moves, promise } of this.trustsSlopes
      ? this.trials(standing)
      : this.blindTrials(standing)) {
      if (game.work >= mostWork || shouldStop()) return undefined;
      const moved = applyMoves(standing, moves);
      if (!fitsTotalLimits(problem, moved)) continue;
      const target = standing.score + this.noise;
      let score = this.estimate(moved);
      if (score > target) {
        const next = this.appraise(moved);
        if (next.score > target) return next;
        score = next.score;
      }
      this.shortfalls.set(keyOf(moves), promise - (score - standing.score));
      game.restore(standing.position);
    }
    return undefined;
  }

  /** The score falls as the prices adjust to a move, so a first look rules most of them out. */
  private estimate(allocation: Allocation): number {
    const { game, player, movers, score, shouldStop } = this.search;
    game.fix(player, allocation);
    game.play(movers, { tolerance: 0, mostEpochs: this.trustsSlopes ? 1 : 2 }, shouldStop);
    return score();
  }

  /** The moves that may gain, by the slopes. */
  private trials(standing: Standing): Trial[] {
    const trials = this.singleMoves(standing).map(({ moves, promise }) =>
      this.trialOf(moves, promise),
    );
    return bestFirst(trials).filter((trial) => trial.estimate > this.noise);
  }

  /** Every single move, then the best pairs of them in any direction. */
  private *blindTrials(standing: Standing): Generator<Trial> {
    const { problem, game } = this.search;
    const moves = standing.spaces.flatMap((_, station) =>
      movesAt(station, standing, problem.limits, true),
    );
    yield* moves.map((move) => this.trialOf([move], 0));
    const gainOf = (move: Move): number => this.trialOf([move], 0).estimate;
    const pairs = moves.flatMap((first) =>
      moves
        .filter((second) => second.station > first.station)
        .map((second) => ({
          moves: [first, second],
          promise: 0,
          estimate: gainOf(first) + gainOf(second),
        })),
    );
    yield* bestFirst(pairs).slice(0, game.market.parameters.pairTrials);
  }

  private trialOf(moves: Move[], promise: number): Trial {
    return { moves, promise, estimate: promise - (this.shortfalls.get(keyOf(moves)) ?? 0) };
  }

  private singleMoves(standing: Standing): Pick<Trial, 'moves' | 'promise'>[] {
    const { player, problem } = this.search;
    const { openCost, spaceCost } = problem.economics;
    const { perSpace, perCar } = player.slopes();
    const lossIfClosed = player.lossIfClosed();
    const promiseOf = ({ station, spaces, cars }: Move): number => {
      const held = standing.spaces[station];
      // A closed station's prices say nothing: it is worth a try if it might have a part to play.
      if (held === 0) return spaceCost[station] + 2 * this.noise;
      const bySlopes = spaces * perSpace[station] + cars * perCar[station];
      return held + spaces === 0
        ? Math.min(bySlopes + openCost[station], -lossIfClosed[station])
        : bySlopes;
    };
    return standing.spaces.flatMap((held, station) => {
      const costsToOpen = openCost[station] > 0;
      if (held === 0 && !costsToOpen && this.fractional.spaces[station] <= TRACE_OF_A_SPACE)
        return [];
      const moves = movesAt(station, standing, problem.limits, true);
      if (costsToOpen) moves.push(...openingMovesAt(station, standing, problem.limits));
      return moves.map((move) => ({ moves: [move], promise: promiseOf(move) }));
    });
  }
}
