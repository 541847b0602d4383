/** The leader's search for the commitment that earns it the most once the followers have answered. */
import { zeros } from '../../../model/numbers.ts';
import { cheapestFirst, fillZones } from '../../../model/zones.ts';
import { fitsTotalLimits, type AllocationProblem } from '../problem.ts';
import type { Commitment } from './game.ts';
import { LEADER } from './market.ts';
import type { Stage } from './stage.ts';
import type { Outcome } from './tasks.ts';

/** A commitment's trial: its score, and the game where the followers have answered it. */
export type Trial = Outcome<number>;

/** Ranks stations by the margins that holding them shuts rivals out of, for what that costs. */
class Coverage {
  /** Those that the leader may choose to hold. */
  readonly stations: number[];
  private readonly problem: AllocationProblem;
  private readonly costs: number[];
  /** By station: the margins of the trips between it and each other one. */
  private readonly links: Map<number, number>[];

  /** `spaces` are what the leader would hold anyway. */
  constructor(problem: AllocationProblem, spaces: number[]) {
    const { limits, economics, days } = problem;
    this.problem = problem;
    this.costs = spaces.map(
      (held, at) => (economics.spaceCost[at] || 1) * Math.max(1, limits.maxSpaces[at] - held),
    );
    this.links = spaces.map(() => new Map());
    for (const trip of days[0]) {
      const margins = trip.demand * Math.max(0, economics.margin(trip));
      for (const [here, there] of [
        [trip.from, trip.to],
        [trip.to, trip.from],
      ]) {
        this.links[here].set(there, margins + (this.links[here].get(there) ?? 0));
      }
    }
    this.stations = [...spaces.keys()].filter(
      (at) => this.links[at].size > 0 && limits.maxSpaces[at] > limits.minSpaces[at],
    );
  }

  /** Each station is the best to hold beside those before it, as far as the leader can afford. */
  greedyOrder(): number[] {
    const open = zeros(this.costs.length);
    for (const station of this.stations) open[station] = this.marginsAt(station, new Set());
    const left = new Set(this.stations);
    const order: number[] = [];
    while (left.size > 0) {
      const worth = (station: number): number => open[station] / this.costs[station];
      const best = [...left].reduce((kept, station) =>
        worth(station) > worth(kept) ? station : kept,
      );
      left.delete(best);
      if (!this.canAfford([...order, best])) continue;
      order.push(best);
      for (const [other, margins] of this.links[best]) open[other] -= margins;
    }
    return order;
  }

  /** Up to `count` stations: the held ones that are least worth it, and the free ones that are most. */
  closestCalls(held: number[], count: number): number[] {
    const isHeld = new Set(held);
    const worth = new Map(
      this.stations.map((at) => [at, this.marginsAt(at, isHeld) / this.costs[at]]),
    );
    const rising = this.stations.toSorted((a, b) => (worth.get(a) ?? 0) - (worth.get(b) ?? 0));
    const free = rising.filter((station) => !isHeld.has(station)).reverse();
    const toFree = rising
      .filter((station) => isHeld.has(station))
      .slice(0, Math.max(count / 2, count - free.length));
    return [...toFree, ...free].slice(0, count);
  }

  canAfford(held: number[]): boolean {
    const { limits, economics } = this.problem;
    const spaces = [...limits.minSpaces];
    for (const station of held) spaces[station] = limits.maxSpaces[station];
    const filled = fillZones(limits, spaces, cheapestFirst(economics));
    return (
      filled !== undefined &&
      fitsTotalLimits(this.problem, { spaces: filled, cars: limits.minCars })
    );
  }

  /** The margins at a station that no other held one covers. */
  private marginsAt(station: number, held: Set<number>): number {
    let total = 0;
    for (const [other, margins] of this.links[station]) {
      if (other === station || !held.has(other)) total += margins;
    }
    return total;
  }
}

/** A station to hold or to free, or another level of aggression. */
type Change = { station: number } | { aggression: number };

function changed(commitment: Commitment, changes: Change[]): Commitment {
  const held = new Set(commitment.held);
  let { aggression } = commitment;
  for (const change of changes) {
    if ('aggression' in change) aggression = change.aggression;
    else if (!held.delete(change.station)) held.add(change.station);
  }
  return { ...commitment, held: [...held], aggression };
}

/** Tries commitments in batches from one position, so that the cores share them in any order. */
export class CommitmentSearch {
  private readonly stage: Stage;
  private readonly coverage: Coverage;
  private readonly leastGain: number;
  private readonly scores = new Map<Commitment, number>();
  private best: Trial;

  constructor(stage: Stage, start: Outcome, usualSpaces: number[]) {
    const { market, floor } = stage.solve;
    this.stage = stage;
    this.coverage = new Coverage(market.problems[LEADER], usualSpaces);
    this.leastGain = market.parameters.leastGain * floor;
    this.best = { ...start, value: start.profits[LEADER] };
  }

  /** Holds ever more stations, and refines the best of those commitments. */
  async explore(): Promise<Trial> {
    const order = this.coverage.greedyOrder();
    const { heldShares } = this.stage.solve.market.parameters;
    const counts = new Set(heldShares.map((share) => Math.round(share * order.length)));
    await this.tryAll([...counts].map((count) => ({ held: order.slice(0, count), aggression: 1 })));
    return this.refine();
  }

  /** Refines the stations of a commitment that deters, at its own aggression. */
  async deter(commitment: Commitment): Promise<Trial> {
    this.best = { ...this.best, value: -Infinity };
    await this.tryAll([{ ...commitment, deters: true }]);
    return this.refine();
  }

  /** The best that was tried with clearly more stations, if it scored over `profit`. */
  sturdier(than: Commitment, profit: number): Commitment | undefined {
    const fewest = Math.max(1, this.stage.solve.market.parameters.sturdierBy * than.held.length);
    const ranked = [...this.scores]
      .filter(([{ held }, score]) => held.length >= fewest && score > profit)
      .sort(([, first], [, second]) => second - first);
    return ranked[0]?.[0];
  }

  /** Each pass tries single changes, and then those that gained together. */
  private async refine(): Promise<Trial> {
    const { stationsPerPass, mostPasses, closeCall } = this.stage.solve.market.parameters;
    const hopeless = new Set<number>();
    for (let pass = 0; pass < mostPasses && !this.stage.mustStop(); pass++) {
      const { commitment } = this.best.position;
      const stations = this.coverage.closestCalls(commitment.held, stationsPerPass);
      const changes: Change[] = [
        ...this.otherAggressions(commitment).map((aggression) => ({ aggression })),
        ...stations.filter((station) => !hopeless.has(station)).map((station) => ({ station })),
      ];
      // The commitment itself is played on beside them, so that all are judged alike.
      const [before, ...scores] = await this.tryAll(
        [commitment, ...changes.map((change) => changed(commitment, [change]))],
        true,
      );
      const ranked = changes
        .map((change, index) => ({ change, gain: scores[index] - before }))
        .sort((a, b) => b.gain - a.gain);
      for (const { change, gain } of ranked) {
        if ('station' in change && gain < -closeCall * this.leastGain) hopeless.add(change.station);
      }
      await this.tryAll(
        this.combinations(commitment, ranked).map((several) => changed(commitment, several)),
      );
      if (this.best.value <= before + this.leastGain) break;
    }
    return this.best;
  }

  /** The best 2, 4, 8 and so on of the changes that gained, and the best swap of two stations. */
  private combinations(
    { held }: Commitment,
    ranked: { change: Change; gain: number }[],
  ): Change[][] {
    const gainers = ranked.filter(({ gain }) => gain > this.leastGain).map(({ change }) => change);
    const several: Change[][] = [];
    for (let count = 2; count < 2 * gainers.length; count *= 2)
      several.push(gainers.slice(0, count));
    const swap = [true, false].flatMap(
      (isHeld) =>
        ranked.find(({ change }) => 'station' in change && held.includes(change.station) === isHeld)
          ?.change ?? [],
    );
    return swap.length === 2 ? [...several, swap] : several;
  }

  private otherAggressions({ aggression, deters }: Commitment): number[] {
    const { parameters, hasReturnsToScale } = this.stage.solve.market;
    if (deters) return [];
    const levels = parameters.aggressions.filter(
      (level) => !hasReturnsToScale || level <= parameters.mostAggressionAtScale,
    );
    const at = levels.indexOf(aggression);
    return levels.filter((_, index) => [-1, 1, 3].includes(index - at));
  }

  /** Their scores. The best is kept if it gains. With `replaysBest`, the first is the best itself. */
  private async tryAll(commitments: Commitment[], replaysBest = false): Promise<number[]> {
    const { position, value } = this.best;
    const toBeat = value + this.leastGain;
    const trials = await Promise.all(
      commitments.map((commitment, index) =>
        this.coverage.canAfford(commitment.held)
          ? this.stage.run(
              'tryCommitment',
              position,
              { commitment, toBeat },
              replaysBest && index === 0 ? undefined : toBeat,
            )
          : undefined,
      ),
    );
    if (replaysBest && trials[0] && trials[0].value > -Infinity) this.best = trials[0];
    const needed = Math.max(toBeat, this.best.value + this.leastGain);
    for (const trial of trials) {
      if (trial && trial.value > Math.max(needed, this.best.value)) this.best = trial;
    }
    const scores = trials.map((trial) => trial?.value ?? -Infinity);
    commitments.forEach((commitment, index) => this.scores.set(commitment, scores[index]));
    return scores;
  }
}
