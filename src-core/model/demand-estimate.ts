import { z } from 'zod';

export const HOURS_A_DAY = 24;

/** The weight of each hour from midnight on. */
const profile = z.array(z.number().min(0).max(1e9)).length(HOURS_A_DAY);

export const gravitySchema = z.looseObject({
  method: z.literal('gravity'),
  tripsPerDay: z.number().positive().max(1e7),
  /** The length of trip that carsharing suits best. */
  typicalKm: z.number().positive().max(1000),
  profile,
});

export const matrixEstimateSchema = z.looseObject({
  method: z.literal('matrix'),
  /** The matrix's file name. */
  source: z.string(),
  /** The part of the matrix's trips that would use carsharing. */
  share: z.number().positive().max(1),
  profile,
});

/** Marks a scenario's demand as estimated and not observed, and says how. */
export const demandEstimateSchema = z.discriminatedUnion('method', [
  gravitySchema,
  matrixEstimateSchema,
]);

export type GravityEstimate = z.output<typeof gravitySchema>;
export type MatrixEstimate = z.output<typeof matrixEstimateSchema>;
export type DemandEstimate = z.output<typeof demandEstimateSchema>;

/** All trips of a day from each station's zone to each other's, and what the file had beside them. */
export interface DailyMatrix {
  trips: number[][];
  warnings: string[];
}
