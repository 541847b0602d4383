import { scenarioEconomics, spacesCost, tripsLeft } from '../../model/economics.ts';
import { badInput, PlannerError } from '../../model/errors.ts';
import { buildNetwork, buildTrips, type Trip } from '../../model/network.ts';
import { percentText, sum, TOLERANCE } from '../../model/numbers.ts';
import { operatorCount, OPTIMAL_GAP, trainingDays } from '../../model/options.ts';
import { allocationLimits, spacesOfRivals } from '../../model/pins.ts';
import { isProven, type Plan } from '../../model/result.ts';
import type { Operator } from '../../model/scenario.ts';
import { requireLeastAllocation } from '../../model/zones.ts';
import { marketOperators } from '../../presentation/names.ts';
import { shareOf, type Job, type Outcome, type StopReason } from '../engine.ts';
import type { Incumbent } from './allocation/incumbent.ts';
import { nothingWorthwhile, searchAllocation, type Shortfall } from './allocation/search.ts';
import { bestOperation } from './operate.ts';
import { dutyOf, type AllocationProblem } from './problem.ts';
import { Slots } from './slots.ts';

/** The leader's time, in that of a follower: those have only what it left, a smaller problem. */
const LEADER_TIME_WEIGHT = 7 / 3;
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

function unmetDuty(
  { name, minServedShare = 0 }: Operator,
  trips: number,
  { served, bound }: Shortfall,
  isFollower: boolean,
  stop?: StopReason,
): PlannerError {
  const [duty, found, most] = [minServedShare, served / trips, bound / trips].map(percentText);
  if (stop && bound >= minServedShare * trips - TOLERANCE) {
    const message =
      `The run stopped before it found a plan in which ${name} serves ${duty} of the trips: ` +
      `the best serves ${found}. Allow more time, or lower the duty to serve.`;
    return stop === 'cancelled' ? new PlannerError('cancelled', message) : badInput(message);
  }
  const reach = stop && most !== found ? `lies between ${found} and ${most}` : `is ${found}`;
  const cause = isFollower ? 'with what is left to it' : 'within its limits';
  return badInput(
    `${name} cannot serve ${duty} of the trips: the most that it can serve ${cause} ${reach}. ` +
      'Lower its duty to serve, or raise the capacities, fleet limit or budget that hold it back.',
  );
}

/** The single and priority markets: each operator optimises on what those before it left. */
export async function solveInTurn({
  scenario,
  options,
  deadline,
  progress,
}: Job): Promise<Outcome> {
  const { market, targetGap } = options;
  const count = operatorCount(market, scenario);
  const network = buildNetwork(scenario);
  const slots = new Slots(network);
  const history = options.planFor === 'history' && trainingDays(scenario, options.holdOut);
  const economics = scenarioEconomics(scenario);
  const meanDay = buildTrips(network, scenario.demand);
  const observed = history ? history.map((day) => buildTrips(network, day.demand)) : [meanDay];

  const names = marketOperators(scenario, count);
  const plans: Plan[] = [];
  const notes: string[] = [];
  let stop: Outcome['status'] | undefined;
  for (const [index, operator] of scenario.operators.slice(0, count).entries()) {
    const limits = allocationLimits(
      scenario,
      market,
      index,
      spacesOfRivals(scenario, index, plans),
    );
    requireLeastAllocation(operator.name, limits, economics[index]);
    const days = observed.map((trips, day) =>
      tripsLeft(
        economics,
        trips,
        plans.map((plan) => plan.days?.[day] ?? plan),
      ),
    );
    const duty = dutyOf(operator.minServedShare, observed, options.flows === 'whole');
    const problem = { slots, economics: economics[index], limits, days, duty };
    const weight = index === 0 ? LEADER_TIME_WEIGHT : 1;
    const share = weight / (weight + count - index - 1) - (history ? MEAN_DAY_TIME_SHARE : 0);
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
      // The search for the best price solves a dozen levels, most of them only roughly.
      isRough: scenario.priceResponse !== undefined && targetGap > OPTIMAL_GAP,
      // That a leader left nothing is worth proving.
      givesUp: plans.every((plan) => sum(plan.served) === 0),
      onProgress,
    });
    if (found.shortfall) {
      const trips = sum(observed.flat().map((trip) => trip.demand));
      throw unmetDuty(operator, trips, found.shortfall, index > 0, turn.reason());
    }
    onProgress('Finished', incumbent);
    if (found.wasCutShort) stop = turn.reason() ?? 'time-limit';
    const dates = history ? history.map((day) => day.date) : undefined;
    const plan = dates
      ? historyPlan(
          problem,
          incumbent,
          dates,
          tripsLeft(economics, meanDay, plans),
          deadline.isOver,
        )
      : demandPlan(incumbent);
    plans.push(plan);
    notes.push(...found.notes);
    if (found.gaveUp)
      notes.push(nothingWorthwhile(names[index], incumbent.bound, scenario.currency));
  }

  return { status: plans.every(isProven) ? 'optimal' : (stop ?? 'converged'), plans, notes };
}
