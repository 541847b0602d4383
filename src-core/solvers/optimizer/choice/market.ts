import {
  arrivalViewStep,
  choiceShares,
  isOffered,
  travellerKinds,
  type Offer,
} from '../../../model/choice.ts';
import { scenarioEconomics, willingTrips } from '../../../model/economics.ts';
import { buildNetwork, buildTrips, type Trip } from '../../../model/network.ts';
import { sum } from '../../../model/numbers.ts';
import { spacesOfRivals } from '../../../model/pins.ts';
import type { Allocation, Plan } from '../../../model/result.ts';
import type { Scenario, TravellerKind } from '../../../model/scenario.ts';
import { limitsWithZoneFloor } from '../../../model/zones.ts';
import { idleCandidate } from '../allocation/incumbent.ts';
import type { AllocationProblem } from '../problem.ts';
import { Slots } from '../slots.ts';
import type { ChoiceParameters } from './parameters.ts';

export const LEADER = 0;

/** What travellers see of an operator: its spaces by station, and its stock by slot. */
export interface Presence extends Allocation {
  stock: Float64Array;
}

/** A plan that meets every constraint against its rivals' presence. */
export interface FeasiblePlan extends Presence {
  plan: Plan;
}

/** What stays the same throughout a solve of the choice market. */
export class ChoiceMarket {
  readonly scenario: Scenario;
  readonly parameters: ChoiceParameters;
  readonly slots: Slots;
  readonly trips: Trip[];
  readonly kinds: TravellerKind[];
  /** Each operator's problem, as if every traveller chose it. */
  readonly problems: AllocationProblem[];
  /** By operator and row. */
  readonly fares: Float64Array[];
  readonly followers: number[];

  constructor(scenario: Scenario, parameters: ChoiceParameters) {
    const network = buildNetwork(scenario);
    this.scenario = scenario;
    this.parameters = parameters;
    this.slots = new Slots(network);
    this.trips = buildTrips(network, scenario.demand);
    this.kinds = travellerKinds(scenario);
    this.problems = scenarioEconomics(scenario).map((economics, operator) => ({
      slots: this.slots,
      economics,
      limits: limitsWithZoneFloor(scenario, 'choice', operator),
      days: [willingTrips(economics, this.trips)],
    }));
    this.fares = this.problems.map(
      ({ economics }) => new Float64Array(this.trips.map(economics.fare)),
    );
    this.followers = [...this.problems.keys()].slice(1);
  }

  /** Slots and rows: what the cost of one operator's epoch goes by. */
  get size(): number {
    return this.slots.count + this.trips.length;
  }

  /** In a market of a few cars, the fractional game is a poor guide to the whole one. */
  get isSmall(): boolean {
    return this.size <= this.parameters.smallMarket;
  }

  get costsToOpen(): boolean {
    return this.scenario.stations.some((station) => station.openPerDay);
  }

  /** Above a weight of 1, presence can pay at scale where it does not in small amounts. */
  get hasReturnsToScale(): boolean {
    return (['cars', 'spaces'] as const).some(
      (name) => sum(this.kinds.map((kind) => kind.share * kind.choiceWeights[name])) > 1 + 1e-9,
    );
  }

  /** An operator's problem on the spaces that the others leave. Those not listed hold their least. */
  problemBeside(operator: number, others: Pick<Allocation, 'spaces'>[]): AllocationProblem {
    const held = this.problems.map(({ limits }, at) => others[at] ?? { spaces: limits.minSpaces });
    const taken = spacesOfRivals(this.scenario, operator, held);
    const limits = limitsWithZoneFloor(this.scenario, 'choice', operator, taken);
    return { ...this.problems[operator], limits };
  }

  /** Only what is pinned, and nothing served. It is feasible against any rival. */
  stayingOut(operator: number): FeasiblePlan {
    const { slots } = this;
    const { spaces, cars, operations, profit } = idleCandidate(this.problems[operator]);
    const stock = new Float64Array(slots.count).map((_, slot) => cars[slots.stationOf(slot)]);
    return { spaces, cars, stock, plan: { spaces, cars, ...operations[0], profit } };
  }

  /** By operator and row, the travellers who choose it and will pay its fare. */
  travellersChoosing(presences: Presence[]): Float64Array[] {
    const { scenario, slots, trips, kinds, problems, fares } = this;
    const choosing = presences.map(() => new Float64Array(trips.length));
    const offers = presences.map((): Offer => ({ fare: 0, cars: 0, free: 0, isOffered: true }));
    for (let row = 0; row < trips.length; row++) {
      const trip = trips[row];
      const origin = slots.at(trip.from, trip.step);
      const destination = slots.at(trip.to, arrivalViewStep(slots.network, trip));
      for (let operator = 0; operator < offers.length; operator++) {
        const { stock, spaces } = presences[operator];
        const offer = offers[operator];
        offer.fare = fares[operator][row];
        offer.cars = stock[origin];
        offer.free = spaces[trip.to] - stock[destination];
        offer.isOffered = isOffered(scenario, spaces, trip);
      }
      const shares = choiceShares(kinds, offers);
      for (let operator = 0; operator < offers.length; operator++) {
        choosing[operator][row] = shares[operator] * problems[operator].days[0][row].demand;
      }
    }
    return choosing;
  }
}
