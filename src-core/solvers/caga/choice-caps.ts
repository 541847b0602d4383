import { isOffered } from '../../model/choice.ts';
import type { Genes } from './chromosome.ts';
import type { DayWalk } from './day-walk.ts';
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

export function countable(isWhole: boolean, trips: number): number {
  return isWhole ? Math.floor(trips + DUST) : trips;
}

/** How far one count is ahead of another, from −1 to 1. Two zeros are a tie. */
function lead(own: number, rival: number): number {
  const both = own + rival;
  return both > 1 ? (own - rival) / both : own - rival;
}

/** Equations 8 and 9, which are the model's rule for two operators, over the kinds of traveller. */
function shareByLeads({ kinds }: Player, fare: number, cars: number, free: number): number {
  let total = 0;
  for (const { share, choiceWeights: weights } of kinds) {
    const edge = weights.cost * fare + weights.cars * cars + weights.spaces * free;
    total += share / (1 + Math.exp(-edge));
  }
  return total;
}

/** The most that an operator can win of a trip: with every car and every free space. */
export function greatestShare(player: Player, offer: Offer): number {
  const mayBeAlone = player.scenario.choiceSet === 'present';
  const share = mayBeAlone ? 1 : shareByLeads(player, offer.fareLead, 1, 1);
  return countable(player.isWhole, offer.demand * share);
}

/** Holds a walk's trips to their choice shares (equation 10), by lowering its caps. */
export class ChoiceCaps {
  private readonly walk: DayWalk;
  private readonly rival: Presence;
  constructor(walk: DayWalk, rival: Presence) {
    this.walk = walk;
    this.rival = rival;
  }

  /**
   * Lowers the caps where the last walk served more than its share, and returns the margins at
   * stake: zero if it kept to every share. Each further `round` cuts deeper, down to nothing.
   * It leaves off once the margins at stake reach `worthFinishing`.
   */
  tighten({ spaces }: Genes, round: number, worthFinishing = Infinity): number {
    const { player, table, caps, served } = this.walk;
    const { stepStart, from, viewCell, margin } = table;
    const { steps, stationCount } = player.network;
    const kept = player.isWhole ? 1 : Math.max(0, 1 - FIRST_SLACK * 2 ** round);
    let atStake = 0;
    for (let step = 0; step < steps && atStake < worthFinishing; step++) {
      for (let trip = stepStart[step]; trip < stepStart[step + 1]; trip++) {
        if (served[trip] === 0) continue;
        const share = this.choosing(trip, spaces, step * stationCount + from[trip], viewCell[trip]);
        const excess = served[trip] - share;
        if (excess > DUST) atStake += excess * margin[trip];
        if (excess > DUST || round === 0) caps[trip] = Math.min(caps[trip], share * kept);
      }
    }
    return atStake;
  }

  /** The travellers of a trip who choose this operator. */
  private choosing(trip: number, spaces: Int32Array, originCell: number, viewCell: number): number {
    const { player, table, stock } = this.walk;
    const { rival } = this;
    const to = table.to[trip];
    if (player.scenario.choiceSet === 'present') {
      const ends = { from: table.from[trip], to };
      if (!isOffered(player.scenario, spaces, ends)) return 0;
      if (!isOffered(player.scenario, rival.spaces, ends))
        return countable(player.isWhole, table.demand[trip]);
    }
    const share = shareByLeads(
      player,
      table.fareLead[trip],
      lead(stock[originCell], rival.stock[originCell]),
      lead(spaces[to] - stock[viewCell], rival.spaces[to] - rival.stock[viewCell]),
    );
    return countable(player.isWhole, table.demand[trip] * share);
  }
}
