import { workerUrl } from '../../files/worker-url.ts';
import { badInput } from '../../model/errors.ts';
import { clamp, percentText, sum, zeros } from '../../model/numbers.ts';
import { operatorCount } from '../../model/options.ts';
import { DEFAULT_RANDOM_DAYS } from '../../model/replay/replay.ts';
import type { Allocation, Forecast, Plan } from '../../model/result.ts';
import { totalTrips } from '../../model/scenario.ts';
import { limitsWithZoneFloor } from '../../model/zones.ts';
import { Crew } from '../crew.ts';
import { createDeadline, shareOf, type Deadline, type Job, type Outcome } from '../engine.ts';
import { searchAllocation } from '../optimizer/allocation/search.ts';
import { singleProblem } from '../optimizer/problem.ts';
import { ACCEPTED_REGRET } from '../regret.ts';
import { findBreakEven } from './break-even.ts';
import { fitted, judge, leastOf, limitsOf, servedShare, type Turn } from './fitting.ts';
import { forecastFrom } from './forecast.ts';
import type { FitCrew, FitOutput } from './jobs.ts';
import { PARAMETERS } from './parameters.ts';
import { Planning } from './planning.ts';
import { effortFor, workOfADay, type Setup } from './rehearsal.ts';
import { commit, followerTurns, roundOfReplies, settleRegret } from './rivalry.ts';
import { stepModelPlans } from './step-model-day.ts';
import { Town } from './town.ts';
import { trainedOn } from './trained.ts';
import { drawnDays } from './travellers.ts';

/** Each of the time that is left when its stage begins. */
const TIME_SHARES = {
  start: 0.15,
  alone: 0.1,
  commitment: 0.55,
  commitmentWithoutFolds: 0.7,
  choiceFolds: 0.5,
  folds: 0.8,
  finish: 0.6,
  regret: 0.85,
  breakEven: 0.8,
};
/** The optimizer's first whole plan is start enough. */
const START_GAP = 0.3;
/** Past a time limit or a cancel, the step model's day may still take this long. */
const GRACE_SECONDS = 2;

/** The optimizer's plan for the leader alone, with a car and a free space wherever travellers come. */
async function entryPlan({ scenario, deadline }: Job, town: Town): Promise<Allocation> {
  const operators = [{ ...scenario.operators[0], minServedShare: undefined }];
  const problem = singleProblem({ ...scenario, operators });
  const time = shareOf(deadline, TIME_SHARES.start);
  const { best } = (await searchAllocation(problem, { deadline: time, targetGap: START_GAP }))
    .incumbent;
  const rows = [scenario, ...(scenario.history ?? [])].flatMap((day) => day.demand);
  const isUsed = zeros(town.stationCount);
  for (const { from, to, trips } of rows) {
    for (const id of trips > 0 ? [from, to] : []) isUsed[town.stationIndex.get(id) as number] = 1;
  }
  return {
    spaces: best.spaces.map((count, station) => Math.max(count, 2 * isUsed[station])),
    cars: best.cars.map((count, station) => Math.max(Math.round(count), isUsed[station])),
  };
}

/** The leader at its entry plan, and every follower out. */
function firstSetups({ town, entry }: Planning): Setup[] {
  const limits = town.operators.map((_, operator) =>
    limitsWithZoneFloor(town.scenario, town.market, operator),
  );
  return limits.map((own, operator) =>
    operator === 0 ? fitted(town, 0, own, entry) : leastOf(own),
  );
}

/** The days that each fit leaves out, dealt in turn. Without days to spare, fits differ by seed only. */
function foldsOf(town: Town): string[][] {
  const { history = [], demand } = town.scenario;
  const { foldWork, fewestFolds, mostFolds } = PARAMETERS;
  const affordable = Math.round(foldWork / workOfADay(town, totalTrips(demand)) / 2) * 2;
  const count = clamp(affordable, fewestFolds, mostFolds);
  if (history.length < 2) return Array.from({ length: Math.min(count, 4) }, () => []);
  const dates = history.map(({ date }) => date).sort();
  return [...Map.groupBy(dates, (_, index) => index % count).values()];
}

function median(values: number[]): number {
  const sorted = values.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Station by station, what most fits agree on. It is less a child of chance than any one of them. */
function consensus(town: Town, first: Setup[], fits: FitOutput[]): Setup[] {
  const setups = [...first];
  for (const operator of first.keys()) {
    const own = fits.map((found) => found.setups[operator]);
    const middle = (field: keyof Allocation): number[] =>
      first[0].spaces.map((_, station) => median(own.map((setup) => setup[field][station])));
    const rule = (field: 'caution' | 'tripBonus'): number =>
      median(own.map((setup) => setup.dispatchRule?.[field] ?? 0));
    const wanted = { spaces: middle('spaces'), cars: middle('cars') };
    setups[operator] = {
      ...fitted(town, operator, limitsOf(town, operator, setups), wanted),
      dispatchRule: { caution: rule('caution'), tripBonus: rule('tripBonus') },
    };
  }
  return setups;
}

interface Found {
  setups: Setup[];
  /** The fits that left days out. */
  folds: FitOutput[];
  profitAlone: number;
  held: number[];
}

/** Nothing that a follower does hurts those before it, so each is fitted once, in order. */
async function planInTurn(planning: Planning): Promise<Found> {
  const { town, job } = planning;
  const start = firstSetups(planning);
  const sweeps = Math.round(PARAMETERS.sweeps * Math.sqrt(effortFor(town)));
  const turns: Turn[] = [{ operator: 0, sweeps }, ...followerTurns(planning, sweeps)];
  const orders = foldsOf(town).map((heldOut) => ({ start, turns, heldOut }));
  const folds = await planning.fit(
    'Searching spaces and cars',
    shareOf(job.deadline, TIME_SHARES.folds),
    orders,
  );
  const begun = folds.filter(({ profits }) => profits.length > 0);
  if (begun.length === 0) return { setups: start, folds, profitAlone: 0, held: [] };

  const agreed = consensus(town, start, begun);
  const lastTurns = turns.map((turn) => ({ ...turn, sweeps: PARAMETERS.lastSweeps }));
  const [last] = await planning.fit(
    'Trying the plan on every day',
    shareOf(job.deadline, TIME_SHARES.finish),
    [{ start: agreed, turns: lastTurns }],
  );
  planning.profits = last.profits;
  return { setups: last.setups, folds, profitAlone: last.profits[0] ?? 0, held: [] };
}

async function planChoice(planning: Planning): Promise<Found> {
  const { town, job } = planning;
  const time = (share: number): Deadline => shareOf(job.deadline, share);
  const lead = {
    start: firstSetups(planning),
    turns: [{ operator: 0, sweeps: PARAMETERS.sweeps / 2 }],
  };
  const [alone] = await planning.fit('Planning the leader alone', time(TIME_SHARES.alone), [lead]);
  const heldOutDays = foldsOf(town).filter((heldOut) => heldOut.length > 0);
  const share = TIME_SHARES[heldOutDays.length > 0 ? 'commitment' : 'commitmentWithoutFolds'];
  const { setups, held } = await commit(planning, alone.setups, time(share));
  const orders = heldOutDays.map((heldOut) => ({
    start: setups,
    turns: [{ operator: 0, sweeps: 2 }, ...roundOfReplies(planning)],
    held,
    heldOut,
  }));
  const folds = await planning.fit(
    'Planning without some days',
    time(TIME_SHARES.choiceFolds),
    orders,
  );
  return { setups, folds, profitAlone: alone.profits[0] ?? 0, held };
}

/** From the days that the folds left out, where each fold got as far as judging its plans. */
function forecastsOf(planning: Planning, setups: Setup[], folds: FitOutput[]): Forecast[] {
  const { town } = planning;
  const { history = [] } = town.scenario;
  const isJudged = folds.length > 0 && folds.every((fold) => fold.heldOut.length > 0);
  // An operator without cars earns the same on any day, whatever the folds did in its place.
  const isHeldOut = setups.map((setup) => isJudged && sum(setup.cars) > 0);
  const seed = planning.nextSeed();
  const days = history.length > 0 ? history : drawnDays(town, seed, DEFAULT_RANDOM_DAYS);
  const own = isHeldOut.every(Boolean) ? [] : judge(town, setups, [], days, seed);
  const basis = isJudged ? 'held-out' : history.length > 0 ? 'fitted' : 'drawn';
  return setups.map((_, operator) => {
    const takings = isHeldOut[operator]
      ? folds.flatMap((fold) => fold.heldOut[operator])
      : own[operator];
    return forecastFrom(takings, basis, () => trainedOn(town, history, setups).sample(operator));
  });
}

function assertDutiesMet({ town, wasStopped }: Planning, setups: Setup[]): void {
  for (const operator of setups.keys()) {
    const { name, minServedShare } = town.scenario.operators[operator];
    const share = minServedShare ? servedShare(town, setups, [], operator) : 1;
    if (share >= (minServedShare ?? 0)) continue;
    throw badInput(
      `${name} cannot serve ${percentText(minServedShare ?? 0)} of the trips on days as they really run: ` +
        `the most that the search reached is ${percentText(share)}. ` +
        (wasStopped
          ? 'Give it more time, or lower the duty.'
          : 'Lower the duty, or allow more spaces and cars.'),
    );
  }
}

/** Spaces and cars that earn the most on days run by the minute. Nothing here is proven best. */
export async function planForOperation(job: Job): Promise<Outcome> {
  const { scenario, options, deadline } = job;
  const { market } = options;
  const town = new Town(scenario, market, operatorCount(market, scenario));
  job.progress({
    kind: 'search',
    seconds: 0,
    phase: 'Starting from the optimizer',
    profits: [],
    bounds: [],
  });
  await using crew: FitCrew = new Crew(
    workerUrl('fit', import.meta.url),
    { scenario, market },
    PARAMETERS.mostFolds,
  );
  const planning = new Planning(job, town, crew, await entryPlan(job, town));

  const { folds, held, profitAlone, ...found } = await (
    market === 'choice' ? planChoice : planInTurn
  )(planning);
  const { setups, regrets } =
    market === 'single'
      ? { ...found, regrets: undefined }
      : await settleRegret(
          planning,
          found.setups,
          profitAlone,
          shareOf(deadline, TIME_SHARES.regret),
        );
  const regret = regrets && Math.max(...regrets);
  assertDutiesMet(planning, setups);
  const forecasts = forecastsOf(planning, setups, folds);
  const stop = planning.wasStopped ? (deadline.reason() ?? 'time-limit') : undefined;
  const leaderLoses = forecasts[0].profit <= 0 && totalTrips(scenario.demand) > 0;
  const breakEven = leaderLoses
    ? await findBreakEven(planning, setups, 0, shareOf(deadline, TIME_SHARES.breakEven))
    : undefined;

  const seconds = deadline.reason()
    ? GRACE_SECONDS
    : Math.max(GRACE_SECONDS, deadline.remainingSeconds() - 1);
  const plans = stepModelPlans(scenario, market, setups, createDeadline(seconds)).map(
    (plan, operator): Plan => ({
      ...plan,
      forecast: forecasts[operator],
      regret: operator > 0 ? regrets?.[operator] : undefined,
      dispatchRule: setups[operator].dispatchRule,
      breakEven: operator === 0 ? breakEven : undefined,
    }),
  );
  planning.profits = forecasts.map((forecast) => forecast.profit);
  planning.report('Finished', regret);
  return {
    status: stop ?? ((regret ?? 0) <= ACCEPTED_REGRET ? 'converged' : 'heuristic'),
    plans,
    regret,
    heldStations:
      market === 'choice'
        ? held.toSorted((first, second) => first - second).map((at) => scenario.stations[at].id)
        : undefined,
  };
}
