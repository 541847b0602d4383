import { badInput, PlannerError } from '../../model/errors.ts';
import { formatCount } from '../../presentation/format.ts';
import { MAX_SEED } from '../../model/options.ts';
import { createRandom, randomInteger } from '../../model/random.ts';
import { drawDays } from '../../model/replay/random-days.ts';
import {
  heldOutDates,
  meanByPosition,
  meanOverDays,
  replayRequestSchema,
  type Replay,
  type ReplayProgress,
  type ReplayRequest,
} from '../../model/replay/replay.ts';
import type { Result } from '../../model/result.ts';
import { totalTrips, type ObservedDay, type Scenario } from '../../model/scenario.ts';
import { parseWith } from '../../model/validation.ts';
import type { StopSignal } from '../engine.ts';
import { planTrial, solveMeanDay } from './hold-out.ts';
import { replayDay, type DayReplay } from './replay-day.ts';
import { createSetting, type Setting } from './setting.ts';

/** Travellers are followed one by one. This is far above any city's day. */
const MAX_TRIPS_A_DAY = 5e6;

/** A day with its own seed, so that every plan meets its travellers in the same order. */
type SeededDay = ObservedDay & { seed: number };

function daysToReplay(scenario: Scenario, seed: number, randomDays: number): SeededDay[] {
  const history = scenario.history?.length ? scenario.history : undefined;
  for (const { demand } of history ?? [scenario]) {
    if (totalTrips(demand) <= MAX_TRIPS_A_DAY) continue;
    throw badInput(
      `A day has ${formatCount(totalTrips(demand), 'trip')}, and a replay follows at most ` +
        `${formatCount(MAX_TRIPS_A_DAY, 'trip')} a day. Check the scale of the demand.`,
    );
  }
  const random = createRandom(seed);
  const days = history ?? drawDays(random, scenario.demand, randomDays);
  return days.map((day) => ({ ...day, seed: randomInteger(random, 0, MAX_SEED) }));
}

/**
 * What a result's spaces and cars earn on each day of the history, or on random days where there
 * is none. A plan for history with held-out days is also compared with the plan for the mean day.
 * It keeps its thread busy: hosts call it in a worker.
 */
export async function replay(
  scenario: Scenario,
  result: Result,
  request: ReplayRequest = {},
  progress: (update: ReplayProgress) => void = () => {},
  signal?: StopSignal,
): Promise<Replay> {
  const options = parseWith(replayRequestSchema, request, 'The replay');
  const { market = result.market, seed, timeLimitSeconds } = options;
  const setting = createSetting(scenario, market, result.plans);
  const plans = result.plans.slice(0, setting.allocations.length);
  const calendar = daysToReplay(scenario, seed, options.randomDays);

  const replayDays = (subject: Setting, phase: string): DayReplay[] =>
    calendar.map((day, index) => {
      if (signal?.aborted) throw new PlannerError('cancelled', 'The replay was cancelled.');
      progress({ phase, share: index / calendar.length });
      return replayDay(subject, day, createRandom(day.seed));
    });

  const replayed = replayDays(setting, 'Replaying the plan');
  const days = replayed.map(({ day }) => day);
  const outcome: Replay = {
    market,
    source: scenario.history?.length ? 'history' : 'random',
    seed,
    promisedProfit: plans.map((plan) => plan.profit),
    meanProfit: meanOverDays(days, 'profit'),
    meanServed: meanOverDays(days, 'served'),
    days,
    lostByStation: {
      noCar: meanByPosition(replayed.map(({ lostByStation }) => lostByStation.noCar)),
      noSpace: meanByPosition(replayed.map(({ lostByStation }) => lostByStation.noSpace)),
    },
  };
  const dates = heldOutDates(scenario, result);
  if (dates.length === 0 || market !== result.market) return outcome;

  progress({ phase: 'Solving the mean day of the training days' });
  const meanDay = await solveMeanDay(scenario, dates, { market, timeLimitSeconds }, signal);
  const meanDaySetting = createSetting(scenario, market, meanDay.plans);
  const meanDayDays = replayDays(meanDaySetting, 'Replaying the mean-day plan').map(
    ({ day }) => day,
  );
  const meanDayPlan = planTrial(meanDay, meanDayDays, dates);
  const historyPlan = planTrial(result, days, dates);
  return { ...outcome, holdOut: { dates, meanDayPlan, historyPlan } };
}
