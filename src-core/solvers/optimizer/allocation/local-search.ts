import type { Allocation } from '../../../model/result.ts';
import { fitsTotalLimits, type AllocationProblem } from '../problem.ts';
import { applyMoves, movesAt, openingMovesAt, type Move } from './moves.ts';

/** How many of the best moves of each direction are paired. */
const PAIRED_MOVES = 40;

/** An allocation, its profit, and what one more space or car would add at each station. */
export interface Standing extends Allocation {
  profit: number;
  perSpace: number[];
  perCar: number[];
}

export interface Appraiser {
  /** Whether it settles the cars itself, leaving only the spaces to search. */
  readonly choosesCars: boolean;
  /** A gain below this may be an error of the appraisal. */
  readonly noise: number;
  readonly pairsPerStation: number;
  /** A quick figure for an allocation close to the last one. */
  estimate(allocation: Allocation): number;
  /** A thorough look; undefined if it was stopped first. */
  appraise(allocation: Allocation): Standing | undefined;
}

interface TriedMove {
  move: Move;
  gain: number;
}

/** Improves an allocation by a space or a car at a time, then by shifts between two stations. */
export class LocalSearch {
  private standing: Standing;
  private readonly problem: AllocationProblem;
  private readonly appraiser: Appraiser;
  private readonly shouldStop: (profit: number) => boolean;

  constructor(
    problem: AllocationProblem,
    appraiser: Appraiser,
    start: Standing,
    shouldStop: (profit: number) => boolean,
  ) {
    this.problem = problem;
    this.appraiser = appraiser;
    this.standing = start;
    this.shouldStop = shouldStop;
  }

  /** Runs until no move gains, or until it should stop. */
  descend(): Standing {
    let before: Standing | undefined;
    while (this.standing !== before && !this.isOver()) {
      before = this.standing;
      const { tried, hopeless } = this.trySingleMoves();
      if (this.standing !== before || this.appraiser.pairsPerStation === 0) continue;
      // A move that loses alone may still be the half of a pair that gains.
      for (const move of hopeless) {
        if (this.standing !== before || this.isOver()) break;
        const gain = this.appraiser.choosesCars ? this.ceiling([move]) : this.attempt([move]);
        tried.push({ move, gain });
      }
      if (this.standing === before) this.tryPairs(tried);
    }
    return this.standing;
  }

  private isOver(): boolean {
    return this.shouldStop(this.standing.profit);
  }

  /** But for opening costs profit is concave, so no moves gain more than their slopes promise. */
  private ceiling(moves: Move[]): number {
    const { perSpace, perCar, spaces: held } = this.standing;
    const { openCost } = this.problem.economics;
    let total = 0;
    for (const { station, spaces, cars } of moves) {
      total += spaces * perSpace[station] + cars * perCar[station];
      if (held[station] === 0) total -= openCost[station];
      else if (held[station] + spaces === 0) total += openCost[station];
    }
    return total;
  }

  /** What the moves gain together. They are made if they do gain, and the limits allow. */
  private attempt(moves: Move[]): number {
    const { appraiser, standing } = this;
    const moved = applyMoves(standing, moves);
    const gain = appraiser.estimate(moved) - standing.profit;
    if (gain <= appraiser.noise || !fitsTotalLimits(this.problem, moved)) return gain;
    const next = appraiser.appraise(moved);
    if (next && next.profit > standing.profit + appraiser.noise) this.standing = next;
    return gain;
  }

  private trySingleMoves(): { tried: TriedMove[]; hopeless: Move[] } {
    const { limits, slots, economics } = this.problem;
    const tried: TriedMove[] = [];
    const hopeless: Move[] = [];
    for (let station = 0; station < slots.stationCount; station++) {
      const { standing } = this;
      const moves = movesAt(station, standing, limits, !this.appraiser.choosesCars);
      if (economics.openCost[station] > 0) moves.push(...openingMovesAt(station, standing, limits));
      for (const move of moves) {
        if (this.standing !== standing || this.isOver()) break;
        if (this.ceiling([move]) <= this.appraiser.noise) hopeless.push(move);
        else tried.push({ move, gain: this.attempt([move]) });
      }
    }
    return { tried, hopeless };
  }

  private tryPairs(tried: TriedMove[]): void {
    const { standing, appraiser, problem } = this;
    const bestFirst = tried.toSorted((first, second) => second.gain - first.gain);
    const grows = ({ move }: TriedMove): boolean => move.spaces + move.cars > 0;
    const growing = bestFirst.filter(grows).slice(0, PAIRED_MOVES);
    const shrinking = bestFirst.filter((entry) => !grows(entry)).slice(0, PAIRED_MOVES);
    const pairs = growing
      .flatMap((more) =>
        shrinking.map((less) => ({
          moves: [more.move, less.move],
          promise: more.gain + less.gain,
        })),
      )
      .filter(({ moves: [more, less] }) => more.station !== less.station)
      .filter(({ moves }) => this.ceiling(moves) > appraiser.noise)
      .filter(({ moves }) => fitsTotalLimits(problem, applyMoves(standing, moves)))
      .sort((first, second) => second.promise - first.promise);

    const budget = appraiser.pairsPerStation * problem.slots.stationCount;
    for (const { moves } of pairs.slice(0, budget)) {
      if (this.standing !== standing || this.isOver()) return;
      this.attempt(moves);
    }
  }
}
