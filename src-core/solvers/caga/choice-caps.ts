import { lead, leaderShare } from '../../model/choice.ts';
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

/** The estimate rounds a lead, which runs from −1 to 1, to one part in this many. */
const LEAD_PARTS = 128;

function nearestLead(exact: number): number {
  return ((exact + 1) * LEAD_PARTS + 0.5) | 0;
}

function oddsByLead(weight: number): Float64Array {
  return Float64Array.from({ length: 2 * LEAD_PARTS + 1 }, (_, index) =>
    Math.exp(-weight * (index / LEAD_PARTS - 1)),
  );
}

function countable(player: Player, trips: number): number {
  return player.isWhole ? Math.floor(trips + DUST) : trips;
}

/** The most that an operator can win of a trip: with every car and every free space. */
export function greatestShare(player: Player, offer: Offer): number {
  const share = leaderShare(player.scenario.choiceWeights, offer.fareEdge, 1, 1);
  return countable(player, offer.demand * share);
}

/**
 * Holds a walk's trips to their choice shares (equation 10). A share depends on the free spaces at
 * the end of the trip, which later decisions change: so a first walk goes by the spaces that are
 * free at departure, and the caps are then lowered until a walk keeps to its true shares.
 * The logit rule is symmetric, so `leaderShare` with an operator's own leads serves for both.
 */
export class ChoiceCaps {
  private readonly walk: DayWalk;
  private readonly rival: Presence;
  /** The odds against this operator are a product of three, which spares the estimate `Math.exp`. */
  private readonly fareOdds: Float64Array;
  private readonly originOdds: Float64Array;
  private readonly destinationOdds: Float64Array;
  private readonly oddsByCarsLead: Float64Array;
  private readonly oddsBySpacesLead: Float64Array;

  constructor(walk: DayWalk, rival: Presence) {
    const { scenario, network } = walk.player;
    this.walk = walk;
    this.rival = rival;
    this.fareOdds = walk.table.fareEdge.map((edge) => Math.exp(-edge));
    this.oddsByCarsLead = oddsByLead(scenario.choiceWeights.cars);
    this.oddsBySpacesLead = oddsByLead(scenario.choiceWeights.spaces);
    this.originOdds = new Float64Array(network.stationCount);
    this.destinationOdds = new Float64Array(network.stationCount);
  }

  /** Sets one step's caps during the first walk. */
  readonly estimate = (step: number, { spaces }: Genes): void => {
    const { rival, fareOdds, originOdds, destinationOdds } = this;
    const { player, table, caps, stock } = this.walk;
    const { stepStart, from, to, demand } = table;
    const end = stepStart[step + 1];
    if (stepStart[step] === end) return;
    for (let station = 0, cell = step * spaces.length; station < spaces.length; station++, cell++) {
      const freeLead = lead(
        spaces[station] - stock[cell],
        rival.spaces[station] - rival.stock[cell],
      );
      originOdds[station] = this.oddsByCarsLead[nearestLead(lead(stock[cell], rival.stock[cell]))];
      destinationOdds[station] = this.oddsBySpacesLead[nearestLead(freeLead)];
    }
    for (let trip = stepStart[step]; trip < end; trip++) {
      const oddsAgainst = fareOdds[trip] * originOdds[from[trip]] * destinationOdds[to[trip]];
      caps[trip] = countable(player, demand[trip] / (1 + oddsAgainst));
    }
  };

  /**
   * Lowers the caps where the last walk served more than its share, and returns the margins at
   * stake: zero if it kept to every share. Each further `round` cuts deeper, down to nothing.
   */
  tighten({ spaces }: Genes, round: number): number {
    const { player, table, caps, served } = this.walk;
    const { stepStart, from, viewCell, margin } = table;
    const { steps, stationCount } = player.network;
    const kept = player.isWhole ? 1 : Math.max(0, 1 - FIRST_SLACK * 2 ** round);
    let atStake = 0;
    for (let step = 0; step < steps; step++) {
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
    const share = leaderShare(
      player.scenario.choiceWeights,
      table.fareEdge[trip],
      lead(stock[originCell], rival.stock[originCell]),
      lead(spaces[to] - stock[viewCell], rival.spaces[to] - rival.stock[viewCell]),
    );
    return countable(player, table.demand[trip] * share);
  }
}
