import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetworkSimplex } from '../../../src-core/solvers/optimizer/flow/network-simplex.ts';

const NODES = 6;
const never = () => false;

const node = fc.nat(NODES - 1);
const arc = fc.record({
  from: node,
  to: node,
  gain: fc.integer({ min: -9, max: 9 }),
  capacity: fc.nat(5),
});

/** A circulation is the best exactly when it is feasible and the node values certify it. */
function expectOptimal({ arcs, nodeValue }) {
  const balance = new Array(NODES + 1).fill(0);
  for (let index = 0; index < arcs.count; index++) {
    const [flow, from, to] = [arcs.flow[index], arcs.from[index], arcs.to[index]];
    const reducedGain = arcs.gain[index] + nodeValue[to] - nodeValue[from];
    expect(flow).toBeGreaterThanOrEqual(arcs.lower[index]);
    expect(flow).toBeLessThanOrEqual(arcs.upper[index]);
    if (reducedGain > 0) expect(flow).toBe(arcs.upper[index]);
    if (reducedGain < 0) expect(flow).toBe(arcs.lower[index]);
    balance[from] -= flow;
    balance[to] += flow;
  }
  expect(balance.filter((cars) => cars !== 0)).toEqual([]);
}

describe('NetworkSimplex', () => {
  it('finds the best circulation, and again after capacities change', async () => {
    const staysOptimal = (arcs, capacities) => {
      const simplex = new NetworkSimplex(NODES);
      const indices = arcs.map((terms) => simplex.arcs.add(terms));
      simplex.optimize(never);
      expectOptimal(simplex);
      capacities.forEach(
        (capacity, at) => (simplex.arcs.upper[indices[at % indices.length]] = capacity),
      );
      simplex.optimize(never);
      expectOptimal(simplex);
    };
    const arcs = fc.array(arc, { minLength: 8, maxLength: 25 });
    await fc.assert(fc.property(arcs, fc.array(fc.nat(5)), staysOptimal), {
      seed: 3,
      numRuns: 150,
    });
  });

  it('refuses bounds that no flow fits', () => {
    const simplex = new NetworkSimplex(2);
    const onlyArc = simplex.arcs.add({ from: 0, to: 1, gain: 1, capacity: 3 });
    simplex.arcs.lower[onlyArc] = 1;
    expect(() => simplex.optimize(never)).toThrow('No flow fits');
  });
});
