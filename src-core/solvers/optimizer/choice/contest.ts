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

function regretOf({ regret = Infinity }: Deal): number {
  return regret;
}

/** What the stages of one solve share: the yardsticks, and the best deal so far. */
export class Contest {
  readonly market: ChoiceMarket;
  /** The run's own; stages get a share of it. */
  readonly deadline: Deadline;
  readonly regretFloor: number;
  /** For a game whose plans are to be settled. */
  readonly patience: Patience;
  /** The most that whole spaces and cars have been seen to cost the follower. */
  roundingLoss = 0;
  /** For each allocation of the leader, the deal with the follower's truest answer. */
  private readonly deals = new Map<number[], Deal>();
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
    this.deals.set(first.pair[0].spaces, first);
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

  /** The deal that earns the leader the most, of those with an accepted or else the least regret. */
  get best(): Deal {
    const excess = (deal: Deal): number => Math.max(regretOf(deal), ACCEPTED_REGRET);
    return [...this.deals.values()].reduce((best, deal) => {
      if (excess(deal) !== excess(best)) return excess(deal) < excess(best) ? deal : best;
      return deal.pair[0].plan.profit >= best.pair[0].plan.profit ? deal : best;
    });
  }

  /** A better answer replaces a worse one even if that costs the leader: it is the likelier. */
  offer(deal: Deal): void {
    const { spaces } = deal.pair[0];
    const earlier = this.deals.get(spaces);
    if (!earlier || regretOf(deal) <= regretOf(earlier)) this.deals.set(spaces, deal);
    this.onDeal();
  }

  /** Whether a leader's profit could still displace the best deal. */
  isWorthPursuing(leaderProfit: number): boolean {
    const { best } = this;
    return regretOf(best) > ACCEPTED_REGRET || leaderProfit > best.pair[0].plan.profit;
  }
}
