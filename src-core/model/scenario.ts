import {
  SCENARIO_FIELDS,
  type CLOSINGS,
  type FieldValues,
  type OPERATOR_FIELDS,
  type STATION_FIELDS,
  type TIME_FIELDS,
  type WEIGHT_FIELDS,
} from './fields.ts';

export const SCENARIO_FORMAT = 'carshare-scenario';
export const SCENARIO_VERSION = 1;

export const MAX_STATIONS = 3000;
export const DEFAULT_DETOUR_FACTOR = SCENARIO_FIELDS.detourFactor.default;

export interface Station extends FieldValues<typeof STATION_FIELDS> {
  id: string;
}

/** Fixes an operator's spaces, its cars at the start of the day, or both, at one station. */
export interface Pin {
  station: string;
  spaces?: number;
  cars?: number;
}

export interface Operator extends FieldValues<typeof OPERATOR_FIELDS> {
  name: string;
  pins?: Pin[];
}

export interface DemandRow {
  from: string;
  to: string;
  step: number;
  /** In a history: when it was booked, in minutes after `time.start`. */
  at?: number;
  trips: number;
  minutes?: number;
  km?: number;
}

export interface ObservedDay {
  date: string;
  demand: DemandRow[];
}

export type ChoiceWeights = FieldValues<typeof WEIGHT_FIELDS>;

export interface DayTime extends FieldValues<typeof TIME_FIELDS> {
  start: string;
}

export type Closing = keyof typeof CLOSINGS;

/** A line of the map's backdrop, as `[lon, lat]` points. */
export type Outline = [number, number][];

/** A scenario file with its defaults filled in. */
export interface Scenario extends FieldValues<typeof SCENARIO_FIELDS> {
  format: typeof SCENARIO_FORMAT;
  version: typeof SCENARIO_VERSION;
  time: DayTime;
  speedKmh: number | number[];
  stations: Station[];
  distanceKm?: number[][];
  /** The leader, then an optional follower. */
  operators: Operator[];
  choiceWeights: ChoiceWeights;
  closing: Closing;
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
