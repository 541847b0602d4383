import type { Offer, Player } from './player.ts';
import { DUST } from './timetable.ts';

/** What travellers see of an operator. */
export interface Presence {
  spaces: Int32Array;
  /** Cars by cell. */
  stock: Float64Array;
}

/** How far below its share a cap is first set in expected flows, so that the next walk fits. */
const FIRST_SLACK = 0.02;

/** The most that an operator can win of a trip: with every car and every free space. */
export function greatestShare({ scenario, kinds, isWhole }: Player, offer: Offer): number {
  let greatest = 0;
  for (const { share, choiceWeights: weights } of kinds) {
    const edge = weights.cost * offer.fareLead + weights.cars + weights.spaces;
    greatest += share / (1 + Math.exp(-edge));
  }
  const mayBeAlone = scenario.choiceSet === 'present';
  const trips = mayBeAlone ? offer.demand : offer.demand * greatest;
  return isWhole ? Math.floor(trips + DUST) : trips;
}

/** How much of its share a lowered cap keeps. Each further round cuts deeper, down to nothing. */
export function keptInRound({ isWhole }: Player, round: number): number {
  return isWhole ? 1 : Math.max(0, 1 - FIRST_SLACK * 2 ** round);
}
