import { z } from 'zod';

const share = z.number().min(0).max(1);
const generations = z.int().min(1).max(100_000);
const population = z.int().min(2).max(5000);

const stageSchema = z.strictObject({ pc1: share, pc2: share, pm1: share, pm2: share });

/** CAGA's parameters. The defaults are those of Lu (2022), table 3 and section 4.1. */
export const cagaOptionsSchema = z.strictObject({
  upperGenerations: generations.default(100),
  lowerGenerations: generations.default(100),
  upperPopulation: population.default(50),
  lowerPopulation: population.default(50),
  stages: z.tuple([stageSchema, stageSchema, stageSchema]).prefault([
    { pc1: 0.9, pc2: 0.8, pm1: 0.04, pm2: 0.02 },
    { pc1: 0.7, pc2: 0.6, pm1: 0.06, pm2: 0.04 },
    { pc1: 0.5, pc2: 0.4, pm1: 0.08, pm2: 0.06 },
  ]),
  /** Where stages 2 and 3 begin, as shares of the generations. */
  stageStarts: z
    .tuple([share, share])
    .refine(([second, third]) => second <= third, 'must be in rising order')
    .prefault([0.4, 0.8]),
  /** After this share of the generations, a gain below `stopTolerance` ends a level. */
  stopAfter: share.default(0.8),
  stopTolerance: z.number().min(0).default(0.001),
});

export type CagaOptions = z.output<typeof cagaOptionsSchema>;
