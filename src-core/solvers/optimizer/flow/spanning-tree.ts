import type { ArcList } from '../arc-list.ts';

const NONE = -1;

/** The network simplex's basis: a tree of arcs, along which every reduced gain is zero. */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  readonly parentArc: Int32Array;
  readonly depth: Int32Array;
  /** What one more car at each node would earn, up to a constant. */
  readonly value: Float64Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly stack: Int32Array;
  private readonly arcs: ArcList;

  /** Starts as a star around an extra root, on arcs that never carry flow: none leaves the root. */
  constructor(arcs: ArcList, nodeCount: number) {
    const links = (): Int32Array => new Int32Array(nodeCount + 1).fill(NONE);
    this.arcs = arcs;
    this.root = nodeCount;
    this.parent = links();
    this.parentArc = links();
    this.firstChild = links();
    this.nextSibling = links();
    this.previousSibling = links();
    this.stack = links();
    this.depth = new Int32Array(nodeCount + 1);
    this.value = new Float64Array(nodeCount + 1);
    for (let node = 0; node < nodeCount; node++) {
      const arc = arcs.add({ from: node, to: this.root, gain: 0, capacity: Infinity });
      this.attach(node, this.root, arc);
    }
  }

  /** Starts afresh from these arcs, taking each that closes no cycle with those before it. */
  span(candidates: Iterable<number>): void {
    const { root } = this;
    const { from, to } = this.arcs;
    const group = new Int32Array(root).map((_, node) => node);
    const groupOf = (start: number): number => {
      let node = start;
      while (group[node] !== node) node = group[node] = group[group[node]];
      return node;
    };
    const incident = Array.from(group, (): number[] => []);
    for (const arc of candidates) {
      const [first, second] = [groupOf(from[arc]), groupOf(to[arc])];
      if (first === second) continue;
      group[first] = second;
      incident[from[arc]].push(arc);
      incident[to[arc]].push(arc);
    }

    this.firstChild.fill(NONE);
    const reached = [...group.keys()].filter((node) => group[node] === node);
    // A node's own arc to the root has the node's number.
    for (const node of reached) this.attach(node, root, node);
    for (const node of reached) {
      for (const arc of incident[node]) {
        if (arc === this.parentArc[node]) continue;
        const child = from[arc] === node ? to[arc] : from[arc];
        this.attach(child, node, arc);
        reached.push(child);
      }
    }
  }

  /** Every node but the root, each before its parent. */
  leavesFirst(): Int32Array {
    const { firstChild, nextSibling, root } = this;
    const order = new Int32Array(root + 1).fill(root);
    for (let [read, written] = [root, root]; read >= written; read--) {
      for (let child = firstChild[order[read]]; child !== NONE; child = nextSibling[child]) {
        order[--written] = child;
      }
    }
    return order.subarray(0, root);
  }

  commonAncestor(first: number, second: number): number {
    const { depth, parent } = this;
    while (first !== second) {
      if (depth[first] > depth[second]) first = parent[first];
      else second = parent[second];
    }
    return first;
  }

  /** Cuts the arc above `cut`, and hangs that subtree by its node `inner` from `outer`. */
  exchange(cut: number, inner: number, outer: number, enteringArc: number): void {
    let node = inner;
    let newParent = outer;
    let arc = enteringArc;
    while (newParent !== cut) {
      const oldParent = this.parent[node];
      const oldArc = this.parentArc[node];
      this.detach(node);
      this.attach(node, newParent, arc);
      newParent = node;
      node = oldParent;
      arc = oldArc;
    }
    this.refreshSubtree(inner);
  }

  /** Needed after the gain of an arc in the tree has changed. */
  refresh(): void {
    for (let node = this.firstChild[this.root]; node !== NONE; node = this.nextSibling[node]) {
      this.refreshSubtree(node);
    }
  }

  private refreshSubtree(top: number): void {
    const { parent, parentArc, depth, value, firstChild, nextSibling, stack } = this;
    const { from, gain } = this.arcs;
    let size = 0;
    stack[size++] = top;
    while (size > 0) {
      const node = stack[--size];
      const arc = parentArc[node];
      const above = parent[node];
      depth[node] = depth[above] + 1;
      value[node] = from[arc] === node ? value[above] + gain[arc] : value[above] - gain[arc];
      for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) {
        stack[size++] = child;
      }
    }
  }

  private attach(node: number, parent: number, arc: number): void {
    const sibling = this.firstChild[parent];
    this.parent[node] = parent;
    this.parentArc[node] = arc;
    this.firstChild[parent] = node;
    this.previousSibling[node] = NONE;
    this.nextSibling[node] = sibling;
    if (sibling !== NONE) this.previousSibling[sibling] = node;
  }

  private detach(node: number): void {
    const previous = this.previousSibling[node];
    const next = this.nextSibling[node];
    if (previous === NONE) this.firstChild[this.parent[node]] = next;
    else this.nextSibling[previous] = next;
    if (next !== NONE) this.previousSibling[next] = previous;
  }
}
