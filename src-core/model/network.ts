import { distanceMatrix } from './distance.ts';
import type { Closing, DemandRow, Scenario } from './scenario.ts';

/** Keeps a drive of exactly two steps from becoming three through rounding. */
const ROUNDING_SLACK = 1e-9;

/** A scenario's stations and steps by index: the frame of the time-space network. */
export interface Network {
  stationCount: number;
  steps: number;
  stepMinutes: number;
  stepHours: number;
  closing: Closing;
  stationIds: string[];
  stationIndex: Map<string, number>;
  km: number[][];
  /** By departure step, with one more entry for the overnight step. */
  kmPerStep: number[];
}

/** A demand row as an arc of the network. */
export interface Trip {
  from: number;
  to: number;
  step: number;
  /** May lie at or past the end of the day. */
  arrival: number;
  demand: number;
  /** Billed distance and time. */
  km: number;
  hours: number;
}

export function buildNetwork(scenario: Scenario): Network {
  const { steps, stepMinutes } = scenario.time;
  const { speedKmh } = scenario;
  const stepHours = stepMinutes / 60;
  const speedAt = (step: number): number =>
    Array.isArray(speedKmh) ? speedKmh[Math.min(step, steps - 1)] : speedKmh;
  const stationIds = scenario.stations.map((station) => station.id);
  return {
    stationCount: stationIds.length,
    steps,
    stepMinutes,
    stepHours,
    closing: scenario.closing,
    stationIds,
    stationIndex: new Map(stationIds.map((id, index) => [id, index])),
    km: distanceMatrix(scenario),
    kmPerStep: Array.from({ length: steps + 1 }, (_, step) => speedAt(step) * stepHours),
  };
}

/** A duration in steps, rounded up to at least one. */
export function wholeSteps(duration: number): number {
  return Math.max(1, Math.ceil(duration - ROUNDING_SLACK));
}

export function drivingSteps(network: Network, from: number, to: number, step: number): number {
  return wholeSteps(network.km[from][to] / network.kmPerStep[step]);
}

export function indexOfStation(network: Network, id: string): number {
  const index = network.stationIndex.get(id);
  if (index === undefined) throw new Error(`Unknown station "${id}"`);
  return index;
}

export function buildTrips(network: Network, demand: DemandRow[]): Trip[] {
  return demand.map((row) => {
    const from = indexOfStation(network, row.from);
    const to = indexOfStation(network, row.to);
    const duration =
      row.minutes === undefined
        ? drivingSteps(network, from, to, row.step)
        : wholeSteps(row.minutes / network.stepMinutes);
    return {
      from,
      to,
      step: row.step,
      arrival: row.step + duration,
      demand: row.trips,
      km: row.km ?? network.km[from][to],
      hours: row.minutes === undefined ? duration * network.stepHours : row.minutes / 60,
    };
  });
}
