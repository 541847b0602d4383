import { mean, sum, TOLERANCE } from '../../../model/numbers.ts';
import type { Allocation, Operation } from '../../../model/result.ts';
import { DayFlow } from '../flow/day-flow.ts';
import { hasWholeDemand, type AllocationProblem, type Route } from '../problem.ts';

/** An allocation with its best operation on each day, and the mean profit. */
export interface Candidate extends Allocation {
  operations: Operation[];
  /** By day, before the cost of spaces. */
  earnings: number[];
  profit: number;
}

/** What one more space or car would earn at a station, at the most; one fewer loses at least this. */
export interface Marginals {
  spaces: number[];
  cars: number[];
}

/** Prices allocations exactly. Each one starts from the flows of the one before. */
export class Evaluator {
  /** Whether the flows settle the cars too, which they can when that leaves them whole. */
  readonly choosesCars: boolean;
  private readonly problem: AllocationProblem;
  private readonly flows: DayFlow[];
  private readonly shouldStop: () => boolean;
  private spaces: number[] = [];

  constructor(problem: AllocationProblem, shouldStop: () => boolean) {
    const { slots, operator, limits, days } = problem;
    const isUnlimited = limits.maxFleet === Infinity && limits.dailyBudget === Infinity;
    this.problem = problem;
    this.shouldStop = shouldStop;
    this.choosesCars = days.length === 1 && isUnlimited && hasWholeDemand(problem);
    this.flows = days.map((trips) => new DayFlow(slots, operator, trips));
  }

  addRoutes(day: number, routes: Route[]): void {
    for (const route of routes) this.flows[day].addRoute(route);
  }

  /** The mean profit, or -Infinity if it was stopped before it had feasible flows. */
  evaluate({ spaces, cars }: Allocation, routes: 'all' | 'known' = 'all'): number {
    const { limits, operator } = this.problem;
    const fewestCars = this.choosesCars ? limits.minCars : cars;
    const mostCars = this.choosesCars ? limits.maxCars : cars;
    this.spaces = spaces;
    for (const flow of this.flows) {
      spaces.forEach((count, at) => flow.setStation(at, count, fewestCars[at], mostCars[at]));
      const isFeasible =
        routes === 'all'
          ? flow.optimize(this.shouldStop)
          : flow.optimizeOnKnownRoutes(this.shouldStop);
      if (!isFeasible) return -Infinity;
    }
    return mean(this.flows.map((flow) => flow.earnings())) - operator.spacePerDay * sum(spaces);
  }

  /** The allocation last evaluated, without the spaces that no car used. */
  candidate(): Candidate {
    const { limits, operator } = this.problem;
    const spaces = limits.minSpaces.map((fewest, station) => {
      const peaks = this.flows.map((flow) => Math.max(...flow.stockAt(station)));
      return Math.max(fewest, Math.ceil(Math.max(...peaks) - TOLERANCE / 10));
    });
    const earnings = this.flows.map((flow) => flow.earnings());
    return {
      spaces,
      cars: this.spaces.map((_, station) => Math.round(this.flows[0].stockAt(station)[0])),
      operations: this.flows.map((flow) => flow.operation()),
      earnings,
      profit: mean(earnings) - operator.spacePerDay * sum(spaces),
    };
  }

  /** Profit is concave in the allocation, so these bound every move from the last evaluation. */
  marginals(): Marginals {
    const { spacePerDay } = this.problem.operator;
    const byStation = this.spaces.map((_, station) => {
      const days = this.flows.map((flow) => flow.stockValuesAt(station));
      const limited = days.map((values) => values.slice(this.choosesCars ? 0 : 1));
      const perSpace = limited.map((values) => sum(values.filter((value) => value > 0)));
      return { space: mean(perSpace) - spacePerDay, car: mean(days.map((values) => values[0])) };
    });
    return { spaces: byStation.map(({ space }) => space), cars: byStation.map(({ car }) => car) };
  }
}
