import { badInput, PlannerError } from '../../model/errors.ts';
import type { BaseFigures } from '../../model/indicators.ts';
import { mean } from '../../model/numbers.ts';
import { DEFAULT_RANDOM_DAYS, heldOutDates, meanByPosition } from '../../model/replay/replay.ts';
import type { BreakEven, Forecast, Result } from '../../model/result.ts';
import { totalTrips, type ObservedDay, type Scenario } from '../../model/scenario.ts';
import {
  simulationRequestSchema,
  type SimulatedDay,
  type Simulation,
  type SimulationProgress,
  type SimulationRequest,
} from '../../model/simulation.ts';
import { parseWith } from '../../model/validation.ts';
import type { StopSignal } from '../engine.ts';
import { runCheckedDay, type CheckedDay } from './checked-day.ts';
import { forecastFrom } from './forecast.ts';
import { Logbook, playbackOf } from './logbook.ts';
import type { Rehearsal, Takings } from './rehearsal.ts';
import { thresholds } from './thresholds.ts';
import type { Town } from './town.ts';
import { rehearsalOf, townOf } from './trained.ts';
import { drawnDays, travellersOf } from './travellers.ts';

export interface SimulationOptions extends SimulationRequest {
  /** Another scenario, whose history is run. The dispatcher learns nothing from it. */
  days?: Scenario;
  /** Keeps every day's moves. */
  log?: boolean;
}

function daysOfOther(town: Town, { history = [], stations }: Scenario): ObservedDay[] {
  if (history.length === 0) throw badInput('The scenario that is to give the days has no history.');
  if (stations.some(({ id }) => town.stationIndex.has(id))) return history;
  throw badInput('The scenario that is to give the days has none of the same station ids.');
}

/** Trips a day that begin or end at a station that the town does not have. */
function foreignTrips({ stationIndex }: Town, days: ObservedDay[]): number {
  const isForeign = (id: string): boolean => !stationIndex.has(id);
  return mean(
    days.map(({ demand }) =>
      totalTrips(demand.filter(({ from, to }) => isForeign(from) || isForeign(to))),
    ),
  );
}

function medianDay(days: ObservedDay[]): ObservedDay {
  const trips = new Map(days.map((day) => [day, totalTrips(day.demand)]));
  const bySize = [...trips].sort(([, first], [, second]) => first - second);
  return bySize[Math.floor((days.length - 1) / 2)][0];
}

/** From the days that the plan did not see, where there are any. */
function forecastOf(
  rehearsal: Rehearsal,
  operator: number,
  days: SimulatedDay[],
  heldOut: string[],
  basis: Forecast['basis'],
): Forecast {
  const judged = heldOut.length > 0 ? days.filter(({ date }) => heldOut.includes(date)) : days;
  const takings = judged.map(({ profit, served, demand }): Takings => ({
    profit: profit[operator],
    served: served[operator],
    demand,
  }));
  return forecastFrom(takings, heldOut.length > 0 ? 'held-out' : basis, () =>
    rehearsal.sample(operator),
  );
}

/** The fares at which these very spaces and cars would just pay. */
function breakEvenOf(figures: BaseFigures, forecast: Forecast): BreakEven {
  const loss = -forecast.profit;
  return figures.fares > 0 ? { fareFactor: 1 + loss / figures.fares } : {};
}

/**
 * Runs a result's spaces and cars by the minute, on each day of the history, or on drawn days where
 * there is none. It keeps its thread busy: hosts call it in a worker.
 */
export function simulate(
  scenario: Scenario,
  result: Result,
  { days: other, log: keepsLog, ...request }: SimulationOptions = {},
  progress: (update: SimulationProgress) => void = () => {},
  signal?: StopSignal,
): Simulation {
  const { seed, dispatch } = parseWith(simulationRequestSchema, request, 'The simulation');
  const town = townOf(scenario, result);
  const observed = other ? daysOfOther(town, other) : (scenario.history ?? []);
  const calendar = observed.length > 0 ? observed : drawnDays(town, seed, DEFAULT_RANDOM_DAYS);
  progress({ phase: 'Training the dispatcher', share: 0 });
  const rehearsal = rehearsalOf(town, result);
  const { allocations, dispatchers } = rehearsal;

  const logbook = new Logbook(town, allocations, calendar.length);
  const idOf = (station: number): string => scenario.stations[station].id;
  const log: Simulation['log'] = [];
  const typical = medianDay(calendar);
  let typicalRecord!: CheckedDay;
  for (const [index, day] of calendar.entries()) {
    if (signal?.aborted) throw new PlannerError('cancelled', 'The simulation was cancelled.');
    progress({ phase: 'Simulating the days', share: index / calendar.length });
    const travellers = travellersOf(town, day, seed, other?.time);
    const record = runCheckedDay(town, allocations, dispatch ? dispatchers : [], travellers);
    logbook.add(day.date, record);
    if (day === typical) typicalRecord = record;
    if (!keepsLog) continue;
    const moves = record.moves.map((move) => ({
      ...move,
      from: idOf(move.from),
      to: idOf(move.to),
    }));
    log.push({ date: day.date, moves });
  }

  const { days, figures, emptyKm, byStation, byHour } = logbook;
  const seen = new Set(scenario.history?.map(({ date }) => date));
  const heldOut = other
    ? observed.map(({ date }) => date).filter((date) => !seen.has(date))
    : heldOutDates(scenario, result);
  const basis = observed.length > 0 ? 'fitted' : 'drawn';
  const isAsPlanned = dispatch && !other;
  const forecasts = allocations.map(
    (_, operator) =>
      (isAsPlanned && result.plans[operator].forecast) ||
      forecastOf(rehearsal, operator, days, heldOut, basis),
  );
  return {
    market: town.market,
    source: observed.length > 0 ? 'history' : 'drawn',
    seed,
    dispatch,
    forecasts,
    breakEven: forecasts.map((forecast, operator) => {
      if (forecast.profit > 0) return null;
      return { ...breakEvenOf(figures[operator], forecast), ...result.plans[operator].breakEven };
    }),
    meanProfit: meanByPosition(days.map((day) => day.profit)),
    meanServed: meanByPosition(days.map((day) => day.served)),
    figures,
    emptyKm,
    days,
    byStation,
    byHour,
    sheets: allocations.map(({ spaces }, operator) => ({
      ...thresholds(town, dispatchers[operator], spaces),
      drivers: logbook.driversNeeded(operator),
      night: typicalRecord.night[operator].map(({ from, to, count }) => ({
        from: idOf(from),
        to: idOf(to),
        count,
      })),
    })),
    typicalDay: playbackOf(town, typical.date, typicalRecord),
    ...(other && { leftOut: foreignTrips(town, observed) }),
    ...(keepsLog && { log }),
  };
}
