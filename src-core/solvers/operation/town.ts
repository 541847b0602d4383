import { distanceMatrix } from '../../model/distance.ts';
import { compileEconomics, type Economics } from '../../model/economics.ts';
import { DEFAULT_LEAD_MINUTES } from '../../model/fields.ts';
import type { Market } from '../../model/options.ts';
import type { Scenario } from '../../model/scenario.ts';
import { INSTANT } from '../../model/simulation.ts';
import { PARAMETERS } from './parameters.ts';

/** One operator's terms of business. */
export interface Terms {
  economics: Economics;
  leadMinutes: number;
  maxDrivers: number;
}

/** What stays the same on every simulated day, whatever the spaces and cars. */
export class Town {
  readonly scenario: Scenario;
  readonly market: Market;
  readonly operators: Terms[];
  readonly stationCount: number;
  readonly stationIndex: Map<string, number>;
  readonly km: number[][];
  /** For each station, all others by their distance to it. */
  readonly nearest: Int32Array[];
  readonly nearestKm: Float32Array[];
  readonly dayMinutes: number;
  /** Whole or begun, from the start of the day. */
  readonly hours: number;
  /** The dispatcher looks at the town once a tick. */
  readonly ticks: number;

  constructor(scenario: Scenario, market: Market, operatorCount: number) {
    const { stations, time } = scenario;
    this.scenario = scenario;
    this.market = market;
    this.operators = scenario.operators.slice(0, operatorCount).map((operator) => ({
      economics: compileEconomics(scenario, operator),
      leadMinutes: operator.leadMinutes ?? DEFAULT_LEAD_MINUTES,
      maxDrivers: operator.maxDrivers ?? Infinity,
    }));
    this.stationCount = stations.length;
    this.stationIndex = new Map(stations.map(({ id }, index) => [id, index]));
    const km = (this.km = distanceMatrix(scenario));
    this.nearest = stations.map((_, to) =>
      Int32Array.from(stations.keys())
        .filter((from) => from !== to)
        .sort((first, second) => km[first][to] - km[second][to]),
    );
    this.nearestKm = this.nearest.map((others, to) =>
      Float32Array.from(others, (from) => km[from][to]),
    );
    this.dayMinutes = time.steps * time.stepMinutes;
    this.hours = Math.ceil(this.dayMinutes / 60);
    this.ticks = Math.ceil(this.dayMinutes / PARAMETERS.tickMinutes);
  }

  tickAt(minute: number): number {
    return Math.min(this.ticks - 1, Math.floor(minute / PARAMETERS.tickMinutes));
  }

  hourAt(minute: number): number {
    return Math.min(this.hours - 1, Math.floor(minute / 60));
  }

  /** In km/h. The last step's speed also holds at night. */
  speedAt(minute: number): number {
    const { speedKmh, time } = this.scenario;
    if (!Array.isArray(speedKmh)) return speedKmh;
    return speedKmh[Math.min(time.steps - 1, Math.floor((minute + INSTANT) / time.stepMinutes))];
  }

  driveMinutes(from: number, to: number, minute: number): number {
    return (60 * this.km[from][to]) / this.speedAt(minute);
  }

  /** What an operator pays for a move of this length that is ordered at this minute. */
  moveCost(operator: number, km: number, minute: number): number {
    const { economics, leadMinutes } = this.operators[operator];
    return economics.moveCost({ km, hours: km / this.speedAt(minute) }, leadMinutes / 60);
  }
}
