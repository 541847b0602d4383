import { TOLERANCE } from '../../../model/numbers.ts';
import type { Allocation } from '../../../model/result.ts';
import { fitsTotalLimits, type AllocationProblem } from '../problem.ts';
import type { Evaluator, Marginals } from './evaluator.ts';
import type { Incumbent } from './incumbent.ts';
import { applyMoves, movesAt, type Move } from './moves.ts';

/** How many of the best moves of each direction are paired, and how many pairs are tried. */
const PAIRED_MOVES = 40;
const PAIRS_PER_STATION = 8;

interface TriedMove {
  move: Move;
  /** Measured, or the marginals' ceiling where that made measuring needless. */
  gain: number;
}

/** Improves the incumbent by a space or a car at a time, then by shifts between two stations. */
export class LocalSearch {
  private readonly problem: AllocationProblem;
  private readonly evaluator: Evaluator;
  private readonly incumbent: Incumbent;
  private marginals: Marginals = { spaces: [], cars: [] };

  constructor(problem: AllocationProblem, evaluator: Evaluator, incumbent: Incumbent) {
    this.problem = problem;
    this.evaluator = evaluator;
    this.incumbent = incumbent;
  }

  /** Runs until no move gains, or `shouldStop`. */
  descend(shouldStop: () => boolean): void {
    if (shouldStop()) return;
    this.adopt(this.incumbent.best);
    let start = -Infinity;
    while (this.incumbent.best.profit > start && !shouldStop()) {
      start = this.incumbent.best.profit;
      const tried = this.trySingleMoves(shouldStop);
      if (this.incumbent.best.profit === start) this.tryPairs(tried, shouldStop);
    }
  }

  private adopt(allocation: Allocation): void {
    if (this.evaluator.evaluate(allocation) === -Infinity) return;
    this.marginals = this.evaluator.marginals();
    this.incumbent.offer(this.evaluator.candidate());
  }

  private ceiling(moves: Move[]): number {
    const { spaces, cars } = this.marginals;
    let total = 0;
    for (const move of moves) {
      total += move.spaces * spaces[move.station] + move.cars * cars[move.station];
    }
    return total;
  }

  /** What the moves gain together. They are made if that is positive and the limits allow. */
  private attempt(moves: Move[]): number {
    const { best } = this.incumbent;
    const moved = applyMoves(best, moves);
    const gain = this.evaluator.evaluate(moved, 'known') - best.profit;
    if (gain > TOLERANCE && fitsTotalLimits(this.problem, moved)) this.adopt(moved);
    return gain;
  }

  private trySingleMoves(shouldStop: () => boolean): TriedMove[] {
    const { limits, slots } = this.problem;
    const tried: TriedMove[] = [];
    for (let station = 0; station < slots.stationCount && !shouldStop(); station++) {
      const { best } = this.incumbent;
      for (const move of movesAt(station, best, limits, !this.evaluator.choosesCars)) {
        const ceiling = this.ceiling([move]);
        const isHopeless = ceiling <= TOLERANCE && this.evaluator.choosesCars;
        tried.push({ move, gain: isHopeless ? ceiling : this.attempt([move]) });
        if (this.incumbent.best !== best) break;
      }
    }
    return tried;
  }

  private tryPairs(tried: TriedMove[], shouldStop: () => boolean): void {
    const { best } = this.incumbent;
    const bestFirst = tried.toSorted((first, second) => second.gain - first.gain);
    const grows = ({ move }: TriedMove): boolean => move.spaces + move.cars > 0;
    const growing = bestFirst.filter(grows).slice(0, PAIRED_MOVES);
    const shrinking = bestFirst.filter((entry) => !grows(entry)).slice(0, PAIRED_MOVES);
    const pool = [...growing, ...shrinking];
    const pairs = pool
      .flatMap((first, index) => pool.slice(index + 1).map((second) => [first, second]))
      .filter(([first, second]) => first.move.station !== second.move.station)
      .filter(([first, second]) => this.evaluator.choosesCars || grows(first) !== grows(second))
      .map(([first, second]) => ({
        moves: [first.move, second.move],
        promise: first.gain + second.gain,
      }))
      .filter(({ moves }) => this.ceiling(moves) > TOLERANCE)
      .filter(({ moves }) => fitsTotalLimits(this.problem, applyMoves(best, moves)))
      .sort((first, second) => second.promise - first.promise);

    for (const { moves } of pairs.slice(0, PAIRS_PER_STATION * best.spaces.length)) {
      if (shouldStop() || this.incumbent.best !== best) return;
      this.attempt(moves);
    }
  }
}
