import { relocationCost } from '../../../model/economics.ts';
import { drivingSteps } from '../../../model/network.ts';
import { mean, sum, TOLERANCE } from '../../../model/numbers.ts';
import type { Operation, Relocation } from '../../../model/result.ts';
import { typicalMoney, type AllocationProblem, type Duty } from '../problem.ts';

/** The first change of the bonus, as a share of a typical sum, and how the changes then grow. */
const FIRST_STRIDE = 0.02;
const STRIDE_GROWTH = 5;
const MOST_CROSSINGS = 60;

/** The best days on one allocation. */
export interface Days {
  operations: Operation[];
  /** By day, before the cost of spaces. */
  earnings: number[];
  /** By station: the cars that the days open with, and the most that are ever parked. */
  cars: number[];
  peaks: number[];
}

/** The best days when each trip earns a bonus; undefined if it was stopped first. */
type RunDays = (bonus: number) => Days | undefined;

export function servedIn({ operations }: Pick<Days, 'operations'>): number {
  return sum(operations.map((operation) => sum(operation.served)));
}

export function meetsDuty(duty: Duty, served: number): boolean {
  return served >= duty.trips - TOLERANCE / 2;
}

/** A bonus above the cost of any cycle of the network, at which serving more always pays. */
export function decisiveBonus({ slots, economics, days }: AllocationProblem): number {
  const { network } = slots;
  const slowest = network.kmPerStep.indexOf(Math.min(...network.kmPerStep));
  let dearest = economics.carCost;
  for (const [from, distances] of network.km.entries()) {
    const km = Math.max(...distances);
    const steps = drivingSteps(network, from, distances.indexOf(km), slowest);
    dearest = Math.max(dearest, relocationCost(economics, km, steps));
  }
  for (const trip of days.flat()) dearest = Math.max(dearest, Math.abs(economics.margin(trip)));
  return 1 + 2 * slots.count * dearest;
}

function mixOperations(first: Operation, second: Operation, weight: number): Operation {
  const moves = new Map<string, Relocation>();
  for (const [{ relocations }, share] of [
    [first, 1 - weight],
    [second, weight],
  ] as const) {
    for (const move of relocations) {
      const key = JSON.stringify([move.step, move.from, move.to]);
      moves.set(key, { ...move, count: (moves.get(key)?.count ?? 0) + share * move.count });
    }
  }
  return {
    served: first.served.map((trips, row) => trips + weight * (second.served[row] - trips)),
    relocations: [...moves.values()].sort((one, other) => one.step - other.step),
  };
}

/** In expected flows, a mean of two ways to run the same cars meets the duty exactly. */
function mixDays(short: Days, enough: Days, duty: Duty): Days {
  const weight = (duty.trips - servedIn(short)) / (servedIn(enough) - servedIn(short));
  if (weight >= 1) return enough;
  return {
    operations: short.operations.map((own, day) =>
      mixOperations(own, enough.operations[day], weight),
    ),
    earnings: short.earnings.map((own, day) => own + weight * (enough.earnings[day] - own)),
    cars: enough.cars,
    peaks: enough.peaks.map((peak, station) => Math.max(peak, short.peaks[station])),
  };
}

/** Keeps a duty to serve on a given allocation, by the least bonus on trips that meets it. */
export class DutyKeeper {
  /** The last one that was needed, where the next search begins. */
  bonus = 0;
  readonly duty: Duty;
  readonly decisiveBonus: number;
  private readonly money: number;

  constructor(problem: AllocationProblem, duty: Duty) {
    this.duty = duty;
    this.decisiveBonus = decisiveBonus(problem);
    this.money = typicalMoney(problem);
  }

  /** Undefined if the allocation cannot serve enough, or if it was stopped before it knew. */
  meet(run: RunDays): Days | undefined {
    let { short, enough } = this.bracket(run);
    // Earnings are concave in the trips served, so the chord between the two gives the next bonus.
    for (let crossing = 0; short && enough && crossing < MOST_CROSSINGS; crossing++) {
      const loss = sum(short.earnings) - sum(enough.earnings);
      const bonus = Math.max(0, loss / (servedIn(enough) - servedIn(short)));
      const between = run(bonus);
      if (!between) break;
      this.bonus = bonus;
      const worth = (days: Days): number =>
        mean(days.earnings) + (bonus * servedIn(days)) / days.earnings.length;
      if (worth(between) <= worth(enough) + TOLERANCE * this.money) break;
      if (meetsDuty(this.duty, servedIn(between))) enough = between;
      else short = between;
    }
    return short && enough && !this.duty.isWhole ? mixDays(short, enough, this.duty) : enough;
  }

  /** Days on either side of the duty. There are no short ones where it needs no bonus. */
  private bracket(run: RunDays): { short?: Days; enough?: Days } {
    const found: { short?: Days; enough?: Days } = {};
    let { bonus } = this;
    for (let stride = FIRST_STRIDE * this.money; ; stride *= STRIDE_GROWTH) {
      const days = run(bonus);
      if (!days) return found;
      const isEnough = meetsDuty(this.duty, servedIn(days));
      found[isEnough ? 'enough' : 'short'] = days;
      if (isEnough) this.bonus = bonus;
      const isAtEnd = isEnough ? bonus === 0 : bonus >= this.decisiveBonus;
      if (isAtEnd || (found.short && found.enough)) return found;
      bonus = isEnough ? Math.max(0, bonus - stride) : Math.min(bonus + stride, this.decisiveBonus);
    }
  }
}

/** The same limits with another aim: a profit of 1 for each trip served, and nothing else. */
export function mostServedProblem(problem: AllocationProblem): AllocationProblem {
  const { economics } = problem;
  const free = economics.spaceCost.map(() => 0);
  const costs = {
    carCost: 0,
    spaceCost: free,
    openCost: free,
    relocationPerStep: 0,
    relocationPerKm: 0,
  };
  return {
    ...problem,
    duty: undefined,
    budgeted: economics,
    economics: { ...economics, ...costs, margin: () => 1 },
  };
}
