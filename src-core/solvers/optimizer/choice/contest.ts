import type { Deadline } from '../../engine.ts';
import type { Patience, Strategy } from './game.ts';
import type { ChoiceMarket } from './market.ts';
import type { Settled } from './settle.ts';
import type { Pair } from './travellers.ts';

/** Regret is measured against the follower's profit, or this share of the single optimum. */
const REGRET_FLOOR_SHARE = 0.05;
const SMALLEST_FLOOR = 1e-3;
const BARRIER_FLOOR_SHARE = 0.2;
const BARRIER_ROUNDING_LOSSES = 4;
/** The searches aim below the first. Pairs within the second are told apart by profit. */
export const AIMED_REGRET = 0.002;
export const ACCEPTED_REGRET = 0.01;

/** Two plans that are feasible together. */
export interface Deal {
  pair: Pair<Settled>;
  strategy: Strategy;
  /** Absent until a best reply has been sought. */
  regret?: number;
}

/** What the stages of one solve share: the yardsticks, and the best deal so far. */
export class Contest {
  readonly market: ChoiceMarket;
  /** The run's own; stages get a share of it. */
  readonly deadline: Deadline;
  readonly regretFloor: number;
  /** For a game whose plans are to be settled. */
  readonly patience: Patience;
  best: Deal;
  /** The most that whole spaces and cars have been seen to cost the follower. */
  roundingLoss = 0;
  private readonly onDeal: () => void;

  constructor(
    market: ChoiceMarket,
    deadline: Deadline,
    singleProfit: number,
    first: Deal,
    onDeal: () => void,
  ) {
    this.market = market;
    this.deadline = deadline;
    this.regretFloor = Math.max(REGRET_FLOOR_SHARE * singleProfit, SMALLEST_FLOOR);
    this.patience = { tolerance: 1e-4 * this.regretFloor, maxEpochs: 60 };
    this.best = first;
    this.onDeal = onDeal;
  }

  /** What a change in a profit of this size is measured against. */
  scaleOf(profit: number): number {
    return Math.max(profit, this.regretFloor);
  }

  /** A generous guess at the fractional profit up to which a whole follower may stay out. */
  entryBarrier(): number {
    return BARRIER_FLOOR_SHARE * this.regretFloor + BARRIER_ROUNDING_LOSSES * this.roundingLoss;
  }

  offer(deal: Deal): void {
    const excess = ({ regret = Infinity }: Deal): number => Math.max(regret, ACCEPTED_REGRET);
    const { best } = this;
    const earnsMore = deal.pair[0].plan.profit >= best.pair[0].plan.profit;
    if (excess(deal) < excess(best) || (excess(deal) === excess(best) && earnsMore)) {
      this.best = deal;
    }
    this.onDeal();
  }

  /** Whether a leader's profit could still displace the best deal. */
  isWorthPursuing(leaderProfit: number): boolean {
    const { regret = Infinity, pair } = this.best;
    return regret > ACCEPTED_REGRET || leaderProfit > pair[0].plan.profit;
  }
}
