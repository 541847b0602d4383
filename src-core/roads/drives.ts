import type { Join } from './joins.ts';
import { CM_PER_KM, type RoadNetwork, type Segments } from './network.ts';

const UNREACHED = 2 ** 30 - 1;
/** Buckets are 2 to this power centimetres wide, about the spacing of a street's nodes. */
const BUCKET_BITS = 11;
/** A station this near a corner can use every street there, whichever way its own runs. */
const CORNER_CM = 1500;

/** A vertex, and the way between it and a station. */
interface Gate {
  vertex: number;
  cm: number;
}

function gatesOf({ segment, along }: Join, segments: Segments): { exits: Gate[]; entries: Gate[] } {
  const behind = { vertex: segments.start[segment], cm: Math.round(along * segments.cm[segment]) };
  const ahead = { vertex: segments.end[segment], cm: segments.cm[segment] - behind.cm };
  const isOpenBothWays = (gate: Gate): boolean =>
    segments.isTwoWay[segment] === 1 || gate.cm <= CORNER_CM;
  return {
    exits: isOpenBothWays(behind) ? [ahead, behind] : [ahead],
    entries: isOpenBothWays(ahead) ? [behind, ahead] : [behind],
  };
}

/** The drive between two stations on one segment, where it needs neither of its ends. */
function directCm(from: Join, to: Join, { cm, isTwoWay }: Segments): number {
  if (from.segment !== to.segment) return Infinity;
  const ahead = (to.along - from.along) * cm[from.segment];
  return ahead >= 0 || isTwoWay[from.segment] ? Math.abs(ahead) : Infinity;
}

/**
 * Dijkstra's search, with a ring of buckets by distance in place of a heap, which makes it several
 * times faster. A vertex is scanned again if its distance falls within its bucket, so it is exact.
 */
class Search {
  /** In centimetres. After a search, those of its targets are final. */
  readonly distances: Int32Array;
  readonly #network: RoadNetwork;
  readonly #ring: number[][];
  readonly #filled: Int32Array;

  constructor(network: RoadNetwork) {
    const longestArc = network.arcCm.reduce((longest, cm) => Math.max(longest, cm), 0);
    const ringSize = 2 ** Math.ceil(Math.log2((longestArc >> BUCKET_BITS) + 2));
    this.distances = new Int32Array(network.nodeOf.length);
    this.#network = network;
    this.#ring = Array.from({ length: ringSize }, () => []);
    this.#filled = new Int32Array(ringSize);
  }

  run(exits: Gate[], targets: number[]): void {
    const { distances } = this;
    distances.fill(UNREACHED);
    this.#filled.fill(0);
    for (const { vertex, cm } of exits) if (cm < distances[vertex]) this.#reach(vertex, cm);
    let bucket = 0;
    for (const target of targets) {
      while (bucket <= distances[target] >> BUCKET_BITS) this.#scan(bucket++);
    }
  }

  #reach(vertex: number, cm: number): void {
    const slot = (cm >> BUCKET_BITS) & (this.#filled.length - 1);
    this.distances[vertex] = cm;
    this.#ring[slot][this.#filled[slot]++] = vertex;
  }

  #scan(bucket: number): void {
    const { firstArc, arcEnd, arcCm } = this.#network;
    const [distances, filled] = [this.distances, this.#filled];
    const slot = bucket & (filled.length - 1);
    const waiting = this.#ring[slot];
    for (let entry = 0; entry < filled[slot]; entry++) {
      const vertex = waiting[entry];
      const cm = distances[vertex];
      if (cm >> BUCKET_BITS !== bucket) continue;
      for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
        const next = arcEnd[arc];
        const further = cm + arcCm[arc];
        if (further < distances[next]) this.#reach(next, further);
      }
    }
    filled[slot] = 0;
  }
}

/** The shortest drives in kilometres between stations on one connected part, from door to door. */
export function shortestDrives(
  joins: Join[],
  network: RoadNetwork,
  progress: (done: number) => void,
): number[][] {
  const { segments } = network;
  const gates = joins.map((join) => gatesOf(join, segments));
  const targets = gates.flatMap(({ entries }) => entries.map(({ vertex }) => vertex));
  const search = new Search(network);
  const { distances } = search;
  return joins.map((from, origin) => {
    progress(origin / joins.length);
    search.run(gates[origin].exits, targets);
    return joins.map((to, destination) => {
      const drives = gates[destination].entries.map(({ vertex, cm }) => distances[vertex] + cm);
      const onRoads = Math.min(directCm(from, to, segments), ...drives) / CM_PER_KM;
      return from === to ? 0 : from.km + onRoads + to.km;
    });
  });
}
