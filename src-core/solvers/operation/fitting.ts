import { allocationCost } from '../../model/economics.ts';
import { clamp, mean, sum } from '../../model/numbers.ts';
import { trainingDays } from '../../model/options.ts';
import { meetsTotalLimits, spacesOfRivals, type AllocationLimits } from '../../model/pins.ts';
import { DEFAULT_RANDOM_DAYS } from '../../model/replay/replay.ts';
import type { Allocation } from '../../model/result.ts';
import { totalTrips, type ObservedDay } from '../../model/scenario.ts';
import { simulationRequestSchema } from '../../model/simulation.ts';
import { cheapestFirst, fillZones, limitsWithZoneFloor } from '../../model/zones.ts';
import { runCheckedDay, takingsOf } from './checked-day.ts';
import { PracticeDays } from './practice-days.ts';
import { Rehearsal, type Setup, type Takings } from './rehearsal.ts';
import { Search } from './search.ts';
import type { Town } from './town.ts';
import { trainedOn } from './trained.ts';
import { drawnDays, travellersOf } from './travellers.ts';

/** An operator's reply to the others, as they stand by then. */
export interface Turn {
  operator: number;
  sweeps: number;
  /** Where it starts from instead, if it has no cars: nothing grows from an empty plan. */
  entry?: Allocation;
}

export interface FitOrder {
  start: Setup[];
  turns: Turn[];
  /** Stations where the leader holds every space that it may. */
  held: number[];
  /** Observed days that the fit must not see. */
  heldOut: string[];
  seed: number;
  /** Whether an operator that would lose money stays out. */
  mayStayOut: boolean;
  /** In shared memory, by operator: each sweep writes its profit here, for a report of progress. */
  gauge?: Float64Array;
}

export interface Fit {
  setups: Setup[];
  /** By operator: the mean profit on practice days. */
  profits: number[];
}

const DEFAULT_SEED = simulationRequestSchema.parse({}).seed;
/** Far past the days that a search uses, so that a fit is judged on others. */
const FIRST_JUDGING_DAY = 5000;
/** A duty is sought by tripling the bonus on a trip, then by halving the range. */
const DUTY_ROUNDS = 10;

export function limitsOf(
  town: Town,
  operator: number,
  allocations: Allocation[],
): AllocationLimits {
  const taken = spacesOfRivals(town.scenario, operator, allocations);
  return limitsWithZoneFloor(town.scenario, town.market, operator, taken);
}

export function leastOf({ minSpaces, minCars }: AllocationLimits): Allocation {
  return { spaces: minSpaces, cars: minCars };
}

/** The wanted allocation as far as the limits allow: cut down evenly until it meets the totals. */
export function fitted(
  town: Town,
  operator: number,
  limits: AllocationLimits,
  wanted: Allocation,
): Allocation {
  const { economics } = town.operators[operator];
  for (let kept = 1; kept > 0.01; kept *= 0.95) {
    const cut = (counts: number[]): number[] => {
      // What rounding takes from one station is carried to the next, so that the total shrinks evenly.
      let carried = 0.5;
      return counts.map((count) => {
        const whole = Math.floor(kept * count + carried);
        carried += kept * count - whole;
        return whole;
      });
    };
    const within = cut(wanted.spaces).map((count, at) =>
      clamp(count, limits.minSpaces[at], limits.maxSpaces[at]),
    );
    const spaces = fillZones(limits, within, cheapestFirst(economics));
    if (!spaces) continue;
    const cars = cut(wanted.cars).map((count, at) =>
      clamp(count, limits.minCars[at], Math.min(limits.maxCars[at], spaces[at])),
    );
    if (meetsTotalLimits(limits, economics, { spaces, cars })) return { spaces, cars };
  }
  return leastOf(limits);
}

/** What each operator takes on these days, with the very dispatchers that a simulation would give it. */
export function judge(
  town: Town,
  setups: Setup[],
  heldOut: string[],
  days: ObservedDay[],
  seed: number,
): Takings[][] {
  const { dispatchers } = trainedOn(town, trainingDays(town.scenario, heldOut), setups);
  const records = days.map((day) => {
    const record = runCheckedDay(town, setups, dispatchers, travellersOf(town, day, seed));
    return setups.map((_, operator) => takingsOf(record, operator));
  });
  return setups.map((_, operator) => records.map((day) => day[operator]));
}

class Fitting {
  private readonly town: Town;
  private readonly order: FitOrder;
  private readonly rehearsal: Rehearsal;
  private readonly shouldStop: () => boolean;

  constructor(town: Town, order: FitOrder, shouldStop: () => boolean) {
    this.town = town;
    this.order = order;
    this.shouldStop = shouldStop;
    const practice = new PracticeDays(town, trainingDays(town.scenario, order.heldOut), order.seed);
    this.rehearsal = new Rehearsal(town, practice, order.start).train();
  }

  run(): Fit {
    for (const turn of this.order.turns) if (!this.shouldStop()) this.reply(turn);
    const setups = this.rehearsal.setups();
    return { setups, profits: setups.map((_, operator) => this.profitOf(operator)) };
  }

  private profitOf(operator: number): number {
    return mean(this.rehearsal.sample(operator, FIRST_JUDGING_DAY).map((day) => day.profit));
  }

  private reply({ operator, sweeps, entry }: Turn): void {
    const { town, rehearsal, order } = this;
    const limits = limitsOf(town, operator, rehearsal.allocations);
    const least = leastOf(limits);
    if (operator === 0) {
      limits.minSpaces = limits.minSpaces.map((count, at) =>
        order.held.includes(at) ? rehearsal.allocations[0].spaces[at] : count,
      );
    }
    if (entry && sum(rehearsal.allocations[operator].cars) <= sum(least.cars)) {
      rehearsal.allocate(operator, fitted(town, operator, limits, entry));
      rehearsal.learn(operator);
    }
    const search = new Search(rehearsal, operator, limits, this.shouldStop);
    for (let sweep = 1; sweep <= sweeps; sweep++) {
      search.sweep();
      if (order.gauge) order.gauge[operator] = search.standing;
      if (sweep === Math.ceil(sweeps / 2) && sweeps > 2) search.tuneCaution();
    }

    const duty = town.scenario.operators[operator].minServedShare;
    if (duty) return this.meetDuty(operator, search, duty);
    const idleProfit = -allocationCost(town.operators[operator].economics, least);
    if (order.mayStayOut && this.profitOf(operator) <= idleProfit)
      rehearsal.allocate(operator, least);
  }

  /** Finds about the least bonus on a served trip at which the best plan serves enough. */
  private meetDuty(operator: number, search: Search, duty: number): void {
    const { town, rehearsal, order } = this;
    const dispatcher = rehearsal.dispatchers[operator];
    const { economics } = town.operators[operator];
    const firstBonus =
      economics.carCost + mean(economics.spaceCost) + town.moveCost(operator, 1, 0) || 1;
    let tooLow = 0;
    let enough: Required<Setup> | undefined;
    for (let round = 0; round < DUTY_ROUNDS; round++) {
      const { tripBonus } = dispatcher.rule;
      if (servedShare(town, rehearsal.setups(), order.heldOut, operator) < duty) tooLow = tripBonus;
      else enough = { ...rehearsal.allocations[operator], dispatchRule: dispatcher.rule };
      if (enough?.dispatchRule.tripBonus === 0 || this.shouldStop()) break;
      const next = enough
        ? (tooLow + enough.dispatchRule.tripBonus) / 2
        : Math.max(3 * tooLow, firstBonus);
      dispatcher.rule = { ...dispatcher.rule, tripBonus: next };
      search.sweep();
    }
    if (!enough) return;
    dispatcher.rule = enough.dispatchRule;
    rehearsal.allocate(operator, { spaces: enough.spaces, cars: enough.cars });
  }
}

/** The share of the scenario's trips that an operator serves, on the days that `simulate` runs. */
export function servedShare(
  town: Town,
  setups: Setup[],
  heldOut: string[],
  operator: number,
): number {
  const observed = trainingDays(town.scenario, heldOut);
  const days = observed.length > 0 ? observed : drawnDays(town, DEFAULT_SEED, DEFAULT_RANDOM_DAYS);
  const trips = sum(days.map((day) => totalTrips(day.demand)));
  const served = sum(
    judge(town, setups, heldOut, days, DEFAULT_SEED)[operator].map((day) => day.served),
  );
  return trips > 0 ? served / trips : 1;
}

/** The operators reply in turn. If it is stopped, the plans so far. */
export function fit(town: Town, order: FitOrder, shouldStop: () => boolean): Fit {
  return new Fitting(town, order, shouldStop).run();
}
