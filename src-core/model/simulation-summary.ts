/** The little of a simulation that lists, sweeps and the city's view need. */
import { z } from 'zod';
import { sum } from './numbers.ts';
import { FORECAST_BASES, type Allocation, type Forecast } from './result.ts';
import type { Scenario } from './scenario.ts';
import type { Simulation } from './simulation.ts';

const byOperator = z.array(z.number()).min(1);

const forecastSchema = z.object({
  profit: z.number(),
  low: z.number(),
  high: z.number(),
  servedShare: z.number(),
  basis: z.enum(FORECAST_BASES).optional(),
  days: z.number().optional(),
});

/** Of all operators together. A trip counts in the zone where it starts. */
const zoneSchema = z.object({
  /** Empty for the stations that have no zone. */
  zone: z.string(),
  demand: z.number(),
  served: z.number(),
  spaces: z.number(),
});

/** Beside the forecasts, the means of the simulated days. */
export const simulationSummarySchema = z.object({
  forecasts: z.array(forecastSchema).min(1),
  demand: z.number(),
  served: byOperator,
  spaces: byOperator,
  emptyKm: byOperator,
  /** None unless a station has a zone. */
  zones: z.array(zoneSchema),
});

export type SimulationSummary = z.output<typeof simulationSummarySchema>;
export type ZoneService = z.output<typeof zoneSchema>;

function serviceByZone(
  { stations }: Scenario,
  plans: Allocation[],
  { byStation }: Simulation,
): ZoneService[] {
  if (!stations.some(({ zone }) => zone)) return [];
  const zones = Map.groupBy(stations.keys(), (station) => stations[station].zone ?? '');
  return [...zones].map(([zone, members]) => {
    const inZone = (lists: number[][]): number =>
      sum(lists.flatMap((list) => members.map((station) => list[station])));
    return {
      zone,
      demand: inZone([byStation.demand]),
      served: inZone(byStation.served),
      spaces: inZone(plans.map((plan) => plan.spaces)),
    };
  });
}

export function summariseSimulation(
  scenario: Scenario,
  plans: Allocation[],
  simulation: Simulation,
): SimulationSummary {
  return {
    forecasts: simulation.forecasts,
    demand: sum(simulation.byStation.demand),
    served: simulation.meanServed,
    spaces: plans.map((plan) => sum(plan.spaces)),
    emptyKm: simulation.emptyKm,
    zones: serviceByZone(scenario, plans, simulation),
  };
}

/** All operators as one. Adding the ends of their ranges errs on the wide side. */
export function totalForecast(forecasts: Forecast[]): Forecast {
  const add = (key: 'profit' | 'low' | 'high' | 'servedShare'): number =>
    sum(forecasts.map((forecast) => forecast[key]));
  return {
    ...forecasts[0],
    profit: add('profit'),
    low: add('low'),
    high: add('high'),
    servedShare: add('servedShare'),
  };
}
