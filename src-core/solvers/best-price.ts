import { compileEconomics } from '../model/economics.ts';
import { badInput, PlannerError } from '../model/errors.ts';
import { buildNetwork, buildTrips, type Trip } from '../model/network.ts';
import { mean, sum } from '../model/numbers.ts';
import { operatorCount, trainingDays, type RunOptions } from '../model/options.ts';
import {
  expectedProfit,
  resolvePriceRequest,
  withPriceFactor,
  type BestPrice,
  type PricePoint,
  type PriceRequest,
} from '../model/price.ts';
import type { Plan } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import { fareUnder } from '../model/tariff.ts';
import type { StopSignal } from './engine.ts';
import { solvePlansOnly } from './solve.ts';

/** The first levels, as multiples of a guess that counts only running costs, and so lies low. */
const FIRST_LEVELS = [0.6, 0.8, 1, 1.25, 1.6];
/** Where the best level lies at an end, the next lies this much further out. */
const OUTWARD_STEP = 1.4;
const MOST_SOLVES = 24;
/** Profit is flat at its peak, but still climbs where a duty to serve cuts it off. */
const RESOLUTION = { atPeak: 0.06, atDuty: 0.004 };
/** Every level but the best is solved only this closely, in this share of the time limit. */
const ROUGH_GAP = 2e-3;
const ROUGH_TIME_SHARE = 0.2;

function tidyFactor(factor: number): number {
  return Number(factor.toPrecision(4));
}

/** Solves one operator's tariff at several levels, closing in on the one that earns it the most. */
class PriceSearch {
  /** By factor. Null where a duty to serve cannot be met. */
  private readonly points = new Map<number, PricePoint | null>();
  private readonly scenario: Scenario;
  private readonly operator: number;
  private readonly options: RunOptions;
  private readonly trips: Trip[];
  private readonly progress: (point: PricePoint) => void;
  private readonly signal?: StopSignal;
  private refusal?: PlannerError;

  constructor(
    scenario: Scenario,
    request: PriceRequest,
    progress: (point: PricePoint) => void,
    signal?: StopSignal,
  ) {
    const { operator, run } = resolvePriceRequest(scenario, request);
    const network = buildNetwork(scenario);
    const days = run.planFor === 'history' ? trainingDays(scenario, run.holdOut) : [scenario];
    this.scenario = scenario;
    this.operator = operator;
    this.options = run;
    this.trips = days
      .flatMap((day) => buildTrips(network, day.demand))
      .filter((trip) => trip.demand > 0);
    this.progress = progress;
    this.signal = signal;
  }

  async run(): Promise<BestPrice> {
    const level = this.fareLevel();
    const guess = this.guess(level);
    for (const factor of [1, ...FIRST_LEVELS.map((multiple) => tidyFactor(multiple * guess))]) {
      if (!this.points.has(factor)) await this.solveAt(factor, true);
    }
    for (let next = this.nextFactor(); next !== undefined; next = this.nextFactor()) {
      await this.solveAt(next, true);
    }
    const rough = this.best();
    if (rough) await this.solveAt(rough.factor, false);

    const best = this.best();
    if (!best) throw this.refusal ?? new PlannerError('cancelled', 'The search was cancelled.');
    const factors = this.factors();
    return {
      market: this.options.market,
      operator: this.operator,
      factor: best.factor,
      profit: best.profit,
      curve: factors.flatMap((factor) => this.points.get(factor) ?? []),
      fareLevel: best.factor * level,
      unmetFrom: factors.find((factor) => factor > best.factor && !this.points.get(factor)),
      wasStopped: this.signal?.aborted ?? false,
    };
  }

  /** The operator's mean fare as a multiple of today's. It refuses fares that have no best level. */
  private fareLevel(): number {
    const { trips, scenario } = this;
    const own = scenario.operators[this.operator];
    const today = scenario.priceResponse?.today ?? own;
    const takings = [own, today].map((tariff) =>
      sum(trips.map((trip) => trip.demand * fareUnder(tariff, trip))),
    );
    if (takings[0] === 0) {
      throw badInput(
        `${own.name} charges nothing for any trip that is wanted, so no factor changes its profit.`,
      );
    }
    if (trips.some((trip) => fareUnder(today, trip) === 0 && fareUnder(own, trip) > 0)) {
      throw badInput(
        "Some trips are free under today's tariff, so their demand answers no price and dearer is always better. " +
          'Give the price response the tariff under which the demand was observed.',
      );
    }
    return takings[0] / takings[1];
  }

  /** For one trip, the best fare is its cost plus today's fare over the elasticity. */
  private guess(level: number): number {
    const { scenario, trips } = this;
    const { fare, runningCost } = compileEconomics(scenario, scenario.operators[this.operator]);
    const costShare = sum(trips.map(runningCost)) / sum(trips.map(fare));
    return costShare + 1 / (level * (scenario.priceResponse?.elasticity ?? 1));
  }

  private factors(): number[] {
    return [...this.points.keys()].sort((first, second) => first - second);
  }

  /** Of levels that earn the same, the one tried first, which is the present one. */
  private best(): PricePoint | undefined {
    const solved = [...this.points.values()].filter((point) => point !== null);
    return solved.toSorted((first, second) => second.profit - first.profit)[0];
  }

  private nextFactor(): number | undefined {
    if (this.signal?.aborted || this.points.size >= MOST_SOLVES) return undefined;
    const factors = this.factors();
    const best = this.best();
    const at = best ? factors.indexOf(best.factor) : 0;
    if (best?.served === 0) {
      // Where nothing is served, only fares high enough to pay for a car could change that.
      return factors.length < 2 * FIRST_LEVELS.length
        ? tidyFactor(Math.max(...factors) * OUTWARD_STEP)
        : undefined;
    }
    if (!best || at === 0) return tidyFactor(factors[0] / OUTWARD_STEP);
    if (at === factors.length - 1) return tidyFactor(best.factor * OUTWARD_STEP);
    const coarseness = (neighbour: number): number =>
      Math.abs(Math.log(neighbour / best.factor)) /
      RESOLUTION[this.points.get(neighbour) ? 'atPeak' : 'atDuty'];
    const [below, above] = [factors[at - 1], factors[at + 1]];
    const further = coarseness(below) > coarseness(above) ? below : above;
    return coarseness(further) > 1 ? tidyFactor(Math.sqrt(further * best.factor)) : undefined;
  }

  private async solveAt(factor: number, isRough: boolean): Promise<void> {
    if (this.signal?.aborted) return;
    const plan = await this.planAt(factor, isRough);
    if (this.signal?.aborted) return;
    const earlier = this.points.get(factor);
    if (!plan) return void this.points.set(factor, earlier ?? null);
    const point = { factor, profit: expectedProfit(plan), served: this.servedBy(plan, factor) };
    if (earlier && earlier.profit > point.profit) return;
    this.points.set(factor, point);
    this.progress(point);
  }

  private async planAt(factor: number, isRough: boolean): Promise<Plan | undefined> {
    const { scenario, operator, options } = this;
    const { targetGap, timeLimitSeconds } = options;
    const rough = {
      targetGap: Math.max(targetGap, ROUGH_GAP),
      timeLimitSeconds: timeLimitSeconds && ROUGH_TIME_SHARE * timeLimitSeconds,
    };
    try {
      const request = isRough ? { ...options, ...rough } : options;
      const priced = withPriceFactor(scenario, operator, factor);
      return (await solvePlansOnly(priced, request, undefined, this.signal)).plans[operator];
    } catch (error) {
      const hasDuty = scenario.operators
        .slice(0, operatorCount(options.market, scenario))
        .some((one) => one.minServedShare);
      if (!hasDuty || !(error instanceof PlannerError) || error.code === 'check-failed')
        throw error;
      if (error.code === 'bad-input') this.refusal = error;
      return undefined;
    }
  }

  private servedBy(plan: Plan, factor: number): number {
    if (!plan.forecast) return mean((plan.days ?? [plan]).map((day) => sum(day.served)));
    const priced = withPriceFactor(this.scenario, this.operator, factor);
    const everyones = priced.operators
      .slice(0, operatorCount(this.options.market, priced))
      .map((one) => compileEconomics(priced, one));
    const travellers = this.trips.map(
      (trip) => trip.demand * Math.max(...everyones.map(({ willing }) => willing(trip))),
    );
    return plan.forecast.servedShare * sum(travellers);
  }
}

/**
 * The factor on all of one operator's charges that earns it the most, of those tried. Each is a
 * checked plan. A cancel returns the best so far.
 */
export async function findBestPrice(
  scenario: Scenario,
  request: PriceRequest = {},
  progress: (point: PricePoint) => void = () => {},
  signal?: StopSignal,
): Promise<BestPrice> {
  return new PriceSearch(scenario, request, progress, signal).run();
}
