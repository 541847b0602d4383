import { z } from 'zod';
import { ENGINES, FLOWS, MARKETS, PLAN_TARGETS } from './options.ts';
import { FORECAST_BASES, RESULT_FORMAT, RESULT_VERSION, STATUSES, type Result } from './result.ts';
import { headerProblems, invalidDocument, parseWith } from './validation.ts';

// Only the shape is read here: a negative or fractional count is for the checker to name.
// Objects are loose, so that fields which other tools add survive a load and a save.
const numbers = z.array(z.number());

const operation = {
  served: numbers,
  relocations: z.array(
    z.looseObject({ from: z.string(), to: z.string(), step: z.number(), count: z.number() }),
  ),
  profit: z.number(),
};

const forecast = z.looseObject({
  profit: z.number(),
  low: z.number(),
  high: z.number(),
  servedShare: z.number(),
  basis: z.enum(FORECAST_BASES).optional(),
  days: z.number().optional(),
});

const breakEven = z.looseObject({
  fareFactor: z.number().optional(),
  demandFactor: z.number().optional(),
});

const plans = z.array(
  z.looseObject({
    spaces: numbers,
    cars: numbers,
    ...operation,
    bound: z.number().optional(),
    regret: z.number().optional(),
    forecast: forecast.optional(),
    dispatchRule: z
      .looseObject({ caution: z.number().positive(), tripBonus: z.number().min(0) })
      .optional(),
    breakEven: breakEven.optional(),
    days: z.array(z.looseObject({ date: z.string(), ...operation })).optional(),
  }),
);

export const resultSchema = z.looseObject({
  format: z.literal(RESULT_FORMAT),
  version: z.literal([1, RESULT_VERSION]),
  market: z.enum(MARKETS),
  engine: z.enum(ENGINES),
  flows: z.enum(FLOWS),
  planFor: z.enum(PLAN_TARGETS).optional(),
  seed: z.number(),
  status: z.enum(STATUSES),
  seconds: z.number(),
  plans,
  regret: z.number().optional(),
  takeTurns: z.looseObject({ plans, regret: z.number().optional() }).optional(),
  heldStations: z.array(z.string()).optional(),
  singleOptimum: z.looseObject({ profit: z.number(), bound: z.number() }).optional(),
  ruleCosts: z
    .array(
      z.looseObject({
        operator: z.number(),
        rule: z.enum(['zone', 'duty']),
        zone: z.string().optional(),
        cost: z.number(),
        proven: z.boolean(),
      }),
    )
    .optional(),
  notes: z.array(z.string()).optional(),
});

export function parseResult(input: unknown): Result {
  const header = headerProblems(input, RESULT_FORMAT, RESULT_VERSION);
  if (header.length > 0) throw invalidDocument('The result', header);
  return parseWith<Result>(resultSchema, input, 'The result');
}
