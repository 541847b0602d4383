import { arrivalViewStep, fareEdge, lead, leaderShare } from '../../../model/choice.ts';
import { scenarioEconomics, type Economics } from '../../../model/economics.ts';
import type { Trip } from '../../../model/network.ts';
import type { ChoiceWeights, Scenario } from '../../../model/scenario.ts';
import type { Slots } from '../slots.ts';

/** What travellers see of one operator: its cars and its free spaces, by slot. */
export interface Presence {
  cars: Float64Array;
  free: Float64Array;
}

export type Pair<T> = [leader: T, follower: T];

export function emptyPresence(slots: Slots): Presence {
  return { cars: new Float64Array(slots.count), free: new Float64Array(slots.count) };
}

export function presenceOf(slots: Slots, stock: Float64Array, spaces: ArrayLike<number>): Presence {
  const cars = stock.map((count) => Math.max(0, count));
  const free = cars.map((count, slot) => Math.max(0, spaces[slots.stationOf(slot)] - count));
  return { cars, free };
}

/** The demand rows as arrays, for working out every row's choice many times over. */
export class Travellers {
  readonly weights: ChoiceWeights;
  /** By row, those who will pay each operator's fare. */
  readonly willing: Pair<Float64Array>;
  /** By row: the slots where its travellers count cars, and free spaces. */
  readonly origin: Int32Array;
  readonly destination: Int32Array;
  private readonly fareEdges: Float64Array;

  constructor(scenario: Scenario, slots: Slots, trips: Trip[]) {
    this.weights = scenario.choiceWeights;
    this.origin = Int32Array.from(trips, (trip) => slots.at(trip.from, trip.step));
    this.destination = Int32Array.from(trips, (trip) =>
      slots.at(trip.to, arrivalViewStep(slots.network, trip)),
    );
    const [leader, follower] = scenarioEconomics(scenario);
    const payers = ({ willing }: Economics): Float64Array =>
      Float64Array.from(trips, (trip) => trip.demand * willing(trip));
    this.willing = [payers(leader), payers(follower)];
    this.fareEdges = Float64Array.from(trips, (trip) =>
      fareEdge(this.weights, leader.fare(trip), follower.fare(trip)),
    );
  }

  /** By row, the travellers who choose each operator. */
  choose([leader, follower]: Pair<Presence>): Pair<Float64Array> {
    const { willing, origin, destination, fareEdges, weights } = this;
    const forLeader = new Float64Array(origin.length);
    const forFollower = new Float64Array(origin.length);
    for (let row = 0; row < origin.length; row++) {
      const cars = lead(leader.cars[origin[row]], follower.cars[origin[row]]);
      const free = lead(leader.free[destination[row]], follower.free[destination[row]]);
      const share = leaderShare(weights, fareEdges[row], cars, free);
      forLeader[row] = willing[0][row] * share;
      forFollower[row] = willing[1][row] - willing[1][row] * share;
    }
    return [forLeader, forFollower];
  }
}
