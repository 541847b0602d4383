import { sum, zeros } from '../../model/numbers.ts';
import { bestBy } from '../statistics.ts';

const MAX_PASSES = 6;
const SLACK = 1e-9;

/** Trips between spots, and the sites at which a station could stand. */
export interface CoverageProblem {
  /** By spot: its trips to or from each spot, both ways together. */
  trips: Map<number, number>[];
  /** By site: the spots within a walk of it. */
  reach: number[][];
}

/** Some sites, and the trips that have one of them within a walk of both their ends. */
class Coverage {
  readonly sites = new Set<number>();
  trips = 0;
  readonly #problem: CoverageProblem;
  /** By spot: the sites that reach it, and its trips with the spots that are reached. */
  readonly #reachedBy: number[];
  readonly #toReached: number[];
  /** By site: the trips among its own spots. */
  readonly #inner: number[];

  constructor(problem: CoverageProblem) {
    this.#problem = problem;
    this.#reachedBy = zeros(problem.trips.length);
    this.#toReached = zeros(problem.trips.length);
    this.#inner = problem.reach.map((spots) => this.#among(spots));
  }

  /** Adds a site with 1, and takes it away with -1. */
  change(site: number, by: 1 | -1): void {
    if (by > 0) this.sites.add(site);
    else this.sites.delete(site);
    for (const spot of this.#problem.reach[site]) {
      this.#reachedBy[spot] += by;
      if (this.#reachedBy[spot] !== (by > 0 ? 1 : 0)) continue;
      // Its trips to itself count in `#toReached` only while it is reached.
      if (by < 0) this.trips -= this.#toReached[spot];
      for (const [other, trips] of this.#problem.trips[spot]) this.#toReached[other] += by * trips;
      if (by > 0) this.trips += this.#toReached[spot];
    }
  }

  /** The site that would add the most trips. `incumbent` wins a tie. */
  bestAddition(incumbent: number): number {
    let [best, bestGain] = [incumbent, this.#gain(incumbent, -Infinity)];
    for (let site = 0; site < this.#inner.length; site++) {
      if (this.sites.has(site)) continue;
      const gain = this.#gain(site, bestGain);
      if (gain > bestGain + SLACK) [best, bestGain] = [site, gain];
    }
    return best;
  }

  unreached(site: number): number[] {
    return this.#problem.reach[site].filter((spot) => this.#reachedBy[spot] === 0);
  }

  /** Exact only where it may exceed `toBeat`. */
  #gain(site: number, toBeat: number): number {
    let gain = 0;
    for (const spot of this.#problem.reach[site]) {
      if (this.#reachedBy[spot] === 0) gain += this.#toReached[spot];
    }
    return gain + this.#inner[site] <= toBeat ? gain : gain + this.#among(this.unreached(site));
  }

  #among(spots: number[]): number {
    let total = 0;
    for (const [at, spot] of spots.entries()) {
      const own = this.#problem.trips[spot];
      for (let other = at; other < spots.length; other++) total += own.get(spots[other]) ?? 0;
    }
    return total;
  }
}

/**
 * As many sites as `start` has, which together cover the most trips that a search finds: never
 * fewer than `start` does. Sites are swapped one at a time, from `start` and from a greedy choice.
 */
export function coverMostTrips(problem: CoverageProblem, start: number[]): number[] {
  const given = new Coverage(problem);
  for (const site of start) given.change(site, 1);
  const searches = [given, byTripEnds(problem, start.length)].map(improved);
  return [...(bestBy(searches, ({ trips }) => trips) ?? given).sites];
}

/** A first site covers hardly a whole trip, so the greedy choice goes by their ends. */
function byTripEnds(problem: CoverageProblem, count: number): Coverage {
  const coverage = new Coverage(problem);
  const ends = problem.trips.map((own) => sum(own.values()));
  while (coverage.sites.size < count) {
    const free = problem.reach.keys().filter((site) => !coverage.sites.has(site));
    const best = bestBy(free, (site) => sum(coverage.unreached(site).map((spot) => ends[spot])));
    if (best === undefined) break;
    coverage.change(best, 1);
  }
  return coverage;
}

function improved(coverage: Coverage): Coverage {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = coverage.trips;
    for (const site of [...coverage.sites]) {
      coverage.change(site, -1);
      coverage.change(coverage.bestAddition(site), 1);
    }
    if (coverage.trips <= before * (1 + 1e-4)) break;
  }
  return coverage;
}
