import { scenarioEconomics, willingTrips } from '../../../model/economics.ts';
import { buildNetwork, buildTrips } from '../../../model/network.ts';
import type { Allocation } from '../../../model/result.ts';
import type { Scenario } from '../../../model/scenario.ts';
import { limitsWithZoneFloor } from '../../../model/zones.ts';
import { roundings } from '../allocation/rounding.ts';
import type { AllocationProblem } from '../problem.ts';
import { Slots } from '../slots.ts';
import { Travellers, type Pair } from './travellers.ts';

/** What stays the same throughout a solve of the choice market. */
export interface ChoiceMarket {
  scenario: Scenario;
  slots: Slots;
  travellers: Travellers;
  /** Each operator's problem, as if every traveller chose it. */
  problems: Pair<AllocationProblem>;
}

export function buildMarket(scenario: Scenario): ChoiceMarket {
  const network = buildNetwork(scenario);
  const slots = new Slots(network);
  const trips = buildTrips(network, scenario.demand);
  const economics = scenarioEconomics(scenario);
  const problemOf = (index: number): AllocationProblem => ({
    slots,
    economics: economics[index],
    limits: limitsWithZoneFloor(scenario, 'choice', index),
    days: [willingTrips(economics[index], trips)],
  });
  const travellers = new Travellers(scenario, slots, trips);
  return { scenario, slots, travellers, problems: [problemOf(0), problemOf(1)] };
}

/** The follower's problem on the spaces that the leader leaves. */
export function followerProblem(market: ChoiceMarket, leaderSpaces: number[]): AllocationProblem {
  const limits = limitsWithZoneFloor(market.scenario, 'choice', 1, leaderSpaces);
  return { ...market.problems[1], limits };
}

/** About twice the leader's presence: a start for finding replies that only pay at scale. */
export function overwhelming(problem: AllocationProblem, leader: Allocation): Allocation {
  const spaces = leader.spaces.map((count) => 2 * count + 2);
  return roundings(problem, { spaces, cars: leader.cars.map((count) => 2 * count + 1) })[0];
}

/** Above a weight of 1, presence can pay at scale where it does not in small amounts. */
export function hasReturnsToScale({ travellers: { weights } }: ChoiceMarket): boolean {
  return Math.max(weights.cars, weights.spaces) > 1;
}
