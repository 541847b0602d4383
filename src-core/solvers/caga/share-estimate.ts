import { isOffered } from '../../model/choice.ts';
import { countable, type Presence } from './choice-caps.ts';
import type { Genes } from './chromosome.ts';
import type { DayWalk } from './day-walk.ts';

/** The estimate rounds a lead, which runs from −1 to 1, to one part in this many. */
const LEAD_PARTS = 128;

/** `lead` as an index of `oddsByLead`. It avoids `Math.max`, which is slow on real numbers. */
function leadIndex(own: number, rival: number): number {
  const both = own + rival;
  const difference = LEAD_PARTS * (own - rival);
  return ((both > 1 ? difference / both : difference) + LEAD_PARTS + 0.5) | 0;
}

function oddsByLead(weight: number): Float64Array {
  return Float64Array.from({ length: 2 * LEAD_PARTS + 1 }, (_, index) =>
    Math.exp(-weight * (index / LEAD_PARTS - 1)),
  );
}

/** One kind's odds against the operator are a product of three, which spares the estimate `Math.exp`. */
interface KindOdds {
  /** By trip. */
  travellers: Float64Array;
  byFare: Float64Array;
  byCarsLead: Float64Array;
  bySpacesLead: Float64Array;
}

/**
 * Choice shares for a chromosome's first walk. A true share depends on the free spaces at the end
 * of the trip, which later decisions change; this one goes by those that are free at departure.
 */
export class ShareEstimate {
  private readonly kinds: KindOdds[];
  /** By station: 0 where the rival is not on offer, and else 1. */
  private readonly rivalOffered: Float64Array;
  private readonly walk: DayWalk;
  private readonly rival: Presence;
  private readonly originOdds: Float64Array;
  private readonly destinationOdds: Float64Array;

  constructor(walk: DayWalk, rival: Presence) {
    const { scenario, network, kinds } = walk.player;
    this.walk = walk;
    this.rival = rival;
    this.kinds = kinds.map(({ share, choiceWeights }) => ({
      travellers: walk.table.demand.map((trips) => share * trips),
      byFare: walk.table.fareLead.map((lead) => Math.exp(-choiceWeights.cost * lead)),
      byCarsLead: oddsByLead(choiceWeights.cars),
      bySpacesLead: oddsByLead(choiceWeights.spaces),
    }));
    this.rivalOffered = Float64Array.from(rival.spaces, (_, at) =>
      Number(isOffered(scenario, rival.spaces, { from: at, to: at })),
    );
    this.originOdds = new Float64Array(network.stationCount);
    this.destinationOdds = new Float64Array(network.stationCount);
  }

  /** Sets the walk's caps for a step whose stock is known. */
  readonly setCaps = (step: number, { spaces }: Genes): void => {
    const { originOdds, destinationOdds, kinds } = this;
    const { player, table, caps } = this.walk;
    const { stepStart, from, to } = table;
    const end = stepStart[step + 1];
    for (let kind = 0; kind < kinds.length; kind++) {
      const { travellers, byFare } = kinds[kind];
      const roundsDown = player.isWhole && kind === kinds.length - 1;
      this.noteOdds(kinds[kind], step, spaces);
      for (let trip = stepStart[step]; trip < end; trip++) {
        const oddsAgainst = byFare[trip] * originOdds[from[trip]] * destinationOdds[to[trip]];
        const choosing = travellers[trip] / (1 + oddsAgainst);
        caps[trip] = countable(roundsDown, kind === 0 ? choosing : caps[trip] + choosing);
      }
    }
  };

  private noteOdds({ byCarsLead, bySpacesLead }: KindOdds, step: number, spaces: Int32Array): void {
    const { originOdds, destinationOdds, rivalOffered } = this;
    const { spaces: rivalSpaces, stock: rivalStock } = this.rival;
    const { stock } = this.walk;
    for (let at = 0, cell = step * spaces.length; at < spaces.length; at++, cell++) {
      const freeLead = leadIndex(spaces[at] - stock[cell], rivalSpaces[at] - rivalStock[cell]);
      originOdds[at] = rivalOffered[at] * byCarsLead[leadIndex(stock[cell], rivalStock[cell])];
      destinationOdds[at] = rivalOffered[at] * bySpacesLead[freeLead];
    }
  }
}
