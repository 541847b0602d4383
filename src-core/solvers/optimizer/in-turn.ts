import { compileEconomics, spacesCost } from '../../model/economics.ts';
import { buildNetwork, buildTrips, type Trip } from '../../model/network.ts';
import { operatorCount, trainingDays } from '../../model/options.ts';
import { allocationLimits } from '../../model/pins.ts';
import { isProven, type Plan } from '../../model/result.ts';
import { shareOf, type Job, type Outcome } from '../engine.ts';
import type { Incumbent } from './allocation/incumbent.ts';
import { searchAllocation } from './allocation/search.ts';
import { bestOperation, remainingTrips } from './operate.ts';
import type { AllocationProblem } from './problem.ts';
import { Slots } from './slots.ts';

/** Of the time, where a follower still has to answer. Its problem is the smaller one. */
const LEADER_TIME_SHARE = 0.7;
/** Kept back for running the mean day after a plan for history. */
const MEAN_DAY_TIME_SHARE = 0.02;

function demandPlan({ best, bound }: Incumbent): Plan {
  return {
    spaces: best.spaces,
    cars: best.cars,
    ...best.operations[0],
    profit: best.profit,
    bound,
  };
}

function historyPlan(
  { slots, economics }: AllocationProblem,
  incumbent: Incumbent,
  dates: string[],
  meanDay: Trip[],
  shouldStop: () => boolean,
): Plan {
  const { best } = incumbent;
  const spaceCost = spacesCost(economics, best.spaces);
  return {
    ...demandPlan(incumbent),
    ...bestOperation(slots.network, economics, best, meanDay, shouldStop),
    days: dates.map((date, day) => ({
      date,
      ...best.operations[day],
      profit: best.earnings[day] - spaceCost,
    })),
  };
}

/** The single and priority markets: each operator optimises on what those before it left. */
export async function solveInTurn({
  scenario,
  options,
  deadline,
  progress,
}: Job): Promise<Outcome> {
  const { market, targetGap } = options;
  const network = buildNetwork(scenario);
  const slots = new Slots(network);
  const history = options.planFor === 'history' && trainingDays(scenario, options.holdOut);
  let meanDay = buildTrips(network, scenario.demand);
  let days = history ? history.map((day) => buildTrips(network, day.demand)) : [meanDay];

  const plans: Plan[] = [];
  const notes: string[] = [];
  let stop: Outcome['status'] | undefined;
  for (const [index, operator] of scenario.operators.slice(0, operatorCount(market)).entries()) {
    const limits = allocationLimits(scenario, market, index, plans[0]?.spaces);
    const problem = { slots, economics: compileEconomics(scenario, operator), limits, days };
    const isLast = index === operatorCount(market) - 1;
    const share = (isLast ? 1 : LEADER_TIME_SHARE) - (history ? MEAN_DAY_TIME_SHARE : 0);
    const turn = shareOf(deadline, share);
    const onProgress = (phase: string, { best, bound }: Incumbent): void =>
      progress({
        kind: 'search',
        seconds: deadline.elapsedSeconds(),
        phase: market === 'single' ? phase : `${operator.name}: ${phase.toLowerCase()}`,
        profits: [...plans.map((plan) => plan.profit), best.profit],
        bounds: [...plans.map((plan) => plan.bound as number), bound],
      });

    const { incumbent, ...found } = await searchAllocation(problem, {
      deadline: turn,
      targetGap,
      onProgress,
    });
    onProgress('Finished', incumbent);
    if (incumbent.gap > targetGap) stop = turn.reason() ?? stop;
    const dates = history ? history.map((day) => day.date) : undefined;
    const plan = dates
      ? historyPlan(problem, incumbent, dates, meanDay, deadline.isOver)
      : demandPlan(incumbent);
    plans.push(plan);
    notes.push(...found.notes);
    meanDay = remainingTrips(meanDay, plan);
    days = days.map((trips, day) => remainingTrips(trips, incumbent.best.operations[day]));
  }

  return { status: plans.every(isProven) ? 'optimal' : (stop ?? 'converged'), plans, notes };
}
