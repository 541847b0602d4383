import { z } from 'zod';
import type { ObservedDay, Scenario } from './scenario.ts';
import { cagaOptionsSchema } from './caga-options.ts';

export const MARKETS = ['single', 'priority', 'choice'] as const;
export const ENGINES = ['optimizer', 'caga'] as const;
export const FLOWS = ['whole', 'expected'] as const;
export const PLAN_TARGETS = ['demand', 'history', 'operation'] as const;

export type Market = (typeof MARKETS)[number];
export type Engine = (typeof ENGINES)[number];
export type Flows = (typeof FLOWS)[number];
export type PlanTarget = (typeof PLAN_TARGETS)[number];

export const MAX_SEED = 2 ** 32 - 1;

/** A plan is called optimal only this close to a proven bound. */
export const OPTIMAL_GAP = 1e-4;

/** In seconds. Past this, the last hundredths of a percent of a proof can take hours. */
const OPTIMIZER_TIME_LIMITS: Record<Market, number> = { single: 50, priority: 50, choice: 300 };
/** A plan for operation mostly ends by itself, well before this. */
const OPERATION_TIME_LIMIT = 120;

/** The limit where none is given. CAGA ends by its own stopping rules. */
export function defaultTimeLimit(
  engine: Engine,
  market: Market,
  planFor: PlanTarget = 'demand',
): number | undefined {
  if (planFor === 'operation') return Math.max(OPERATION_TIME_LIMIT, OPTIMIZER_TIME_LIMITS[market]);
  return engine === 'optimizer' ? OPTIMIZER_TIME_LIMITS[market] : undefined;
}

export const runRequestSchema = z.strictObject({
  market: z.enum(MARKETS).default('single'),
  engine: z.enum(ENGINES).default('optimizer'),
  flows: z.enum(FLOWS).optional(),
  planFor: z.enum(PLAN_TARGETS).default('demand'),
  /** Dates of `history` that a plan for history must not see. */
  holdOut: z.array(z.string()).default([]),
  seed: z.int().min(0).max(MAX_SEED).default(1),
  timeLimitSeconds: z.number().positive().max(1e6).optional(),
  /** The optimizer stops once its plan is this close to its bound, as a fraction. */
  targetGap: z.number().min(0).max(1).default(OPTIMAL_GAP),
  caga: cagaOptionsSchema.prefault({}),
});

/** What a user asks for: every field may be left out. */
export type RunRequest = z.input<typeof runRequestSchema>;

/** A request with its defaults filled in for one scenario. It is itself a valid request. */
export type RunOptions = z.output<typeof runRequestSchema> & { flows: Flows };

/** How many operators a market calls for: the first alone, or all, and then at least two. */
export function operatorCount(market: Market, scenario: Pick<Scenario, 'operators'>): number {
  return market === 'single' ? 1 : Math.max(2, scenario.operators.length);
}

/** The observed days that a plan for history is built on. */
export function trainingDays(scenario: Scenario, holdOut: string[]): ObservedDay[] {
  return (scenario.history ?? []).filter((day) => !holdOut.includes(day.date));
}
