import { z } from 'zod';
import { mean } from '../numbers.ts';
import { MARKETS, runRequestSchema, type Market } from '../options.ts';
import type { Result, Status } from '../result.ts';
import type { Scenario } from '../scenario.ts';
import type { Losses } from '../simulation.ts';

export const DEFAULT_RANDOM_DAYS = 20;
export const MAX_RANDOM_DAYS = 1000;

export const replayRequestSchema = z.strictObject({
  /** By default the result's own. */
  market: z.enum(MARKETS).optional(),
  /** Decides the random days, the order of bookings and the travellers' choices. */
  seed: runRequestSchema.shape.seed,
  /** How many days to draw where the scenario has no history. */
  randomDays: z.int().min(1).max(MAX_RANDOM_DAYS).default(DEFAULT_RANDOM_DAYS),
  /** Limits the solve of the mean-day plan that held-out days are compared with. */
  timeLimitSeconds: z.number().positive().max(1e6).default(60),
});

export type ReplayRequest = z.input<typeof replayRequestSchema>;

/** One value for each way of running a day. The choice market has no foresight. */
interface ByPolicy<T> {
  foresight: T | null;
  firstCome: T;
}

export type Policy = keyof ByPolicy<unknown>;

/** Here and below, a list of numbers holds the leader, then the follower. */
export interface DayOutcome {
  profit: number[];
  served: number[];
  relocations: number[];
}

export interface ReplayedDay extends ByPolicy<DayOutcome> {
  /** An observed date, or a name such as "Day 3" for a random day. */
  date: string;
  demand: number;
  lost: Losses<number>;
}

/** A plan made from the training days, and what it earns on those and on the others. */
export interface PlanTrial {
  status: Status;
  cars: number[];
  spaces: number[];
  promisedProfit: number[];
  trainingProfit: ByPolicy<number[]>;
  heldOutProfit: ByPolicy<number[]>;
}

export interface HoldOut {
  /** The days that neither plan saw. */
  dates: string[];
  meanDayPlan: PlanTrial;
  historyPlan: PlanTrial;
}

/** What a result's spaces and cars earn, day by day. */
export interface Replay {
  market: Market;
  source: 'history' | 'random';
  seed: number;
  promisedProfit: number[];
  meanProfit: ByPolicy<number[]>;
  meanServed: ByPolicy<number[]>;
  days: ReplayedDay[];
  /** Trips a day, in station order. */
  lostByStation: Losses<number[]>;
  /** Present for a plan for history that did not see every day. */
  holdOut?: HoldOut;
}

export interface ReplayProgress {
  /** What is being done, in words for the user. */
  phase: string;
  /** From 0 to 1 within the phase, where that is known. */
  share?: number;
}

/** The mean of each position over lists of equal length. */
export function meanByPosition(lists: number[][]): number[] {
  return lists[0].map((_, position) => mean(lists.map((list) => list[position])));
}

export function meanOverDays(days: ReplayedDay[], figure: keyof DayOutcome): ByPolicy<number[]> {
  const foreseen = days.flatMap((day) => (day.foresight ? [day.foresight[figure]] : []));
  return {
    foresight: foreseen.length > 0 ? meanByPosition(foreseen) : null,
    firstCome: meanByPosition(days.map((day) => day.firstCome[figure])),
  };
}

/** The days of the history that a plan for history did not see; none for any other plan. */
export function heldOutDates(scenario: Scenario, result: Result): string[] {
  const seen = new Set(result.plans[0]?.days?.map((day) => day.date));
  const dates = (scenario.history ?? []).map((day) => day.date);
  const unseen = dates.filter((date) => !seen.has(date));
  // A plan made from other days than this history's has no training days here to compare on.
  const wasMadeHere = seen.size > 0 && seen.size + unseen.length === dates.length;
  return wasMadeHere ? unseen : [];
}
