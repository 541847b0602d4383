import { sum } from '../../model/numbers.ts';
import { trainingDays, type Market } from '../../model/options.ts';
import { meanDemand } from '../../model/replay/mean-day.ts';
import { meanOverDays, type PlanTrial, type ReplayedDay } from '../../model/replay/replay.ts';
import type { Result } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { StopSignal } from '../engine.ts';
import { solve } from '../solve.ts';

/** The last tenth of a percent takes long on a mean day, and is lost in the noise of real days. */
const MEAN_DAY_GAP = 1e-3;

/** The mean day of the training days alone: the scenario's own demand has seen every day. */
export function solveMeanDay(
  scenario: Scenario,
  heldOut: string[],
  request: { market: Market; timeLimitSeconds: number },
  signal?: StopSignal,
): Promise<Result> {
  const demand = meanDemand(trainingDays(scenario, heldOut), scenario.time.stepMinutes);
  const meanDay = { ...scenario, demand, history: undefined };
  return solve(meanDay, { ...request, targetGap: MEAN_DAY_GAP }, undefined, signal);
}

export function planTrial(
  { status, plans }: Pick<Result, 'status' | 'plans'>,
  days: ReplayedDay[],
  heldOut: string[],
): PlanTrial {
  const isHeldOut = (day: ReplayedDay): boolean => heldOut.includes(day.date);
  const training = days.filter((day) => !isHeldOut(day));
  return {
    status,
    cars: plans.map((plan) => sum(plan.cars)),
    spaces: plans.map((plan) => sum(plan.spaces)),
    promisedProfit: plans.map((plan) => plan.profit),
    trainingProfit: meanOverDays(training, 'profit'),
    heldOutProfit: meanOverDays(days.filter(isHeldOut), 'profit'),
  };
}
