import type { DemandEstimate } from './demand-estimate.ts';
import {
  SCENARIO_FIELDS,
  type CHOICE_SETS,
  type CLOSINGS,
  type FieldValues,
  type OPERATOR_FIELDS,
  type STATION_FIELDS,
  type TARIFF_FIELDS,
  type TIME_FIELDS,
  type TRAVELLER_FIELDS,
  type WEIGHT_FIELDS,
} from './fields.ts';
import type { RoadRecord, StreetMap } from './geography.ts';
import type { Provenance } from './import/provenance.ts';

export const SCENARIO_FORMAT = 'carshare-scenario';
/** The latest that this release reads. `withVersion` says which one a scenario is written in. */
export const SCENARIO_VERSION = 2;

export const MAX_STATIONS = 3000;
export const MAX_OPERATORS = 6;
export const MAX_TRAVELLER_KINDS = 12;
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

export type Tariff = FieldValues<typeof TARIFF_FIELDS>;

/** Each operator holds at least this share of its spaces in the zone. */
export interface ZoneRule {
  zone: string;
  minSpaceShare: number;
}

export interface PriceResponse {
  /** The point elasticity at today's fare, as a positive number. */
  elasticity: number;
  /** The tariff under which the demand was observed. */
  today: Tariff;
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

export interface TravellerKind extends FieldValues<typeof TRAVELLER_FIELDS> {
  choiceWeights: ChoiceWeights;
}

export type ChoiceSet = keyof typeof CHOICE_SETS;

export interface DayTime extends FieldValues<typeof TIME_FIELDS> {
  start: string;
}

export type Closing = keyof typeof CLOSINGS;

/** A line of the map's backdrop, as `[lon, lat]` points. */
export type Outline = [number, number][];

/** A scenario file with its defaults filled in. */
export interface Scenario extends FieldValues<typeof SCENARIO_FIELDS> {
  format: typeof SCENARIO_FORMAT;
  version: 1 | typeof SCENARIO_VERSION;
  time: DayTime;
  speedKmh: number | number[];
  stations: Station[];
  distanceKm?: number[][];
  /** The leader, then its followers. */
  operators: Operator[];
  choiceWeights: ChoiceWeights;
  /** Replaces `choiceWeights`. Read both through `travellerKinds`. */
  travellers?: TravellerKind[];
  /** Absent means `all`. */
  choiceSet?: ChoiceSet;
  closing: Closing;
  zoneRules?: ZoneRule[];
  priceResponse?: PriceResponse;
  /** The prices and costs are examples that nobody has edited or confirmed. */
  pricesUnconfirmed?: boolean;
  demand: DemandRow[];
  history?: ObservedDay[];
  backdrop?: Outline[];
  map?: StreetMap;
  /** Present where `distanceKm` was measured on an extract's roads. */
  roads?: RoadRecord;
  demandEstimate?: DemandEstimate;
  importedFrom?: Provenance;
}

/** Whether a release that reads only version 1 would ignore something that changes the plan. */
function needsVersion2(scenario: Scenario): boolean {
  const { operators, stations, zoneRules = [], priceResponse, travellers, choiceSet } = scenario;
  const matters = (operator: Operator): boolean =>
    (['hourCap', 'dayCap'] as const).some((cap) => operator[cap] !== undefined) ||
    (['unlockFee', 'minimumFare', 'billingMinutes', 'costPerKm', 'minServedShare'] as const).some(
      (name) => operator[name],
    );
  return (
    operators.length > 2 ||
    travellers !== undefined ||
    choiceSet === 'present' ||
    priceResponse !== undefined ||
    operators.some(matters) ||
    stations.some((station) => station.rentPerDay || station.openPerDay) ||
    zoneRules.some((rule) => rule.minSpaceShare > 0)
  );
}

/** The scenario in the oldest version that is solved rightly. Parsing applies this too. */
export function withVersion(scenario: Scenario): Scenario {
  return { ...scenario, version: needsVersion2(scenario) ? 2 : 1 };
}

export function totalTrips(demand: DemandRow[]): number {
  return demand.reduce((sum, row) => sum + row.trips, 0);
}

export function isWholeDemand(demand: DemandRow[]): boolean {
  return demand.every((row) => Number.isInteger(row.trips));
}
