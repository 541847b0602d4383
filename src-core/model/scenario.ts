export const SCENARIO_FORMAT = 'carshare-scenario';
export const SCENARIO_VERSION = 1;

export const MAX_STATIONS = 3000;
export const MAX_STEPS = 1440;
export const DEFAULT_DETOUR_FACTOR = 1.3;

export interface Station {
  id: string;
  name: string;
  /** Spaces that all operators together may hold. */
  capacity: number;
  lat?: number;
  lon?: number;
}

/** Fixes an operator's spaces, its cars at the start of the day, or both, at one station. */
export interface Pin {
  station: string;
  spaces?: number;
  cars?: number;
}

export interface Operator {
  name: string;
  pricePerKm: number;
  pricePerHour: number;
  fuelPerHour: number;
  relocationPerHour: number;
  carPerDay: number;
  spacePerDay: number;
  maxFleet?: number;
  /** Limits what cars and spaces cost together in a day. */
  dailyBudget?: number;
  pins?: Pin[];
}

export interface DemandRow {
  from: string;
  to: string;
  step: number;
  trips: number;
  minutes?: number;
  km?: number;
}

export interface ObservedDay {
  date: string;
  demand: DemandRow[];
}

export interface ChoiceWeights {
  cost: number;
  cars: number;
  spaces: number;
}

export interface DayTime {
  start: string;
  stepMinutes: number;
  steps: number;
}

export type Closing = 'open' | 'restore';

/** A line of the map's backdrop, as `[lon, lat]` points. */
export type Outline = [number, number][];

/** A scenario file with its defaults filled in. */
export interface Scenario {
  format: typeof SCENARIO_FORMAT;
  version: typeof SCENARIO_VERSION;
  name: string;
  currency: string;
  time: DayTime;
  speedKmh: number | number[];
  stations: Station[];
  distanceKm?: number[][];
  detourFactor: number;
  /** The leader, then an optional follower. */
  operators: Operator[];
  choiceWeights: ChoiceWeights;
  closing: Closing;
  /** The share of a station's spaces that one operator may hold in a two-operator market. */
  maxSpaceShare?: number;
  demand: DemandRow[];
  history?: ObservedDay[];
  backdrop?: Outline[];
}

export function totalTrips(demand: DemandRow[]): number {
  return demand.reduce((sum, row) => sum + row.trips, 0);
}

export function isWholeDemand(demand: DemandRow[]): boolean {
  return demand.every((row) => Number.isInteger(row.trips));
}
