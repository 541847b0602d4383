import type { Network, Trip } from './network.ts';
import type { Scenario, TravellerKind } from './scenario.ts';

/** What a traveller sees of one operator on one trip. */
export interface Offer {
  fare: number;
  /** Parked at the origin. */
  cars: number;
  /** Spaces at the destination. */
  free: number;
  isOffered: boolean;
}

/** The scenario's kinds of traveller; without any, one kind with its `choiceWeights`. */
export function travellerKinds({
  travellers,
  choiceWeights,
}: Pick<Scenario, 'travellers' | 'choiceWeights'>): TravellerKind[] {
  return travellers ?? [{ name: 'Travellers', share: 1, choiceWeights }];
}

/** Whether the travellers of a trip consider an operator that holds these spaces. */
export function isOffered(
  { choiceSet }: Pick<Scenario, 'choiceSet'>,
  spaces: ArrayLike<number>,
  { from, to }: Pick<Trip, 'from' | 'to'>,
): boolean {
  return choiceSet !== 'present' || (spaces[from] > 0 && spaces[to] > 0);
}

/**
 * Each operator's share of a trip's travellers: the logit rule of equations 8 and 9 for any number
 * of operators, as a weighted mean over the kinds. All are 0 where none is offered.
 */
export function choiceShares(kinds: TravellerKind[], offers: Offer[]): number[] {
  let [fares, cars, free, everyone] = [0, 0, 0, 0];
  for (const offer of offers) {
    fares += offer.fare;
    cars += offer.cars;
    free += offer.free;
  }
  for (const kind of kinds) everyone += kind.share;

  const shares = offers.map(() => 0);
  const odds = offers.map(() => 0);
  for (const { share, choiceWeights: weights } of kinds) {
    const perFare = -weights.cost / (fares || 1);
    const perCar = weights.cars / Math.max(cars, 1);
    const perFreeSpace = weights.spaces / Math.max(free, 1);
    let allOdds = 0;
    for (let operator = 0; operator < offers.length; operator++) {
      const offer = offers[operator];
      const utility = perFare * offer.fare + perCar * offer.cars + perFreeSpace * offer.free;
      allOdds += odds[operator] = offer.isOffered ? Math.exp(utility) : 0;
    }
    for (let operator = 0; allOdds > 0 && operator < offers.length; operator++) {
      shares[operator] += (share / everyone) * (odds[operator] / allOdds);
    }
  }
  return shares;
}

/** The step at which a traveller counts the free spaces at the destination. */
export function arrivalViewStep(network: Network, trip: Trip): number {
  return Math.min(trip.arrival, network.steps - 1);
}
