import { spacesCost } from '../../../model/economics.ts';
import { mean, sum, TOLERANCE } from '../../../model/numbers.ts';
import type { Allocation } from '../../../model/result.ts';
import { cheapestFirst, fillZones } from '../../../model/zones.ts';
import { DayFlow, type FlowGuess } from '../flow/day-flow.ts';
import { hasWholeFlows, type AllocationProblem } from '../problem.ts';
import { DutyKeeper, meetsDuty, servedIn, type Days } from './duty.ts';
import type { Incumbent } from './incumbent.ts';
import type { Appraiser, Standing } from './local-search.ts';

/**
 * Prices allocations exactly, each from the flows of the one before. Whatever it appraises is a
 * complete plan, and is offered to the incumbent.
 */
export class FlowAppraiser implements Appraiser {
  /** The flows can settle the cars where that leaves them whole and within every limit. */
  readonly choosesCars: boolean;
  readonly noise = TOLERANCE;
  readonly pairsPerStation = 8;
  private readonly problem: AllocationProblem;
  private readonly incumbent: Incumbent;
  private readonly flows: DayFlow[];
  private readonly guesses = new Map<DayFlow, FlowGuess>();
  private readonly keeper?: DutyKeeper;
  private readonly shouldStop: () => boolean;

  constructor(problem: AllocationProblem, incumbent: Incumbent, shouldStop: () => boolean) {
    const { slots, economics, limits, days } = problem;
    const isUnlimited = limits.maxFleet === Infinity && limits.dailyBudget === Infinity;
    this.problem = problem;
    this.incumbent = incumbent;
    this.shouldStop = shouldStop;
    this.choosesCars = days.length === 1 && isUnlimited && hasWholeFlows(problem);
    this.keeper = problem.duty && new DutyKeeper(problem, problem.duty);
    this.flows = days.map((trips) => new DayFlow(slots, economics, trips));
  }

  /** The next appraisal starts from this guess at a day. */
  expect(day: number, guess: FlowGuess): void {
    this.guesses.set(this.flows[day], guess);
  }

  /** Under a duty, each trip beyond it or short of it counts at the last bonus. */
  estimate(allocation: Allocation): number {
    const { flows, keeper } = this;
    this.setAllocation(allocation);
    if (keeper) for (const flow of flows) flow.rewardTrips(keeper.bonus);
    if (!flows.every((flow) => flow.optimizeOnKnownRoutes(this.shouldStop))) return -Infinity;
    const profit = this.profitWith(
      allocation.spaces,
      flows.map((flow) => flow.earnings()),
    );
    if (!keeper) return profit;
    const spare = sum(flows.map((flow) => sum(flow.served()))) - keeper.duty.trips;
    return profit + (keeper.bonus * spare) / flows.length;
  }

  appraise(allocation: Allocation): Standing | undefined {
    this.setAllocation(allocation);
    const days = this.keeper ? this.keeper.meet((bonus) => this.runDays(bonus)) : this.runDays();
    if (!days) return undefined;
    this.offer(allocation, days);
    const slopes = allocation.spaces.map((_, station) => this.slopesAt(station));
    return {
      spaces: allocation.spaces,
      cars: days.cars,
      profit: this.profitWith(allocation.spaces, days.earnings),
      perSpace: slopes.map((slope) => slope.perSpace),
      perCar: slopes.map((slope) => slope.perCar),
    };
  }

  /** Offers the plan that serves just these trips on each day, where they meet the duty. */
  appraiseServing(allocation: Allocation, served: number[][]): void {
    const { keeper, flows } = this;
    if (!keeper) return;
    this.setAllocation(allocation);
    flows.forEach((flow, day) => flow.limitTrips(served[day]));
    const days = this.runDays(keeper.decisiveBonus);
    if (days && meetsDuty(keeper.duty, servedIn(days))) this.offer(allocation, days);
    for (const flow of flows) flow.limitTrips();
  }

  /** Where the search for a duty's bonus should begin. */
  expectBonus(bonus: number): void {
    if (this.keeper) this.keeper.bonus = bonus;
  }

  private setAllocation({ spaces, cars }: Allocation): void {
    const { minCars, maxCars } = this.problem.limits;
    const [fewest, most] = this.choosesCars ? [minCars, maxCars] : [cars, cars];
    for (const flow of this.flows) {
      spaces.forEach((count, at) => flow.setStation(at, count, fewest[at], most[at]));
    }
    for (const [flow, guess] of this.guesses) flow.startFrom(guess, hasWholeFlows(this.problem));
    this.guesses.clear();
  }

  private profitWith(spaces: number[], earnings: number[]): number {
    return mean(earnings) - spacesCost(this.problem.economics, spaces);
  }

  private runDays(bonus?: number): Days | undefined {
    const { flows } = this;
    if (bonus !== undefined) for (const flow of flows) flow.rewardTrips(bonus);
    if (!flows.every((flow) => flow.optimize(this.shouldStop))) return undefined;
    const stocks = this.problem.limits.minSpaces.map((_, at) =>
      flows.map((flow) => flow.stockAt(at)),
    );
    return {
      operations: flows.map((flow) => flow.operation()),
      earnings: flows.map((flow) => flow.earnings()),
      cars: stocks.map(([firstDay]) => firstDay[0]),
      peaks: stocks.map((days) => Math.max(...days.map((stock) => Math.max(...stock)))),
    };
  }

  /** Offers these days as a plan, without the spaces that neither a car nor a zone rule needs. */
  private offer(allocation: Allocation, { peaks, ...days }: Days): void {
    const { limits, economics } = this.problem;
    const used = peaks.map((peak, at) =>
      Math.max(limits.minSpaces[at], Math.ceil(peak - TOLERANCE / 10)),
    );
    const withinHeld = { ...limits, maxSpaces: allocation.spaces };
    const spaces = [
      fillZones(limits, used, cheapestFirst(economics)),
      fillZones(withinHeld, used, cheapestFirst(economics)),
      allocation.spaces,
    ];
    for (const held of limits.zones.length > 0 ? spaces : [used]) {
      if (held)
        this.incumbent.offer({
          ...days,
          spaces: held,
          profit: this.profitWith(held, days.earnings),
        });
    }
  }

  private slopesAt(station: number): { perSpace: number; perCar: number } {
    const days = this.flows.map((flow) => flow.stockValuesAt(station));
    const limitedBySpaces = days.map((values) => values.slice(this.choosesCars ? 0 : 1));
    const gains = limitedBySpaces.map((values) => sum(values.filter((value) => value > 0)));
    return {
      perSpace: mean(gains) - this.problem.economics.spaceCost[station],
      perCar: mean(days.map((values) => values[0])),
    };
  }
}
