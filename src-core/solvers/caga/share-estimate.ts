import { countable, type Presence } from './choice-caps.ts';
import type { Genes } from './chromosome.ts';
import type { DayWalk } from './day-walk.ts';
import type { Timetable } from './timetable.ts';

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

function distinctByStep({ stepStart }: Timetable, stations: Int32Array): Int32Array[] {
  return Array.from(stepStart.subarray(1), (end, step) =>
    Int32Array.from(new Set(stations.subarray(stepStart[step], end))),
  );
}

/**
 * Choice shares for a chromosome's first walk. A true share depends on the free spaces at the end
 * of the trip, which later decisions change; this one goes by those that are free at departure.
 */
export class ShareEstimate {
  private readonly walk: DayWalk;
  private readonly rival: Presence;
  /** The odds against this operator are a product of three, which spares the estimate `Math.exp`. */
  private readonly fareOdds: Float64Array;
  private readonly originOdds: Float64Array;
  private readonly destinationOdds: Float64Array;
  private readonly oddsByCarsLead: Float64Array;
  private readonly oddsBySpacesLead: Float64Array;
  private readonly origins: Int32Array[];
  private readonly destinations: Int32Array[];

  constructor(walk: DayWalk, rival: Presence) {
    const { scenario, network } = walk.player;
    this.walk = walk;
    this.rival = rival;
    this.fareOdds = walk.table.fareEdge.map((edge) => Math.exp(-edge));
    this.oddsByCarsLead = oddsByLead(scenario.choiceWeights.cars);
    this.oddsBySpacesLead = oddsByLead(scenario.choiceWeights.spaces);
    this.origins = distinctByStep(walk.table, walk.table.from);
    this.destinations = distinctByStep(walk.table, walk.table.to);
    this.originOdds = new Float64Array(network.stationCount);
    this.destinationOdds = new Float64Array(network.stationCount);
  }

  /** Sets the walk's caps for a step whose stock is known. */
  readonly setCaps = (step: number, { spaces }: Genes): void => {
    const { fareOdds, originOdds, destinationOdds, oddsByCarsLead, oddsBySpacesLead } = this;
    const { spaces: rivalSpaces, stock: rivalStock } = this.rival;
    const { player, table, caps, stock } = this.walk;
    const { stepStart, from, to, demand } = table;
    const firstCell = step * spaces.length;
    const origins = this.origins[step];
    for (let index = 0; index < origins.length; index++) {
      const cell = firstCell + origins[index];
      originOdds[origins[index]] = oddsByCarsLead[leadIndex(stock[cell], rivalStock[cell])];
    }
    const destinations = this.destinations[step];
    for (let index = 0; index < destinations.length; index++) {
      const station = destinations[index];
      const free = spaces[station] - stock[firstCell + station];
      const rivalFree = rivalSpaces[station] - rivalStock[firstCell + station];
      destinationOdds[station] = oddsBySpacesLead[leadIndex(free, rivalFree)];
    }
    const end = stepStart[step + 1];
    const { isWhole } = player;
    for (let trip = stepStart[step]; trip < end; trip++) {
      const oddsAgainst = fareOdds[trip] * originOdds[from[trip]] * destinationOdds[to[trip]];
      caps[trip] = countable(isWhole, demand[trip] / (1 + oddsAgainst));
    }
  };
}
