import type { Network, Trip } from './network.ts';
import type { ChoiceWeights } from './scenario.ts';

/** How far one count is ahead of another, from −1 to 1. Two zeros are a tie. */
export function lead(own: number, rival: number): number {
  return (own - rival) / Math.max(own + rival, 1);
}

/** The part of the leader's edge on a trip that comes from the two fares. */
export function fareEdge(weights: ChoiceWeights, leaderFare: number, followerFare: number): number {
  const bothFares = leaderFare + followerFare;
  if (bothFares === 0) return 0;
  return (-weights.cost * (leaderFare - followerFare)) / bothFares;
}

/** The step at which a traveller counts the free spaces at the destination. */
export function arrivalViewStep(network: Network, trip: Trip): number {
  return Math.min(trip.arrival, network.steps - 1);
}

/** The leader's share of a trip's demand (equations 8 and 9); the follower has the rest. */
export function leaderShare(
  weights: ChoiceWeights,
  edgeFromFares: number,
  carsLead: number,
  freeSpacesLead: number,
): number {
  const edge = edgeFromFares + weights.cars * carsLead + weights.spaces * freeSpacesLead;
  return 1 / (1 + Math.exp(-edge));
}
