import { spacesCost } from '../../../model/economics.ts';
import { mean, sum, TOLERANCE } from '../../../model/numbers.ts';
import type { Allocation } from '../../../model/result.ts';
import { DayFlow } from '../flow/day-flow.ts';
import { hasWholeDemand, type AllocationProblem, type Route } from '../problem.ts';
import type { Candidate, Incumbent } from './incumbent.ts';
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
  private readonly shouldStop: () => boolean;

  constructor(problem: AllocationProblem, incumbent: Incumbent, shouldStop: () => boolean) {
    const { slots, economics, limits, days } = problem;
    const isUnlimited = limits.maxFleet === Infinity && limits.dailyBudget === Infinity;
    this.problem = problem;
    this.incumbent = incumbent;
    this.shouldStop = shouldStop;
    this.choosesCars = days.length === 1 && isUnlimited && hasWholeDemand(problem);
    this.flows = days.map((trips) => new DayFlow(slots, economics, trips));
  }

  addRoutes(day: number, routes: Route[]): void {
    for (const route of routes) this.flows[day].addRoute(route);
  }

  estimate(allocation: Allocation): number {
    this.setAllocation(allocation);
    if (!this.flows.every((flow) => flow.optimizeOnKnownRoutes(this.shouldStop))) return -Infinity;
    return this.profitWith(allocation.spaces);
  }

  appraise(allocation: Allocation): Standing | undefined {
    this.setAllocation(allocation);
    if (!this.flows.every((flow) => flow.optimize(this.shouldStop))) return undefined;
    const candidate = this.candidate();
    this.incumbent.offer(candidate);
    const slopes = candidate.spaces.map((_, station) => this.slopesAt(station));
    return {
      spaces: allocation.spaces,
      cars: candidate.cars,
      profit: this.profitWith(allocation.spaces),
      perSpace: slopes.map((slope) => slope.perSpace),
      perCar: slopes.map((slope) => slope.perCar),
    };
  }

  private setAllocation({ spaces, cars }: Allocation): void {
    const { minCars, maxCars } = this.problem.limits;
    const [fewest, most] = this.choosesCars ? [minCars, maxCars] : [cars, cars];
    for (const flow of this.flows) {
      spaces.forEach((count, at) => flow.setStation(at, count, fewest[at], most[at]));
    }
  }

  private profitWith(spaces: number[]): number {
    const spaceCost = spacesCost(this.problem.economics, spaces);
    return mean(this.flows.map((flow) => flow.earnings())) - spaceCost;
  }

  /** The current flows as a plan, without the spaces that no car uses. */
  private candidate(): Candidate {
    const { minSpaces } = this.problem.limits;
    const stocks = minSpaces.map((_, station) => this.flows.map((flow) => flow.stockAt(station)));
    const spaces = stocks.map((days, station) => {
      const peak = Math.max(...days.map((stock) => Math.max(...stock)));
      return Math.max(minSpaces[station], Math.ceil(peak - TOLERANCE / 10));
    });
    return {
      spaces,
      cars: stocks.map(([firstDay]) => firstDay[0]),
      operations: this.flows.map((flow) => flow.operation()),
      earnings: this.flows.map((flow) => flow.earnings()),
      profit: this.profitWith(spaces),
    };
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
