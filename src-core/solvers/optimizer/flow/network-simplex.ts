import { ArcList } from '../arc-list.ts';
import { SpanningTree } from './spanning-tree.ts';

const FLOW_GRID = 2 ** 36;
const RELATIVE_GAIN_NOISE = 1e-9;
const PIVOTS_BETWEEN_STOP_CHECKS = 512;
const FIRST_PENALTY = 0.25;
const PENALTY_GROWTH = 4;
const RANKS = 2 ** 20;
const NONE = -1;

/** Bounds must lie on this binary grid: flows then add up exactly, and no error builds up. */
export function onFlowGrid(amount: number): number {
  return Math.round(amount * FLOW_GRID) / FLOW_GRID;
}

interface ArcTerms {
  lower: number;
  upper: number;
  gain: number;
}

/**
 * The circulation of greatest gain, by the primal network simplex. Arcs may be added, and bounds
 * and gains changed, between calls of `optimize`, which goes on from the last flow and tree.
 */
export class NetworkSimplex {
  readonly arcs = new ArcList();
  /** Reduced gains below this are rounding noise. */
  gainNoise = 0;
  private readonly tree: SpanningTree;
  /** The true terms of arcs whose flow lies outside their bounds. */
  private readonly straying = new Map<number, ArcTerms>();
  private cursor = 0;

  constructor(nodeCount: number) {
    this.tree = new SpanningTree(this.arcs, nodeCount);
  }

  /** What one more car at each node would earn, up to a constant. */
  get nodeValue(): Float64Array {
    return this.tree.value;
  }

  /**
   * Takes the present flows, and these values of the nodes, as nearly the best. The tree gets the
   * arcs with the most room both ways, and then those whose reduced gain is nearest to zero.
   */
  startNear(values: Float64Array): void {
    const { from, to, gain, lower, upper, flow, count } = this.arcs;
    const first = this.tree.root;
    const scale = this.arcs.largestGain() || 1;
    // A rank and its arc share one number, which sorts far faster than pairs do.
    const ranked = new Float64Array(count - first).map((_, index) => {
      const arc = first + index;
      const room = Math.min(flow[arc] - lower[arc], upper[arc] - flow[arc]);
      const reduced = Math.abs(gain[arc] + values[to[arc]] - values[from[arc]]) / scale;
      const misfit = room > 0 ? 1 / (1 + room) : 1 + Math.min(reduced, 1);
      return Math.floor(RANKS * (lower[arc] === upper[arc] ? 3 : misfit)) * count + arc;
    });
    this.tree.span(ranked.sort().map((rank) => rank % count));
    this.balanceOnTree();
  }

  /** Lets the tree's arcs carry whatever the others leave out of balance, within bounds or not. */
  balanceOnTree(): void {
    const { from, to, flow, count } = this.arcs;
    const { parent, parentArc } = this.tree;
    const surplus = new Float64Array(parent.length);
    for (let arc = 0; arc < count; arc++) {
      surplus[from[arc]] -= flow[arc];
      surplus[to[arc]] += flow[arc];
    }
    for (const node of this.tree.leavesFirst()) {
      const arc = parentArc[node];
      flow[arc] += from[arc] === node ? surplus[node] : -surplus[node];
      surplus[parent[node]] += surplus[node];
    }
  }

  /** Whether the flow is within its bounds, which only a stop can prevent. */
  optimize(shouldStop: () => boolean): boolean {
    const largestGain = this.arcs.largestGain() || 1;
    this.gainNoise = largestGain * RELATIVE_GAIN_NOISE;
    // No cycle gains as much as this. A far smaller penalty mostly does, and upsets the tree less.
    const certainPenalty = 2 * largestGain * this.tree.root;
    let penalty = largestGain * FIRST_PENALTY;
    for (;;) {
      this.penalizeStrayFlows(penalty);
      this.tree.refresh();
      const pivots = this.pivotToOptimum(shouldStop);
      const isSettled = this.straying.size === 0;
      for (const arc of [...this.straying.keys()]) this.restoreTerms(arc);
      if (isSettled || pivots === undefined) return isSettled;
      if (pivots === 0 && penalty === certainPenalty) throw new Error('No flow fits these bounds');
      penalty = Math.min(PENALTY_GROWTH * penalty, certainPenalty);
    }
  }

  /** Confines each flow outside its bounds to the way back, and pays it to take that way. */
  private penalizeStrayFlows(penalty: number): void {
    const { lower, upper, gain, flow, count } = this.arcs;
    for (let arc = 0; arc < count; arc++) {
      const isOver = flow[arc] > upper[arc];
      if (!isOver && flow[arc] >= lower[arc]) continue;
      const terms = { lower: lower[arc], upper: upper[arc], gain: gain[arc] };
      this.straying.set(arc, terms);
      lower[arc] = isOver ? terms.upper : flow[arc];
      upper[arc] = isOver ? flow[arc] : terms.lower;
      gain[arc] += isOver ? -penalty : penalty;
    }
  }

  private restoreTerms(arc: number): void {
    const terms = this.straying.get(arc) as ArcTerms;
    this.straying.delete(arc);
    this.arcs.lower[arc] = terms.lower;
    this.arcs.upper[arc] = terms.upper;
    this.arcs.gain[arc] = terms.gain;
  }

  private pivotToOptimum(shouldStop: () => boolean): number | undefined {
    for (let pivots = 0; ; pivots++) {
      if ((pivots + 1) % PIVOTS_BETWEEN_STOP_CHECKS === 0 && shouldStop()) return undefined;
      const entering = this.findEnteringArc();
      if (entering === NONE) return pivots;
      const leaving = this.pivot(entering);
      const terms = this.straying.size > 0 ? this.straying.get(leaving) : undefined;
      const flow = this.arcs.flow[leaving];
      if (terms && flow >= terms.lower && flow <= terms.upper) this.restoreTerms(leaving);
    }
  }

  /** The most promising arc of the next block that has any. */
  private findEnteringArc(): number {
    const { from, to, gain, lower, upper, flow, count } = this.arcs;
    const { value } = this.tree;
    const blockSize = Math.ceil(Math.sqrt(count) / 2);
    let best = NONE;
    let bestGain = this.gainNoise;
    let arc = this.cursor;
    let leftInBlock = blockSize;
    for (let seen = 0; seen < count; seen++) {
      const reduced = gain[arc] + value[to[arc]] - value[from[arc]];
      if (Math.abs(reduced) > bestGain) {
        const room = reduced > 0 ? upper[arc] - flow[arc] : flow[arc] - lower[arc];
        if (room > 0) {
          best = arc;
          bestGain = Math.abs(reduced);
        }
      }
      if (++arc === count) arc = 0;
      if (--leftInBlock > 0) continue;
      if (best !== NONE) break;
      leftInBlock = blockSize;
    }
    this.cursor = arc;
    return best;
  }

  /** Pushes flow around the entering arc's cycle, and returns the arc that blocks it. */
  private pivot(entering: number): number {
    const { from, to, gain, lower, upper, flow } = this.arcs;
    const { parent, parentArc, value } = this.tree;
    const isForward = gain[entering] + value[to[entering]] - value[from[entering]] > 0;
    const tail = isForward ? from[entering] : to[entering];
    const head = isForward ? to[entering] : from[entering];
    const apex = this.tree.commonAncestor(tail, head);

    // Of equal blockers the last one round from the apex leaves, which is what prevents cycling.
    let amount = isForward ? upper[entering] - flow[entering] : flow[entering] - lower[entering];
    let cut = NONE;
    let isOnTailSide = false;
    for (let node = tail; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = to[arc] === node ? upper[arc] - flow[arc] : flow[arc] - lower[arc];
      if (room < amount) {
        amount = room;
        cut = node;
        isOnTailSide = true;
      }
    }
    for (let node = head; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = from[arc] === node ? upper[arc] - flow[arc] : flow[arc] - lower[arc];
      if (room <= amount) {
        amount = room;
        cut = node;
        isOnTailSide = false;
      }
    }

    if (amount > 0) {
      flow[entering] += isForward ? amount : -amount;
      this.pushTowards(head, apex, amount);
      this.pushTowards(tail, apex, -amount);
    }
    if (cut === NONE) return entering;
    const leaving = parentArc[cut];
    if (isOnTailSide) this.tree.exchange(cut, tail, head, entering);
    else this.tree.exchange(cut, head, tail, entering);
    return leaving;
  }

  private pushTowards(start: number, ancestor: number, amount: number): void {
    const { from, flow } = this.arcs;
    const { parent, parentArc } = this.tree;
    for (let node = start; node !== ancestor; node = parent[node]) {
      const arc = parentArc[node];
      flow[arc] += from[arc] === node ? amount : -amount;
    }
  }
}
