import { z } from 'zod';
import { badInput } from './errors.ts';
import { allocationLimits } from './pins.ts';
import { isWholeDemand, type ObservedDay, type Scenario } from './scenario.ts';
import { cagaOptionsSchema } from './caga-options.ts';
import { parseWith } from './validation.ts';

export const MARKETS = ['single', 'priority', 'choice'] as const;
export const ENGINES = ['optimizer', 'caga'] as const;
export const FLOWS = ['whole', 'expected'] as const;
export const PLAN_TARGETS = ['demand', 'history'] as const;

export type Market = (typeof MARKETS)[number];
export type Engine = (typeof ENGINES)[number];
export type Flows = (typeof FLOWS)[number];
export type PlanTarget = (typeof PLAN_TARGETS)[number];

export const MAX_SEED = 2 ** 32 - 1;

/** A plan is called optimal only this close to a proven bound. */
export const OPTIMAL_GAP = 1e-4;

/** In seconds. Past this, the last hundredths of a percent of a proof can take hours. */
const OPTIMIZER_TIME_LIMITS: Record<Market, number> = { single: 50, priority: 50, choice: 300 };

/** The limit where none is given. CAGA ends by its own stopping rules. */
export function defaultTimeLimit(engine: Engine, market: Market): number | undefined {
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

export function operatorCount(market: Market): 1 | 2 {
  return market === 'single' ? 1 : 2;
}

/** The observed days that a plan for history is built on. */
export function trainingDays(scenario: Scenario, holdOut: string[]): ObservedDay[] {
  return (scenario.history ?? []).filter((day) => !holdOut.includes(day.date));
}

function checkMarket(scenario: Scenario, { market, engine, flows }: RunOptions): void {
  if (scenario.operators.length < operatorCount(market)) {
    throw badInput(
      `The ${market} market needs a follower, and this scenario has one operator. ` +
        'Add a second operator, or choose the single market.',
    );
  }
  if (market === 'choice' && engine === 'optimizer' && flows === 'whole') {
    throw badInput(
      'The optimizer solves the choice market in expected flows only, since a share of one ' +
        'traveller rounds down to none. Choose expected flows, or the caga engine for whole flows.',
    );
  }
  // Throws where pins and the share limit leave no room for each other.
  for (let index = 0; index < operatorCount(market); index++) {
    allocationLimits(scenario, market, index);
  }
}

function checkHistory(scenario: Scenario, options: RunOptions): void {
  if (options.planFor === 'demand') {
    if (options.holdOut.length === 0) return;
    throw badInput('Days can be held out only from a plan for history. Plan for history instead.');
  }
  if (options.engine !== 'optimizer' || options.market === 'choice') {
    throw badInput(
      'Planning for history is offered by the optimizer in the single and priority markets. ' +
        'Choose one of those, or plan for demand and replay the result.',
    );
  }
  if (!scenario.history?.length) {
    throw badInput('This scenario has no history. Import it from orders, or plan for demand.');
  }
  const dates = new Set(scenario.history.map((day) => day.date));
  const stranger = options.holdOut.find((date) => !dates.has(date));
  if (stranger) throw badInput(`The held-out day ${stranger} is not in the scenario's history.`);
  if (trainingDays(scenario, options.holdOut).length === 0) {
    throw badInput('Every day is held out. Leave at least one day to plan for.');
  }
}

/** Fills in the defaults, and refuses what is not offered with what to do instead. */
export function resolveOptions(scenario: Scenario, request: RunRequest = {}): RunOptions {
  const parsed = parseWith(runRequestSchema, request, 'The run');
  const days = parsed.planFor === 'history' ? trainingDays(scenario, parsed.holdOut) : [scenario];
  const wholeDemand = days.every((day) => isWholeDemand(day.demand));
  const isGame = parsed.market === 'choice' && parsed.engine === 'optimizer';
  const flows = parsed.flows ?? (wholeDemand && !isGame ? 'whole' : 'expected');
  const options: RunOptions = { ...parsed, flows };
  options.timeLimitSeconds ??= defaultTimeLimit(options.engine, options.market);

  checkMarket(scenario, options);
  checkHistory(scenario, options);
  if (flows === 'whole' && !wholeDemand) {
    throw badInput(
      'Whole flows need whole trips, and this demand is fractional (a mean day). ' +
        'Choose expected flows, or import the orders as a whole-trip typical day.',
    );
  }
  return options;
}
