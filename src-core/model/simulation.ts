/** What a plan earns on a day as it really runs: by the minute, with no sight of the future. */
import { z } from 'zod';
import type { BaseFigures } from './indicators.ts';
import { runRequestSchema, type Market } from './options.ts';
import type { BreakEven, Forecast } from './result.ts';

/** Events this close together, in minutes, happen at one instant. */
export const INSTANT = 1e-6;

export const simulationRequestSchema = z.strictObject({
  /** Decides drawn days, the times of trips that have none, and the travellers' choices. */
  seed: runRequestSchema.shape.seed,
  /** Without the dispatcher, cars are moved only at night. */
  dispatch: z.boolean().default(true),
});

export type SimulationRequest = z.input<typeof simulationRequestSchema>;

/** One wish for a trip. Stations are indexes, and `at` is in minutes after `time.start`. */
export interface Traveller {
  from: number;
  to: number;
  at: number;
  minutes: number;
  km: number;
  /** A bit for each operator whose fare they would pay, the leader's lowest. */
  accepts: number;
  /** From 0 to 1: decides their choice among operators. */
  draw: number;
}

/** One car driven empty. `at` is when it is ordered, in minutes after `time.start`. */
export interface Move {
  operator: number;
  from: string;
  to: string;
  at: number;
}

/** All that happened on one day, as the checker reads it. Stations are indexes. */
export interface DayRecord {
  travellers: Traveller[];
  /** By traveller: the operator, or -1. */
  servedBy: Int8Array;
  /** In the order of their ordering. */
  moves: { operator: number; from: number; to: number; at: number }[];
  /** These are by operator. */
  night: { from: number; to: number; count: number }[][];
  profit: number[];
}

/** Trips lost for want of a car at the origin, or else of a space at the destination. */
export interface Losses<T> {
  noCar: T;
  noSpace: T;
}

/** Here and below, a list without another word has an entry for each operator, leader first. */
export interface SimulatedDay {
  /** An observed date, or a name such as "Day 3" for a drawn day. */
  date: string;
  /** Travellers who would pay some operator's fare. */
  demand: number;
  profit: number[];
  served: number[];
  /** By day; `nightMoves` are on top. */
  moves: number[];
  nightMoves: number[];
  lost: Losses<number>;
}

/** Means a day, by station or by hour. A trip counts where and when it is booked. */
export interface Service {
  demand: number[];
  /** By operator first. */
  served: number[][];
  /** By station, `noSpace` counts at the destination that was full. */
  lost: Losses<number[]>;
}

/** What one operator's dispatcher does, in whole cars. Hours count from `time.start`. */
export interface DispatchSheet {
  /** By station and hour: bring a car while fewer than this stand there or are on their way. */
  bringBelow: number[][];
  /** By station and hour: take a car away while there are more than this. */
  takeAbove: number[][];
  /** By hour: the most moves under way at once, on nine days in ten. */
  drivers: number[];
  /** The moves that end the typical day. Every night has its own: see `nextMoves`. */
  night: { from: string; to: string; count: number }[];
}

/** One day to play on a map. Stations are indexes, and times are minutes after `time.start`. */
export interface Playback {
  date: string;
  /** Served trips and moves, by their start. A move starts when it is ordered. */
  drives: {
    operator: number;
    from: number;
    to: number;
    start: number;
    end: number;
    isMove: boolean;
  }[];
  lost: { station: number; at: number }[];
}

export interface Simulation {
  market: Market;
  source: 'history' | 'drawn';
  seed: number;
  dispatch: boolean;
  /** The plan's own forecast where it has one. Otherwise it comes from these days. */
  forecasts: Forecast[];
  /** Null for an operator whose forecast is a profit. */
  breakEven: (BreakEven | null)[];
  meanProfit: number[];
  meanServed: number[];
  /** The mean of these days. `relocations` and their cost include the night's. */
  figures: BaseFigures[];
  emptyKm: number[];
  days: SimulatedDay[];
  byStation: Service;
  byHour: Service;
  sheets: DispatchSheet[];
  /** The day with the median demand. */
  typicalDay: Playback;
  /** Trips a day in another scenario's days that begin or end at a station that this one lacks. */
  leftOut?: number;
  /** Every day's moves, where they were asked for. */
  log?: { date: string; moves: Move[] }[];
}

export interface SimulationProgress {
  phase: string;
  /** From 0 to 1. */
  share: number;
}

/** Where one operator's cars stand now. */
export interface DispatchRequest {
  operator?: number;
  /** Parked cars by station id. A station that is left out has none. */
  cars: Record<string, number>;
  /** A time of day such as "08:30". Outside the operating day, the night's moves are given. */
  at: string;
}

export interface NextMoves {
  at: string;
  isNight: boolean;
  moves: { from: string; to: string; count: number; minutes: number; cost: number }[];
  /** Such as a station that holds more cars than the plan has spaces. */
  warnings: string[];
}
