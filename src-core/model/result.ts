import { OPTIMAL_GAP, type Engine, type Flows, type Market, type PlanTarget } from './options.ts';

export const RESULT_FORMAT = 'carshare-result';
/** The latest that this release reads. `resultVersion` says which one a result is written in. */
export const RESULT_VERSION = 2;

export const STATUSES = ['optimal', 'converged', 'heuristic', 'time-limit', 'cancelled'] as const;
export type Status = (typeof STATUSES)[number];

/** Whole spaces, and whole cars at the start of the day, in station order. */
export interface Allocation {
  spaces: number[];
  cars: number[];
}

export interface Relocation {
  from: string;
  to: string;
  /** `time.steps` for an overnight relocation. */
  step: number;
  count: number;
}

/** How one day is run: trips served by demand row, and the cars moved. */
export interface Operation {
  served: number[];
  relocations: Relocation[];
}

export interface DayOperation extends Operation {
  date: string;
  profit: number;
}

/**
 * What a forecast rests on: observed days that the plan was not made from, the very days that it was
 * made from (which flatter it), or days drawn at random from the demand.
 */
export const FORECAST_BASES = ['held-out', 'fitted', 'drawn'] as const;

/** Fewer observed days than this say little about the others. */
export const FEW_DAYS = 5;

/** The mean day to expect when the plan is run by the minute. */
export interface Forecast {
  profit: number;
  /** A 90% range for the mean of as many new days as `days`. */
  low: number;
  high: number;
  /** Of all travellers, as a fraction. */
  servedShare: number;
  basis?: (typeof FORECAST_BASES)[number];
  days?: number;
}

/** What would make a loss vanish, each by itself. Absent where nothing within reach does. */
export interface BreakEven {
  /** On every fare, with demand unchanged. */
  fareFactor?: number;
  demandFactor?: number;
}

/** How the dispatcher of a plan for operation was tuned. */
export interface DispatchRule {
  /** A move has to gain this many times its cost. */
  caution: number;
  /** What a served trip counts for beyond its margin, to meet a duty to serve. */
  tripBonus: number;
}

export interface Plan extends Allocation, Operation {
  /** In the step model, which knows the day in advance. In a plan for history, the mean over `days`. */
  profit: number;
  /** A proven upper bound on this operator's profit. */
  bound?: number;
  /** In the choice market: what this follower could still gain, with all others held still. */
  regret?: number;
  /** A plan for history runs each day it saw. Its own `served` then runs the mean day. */
  days?: DayOperation[];
  /** A plan for operation has this, and no bound. */
  forecast?: Forecast;
  dispatchRule?: DispatchRule;
  /** Where no plan for operation pays. */
  breakEven?: BreakEven;
}

/** What the choice market gives when the operators merely answer each other. */
export interface TakeTurns {
  plans: Plan[];
  regret?: number;
}

/** The first operator alone, solved by the optimizer: the yardstick for other results. */
export interface SingleOptimum {
  profit: number;
  bound: number;
}

/** What one of the city's rules costs an operator, found by solving again without that rule alone. */
export interface RuleCost {
  operator: number;
  rule: 'zone' | 'duty';
  zone?: string;
  /** Its profit without the rule, less its profit with it. */
  cost: number;
  /** Whether both profits are proven optimal. */
  proven: boolean;
}

export interface Result {
  format: typeof RESULT_FORMAT;
  version: 1 | typeof RESULT_VERSION;
  market: Market;
  engine: Engine;
  flows: Flows;
  planFor?: PlanTarget;
  seed: number;
  status: Status;
  seconds: number;
  /** The leader's plan, then its followers'. */
  plans: Plan[];
  /** The most that a follower could still gain, over max(its profit, 5% of the single optimum). */
  regret?: number;
  takeTurns?: TakeTurns;
  /** Stations where the leader holds spaces to keep followers out. */
  heldStations?: string[];
  singleOptimum?: SingleOptimum;
  ruleCosts?: RuleCost[];
  /** Sentences for the user, such as why a plan serves nothing. */
  notes?: string[];
}

/** A release that reads only version 1 knows no third operator. */
export function resultVersion(plans: Plan[]): Result['version'] {
  return plans.length > 2 ? 2 : 1;
}

/** How far a profit may lie below the best possible, as a fraction of the bound. */
export function relativeGap(profit: number, bound: number): number {
  // The floor keeps the gap finite where the best plan earns nothing.
  return Math.max(0, bound - profit) / Math.max(Math.abs(bound), Math.abs(profit), 1);
}

export function planGap(plan: Plan): number | undefined {
  return plan.bound === undefined ? undefined : relativeGap(plan.profit, plan.bound);
}

/** Whether a profit may be called optimal. */
export function isProven({ profit, bound }: Pick<Plan, 'profit' | 'bound'>): boolean {
  return bound !== undefined && relativeGap(profit, bound) <= OPTIMAL_GAP;
}

/** Whether a run was cut short, so that a full one might find more. */
export function wasStopped(status: Status): boolean {
  return status === 'time-limit' || status === 'cancelled';
}
