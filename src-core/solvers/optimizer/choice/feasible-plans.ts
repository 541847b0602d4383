import { spacesCost } from '../../../model/economics.ts';
import { clamp, sum, TOLERANCE } from '../../../model/numbers.ts';
import { DayFlow, type FlowGuess } from '../flow/day-flow.ts';
import { onFlowGrid } from '../flow/network-simplex.ts';
import { typicalMoney, type AllocationProblem } from '../problem.ts';
import type { ChoiceMarket, FeasiblePlan, Presence } from './market.ts';

/** The price of each car off a rigid stock, in typical margins: no trip is worth that. */
const RIGID_PRICE = 50;
/** Repairs are given up unless the excess halves in every so many rounds. */
const ROUNDS_TO_HALVE = 8;
const MOST_REPAIRS = 70;
const CAUTIOUS = { damping: 0.25, margin: 1e-4, roundsPerExcess: 5 };
const CAP_DAMPING = 0.5;
const CAUTION_GROWTH = 1.5;
/** A cap stays put while it lies between these multiples of its slack below its share. */
const CALM_BAND = { least: 0.3, most: 3 };
const ALLOWED_EXCESS = TOLERANCE / 10;
/** Cars a day below which a relocation is the relaxation's noise. */
const SMALLEST_RELOCATION = 0.002;

/** Whole spaces and cars, with a day that is nearly, but not exactly, feasible. */
export interface RelaxedPlan extends Presence, FlowGuess {
  stock: Float64Array;
  /** By row: whether everyone who chose the operator is served. */
  isAtCap: Uint8Array;
  /** By slot: what one more parked car earns by drawing travellers. */
  reward: Float64Array;
}

/** One operator's exact day near a relaxed one, solved again as its caps move. */
abstract class ExactDay extends DayFlow {
  readonly presence: Presence;
  protected readonly problem: AllocationProblem;
  protected readonly relaxed: RelaxedPlan;
  /** The arcs' gains in real money, where the simplex has been given others. */
  protected realGains = new Float64Array();
  /** How often it has been solved. */
  protected rounds = 0;
  private caps?: Float64Array;

  constructor(problem: AllocationProblem, relaxed: RelaxedPlan) {
    super(problem.slots, problem.economics, problem.days[0]);
    const { spaces, cars, stock } = relaxed;
    this.problem = problem;
    this.relaxed = {
      ...relaxed,
      routes: relaxed.routes.filter((route) => route.cars >= SMALLEST_RELOCATION),
    };
    this.presence = { spaces, cars, stock };
    spaces.forEach((count, station) => this.setStation(station, count, cars[station]));
  }

  /** False if it was stopped first. */
  solve(choosing: Float64Array, shouldStop: () => boolean): boolean {
    const caps = this.caps ? this.nextCaps(this.caps, choosing) : choosing;
    this.rounds++;
    if (this.caps) this.moveTripLimits(caps);
    else this.begin(caps);
    this.caps = caps;
    const isFeasible = this.improve(shouldStop);
    this.presence.stock = this.relaxed.stock.map((_, slot) => this.stock(slot));
    return isFeasible;
  }

  /** The most that it serves beyond its share on any row. */
  excessOver(choosing: Float64Array): number {
    return this.served().reduce((most, trips, row) => Math.max(most, trips - choosing[row]), 0);
  }

  /** Its last use. */
  finish(): FeasiblePlan {
    const { spaces, cars } = this.presence;
    this.simplex.arcs.gain.set(this.realGains);
    const profit = this.earnings() - spacesCost(this.problem.economics, spaces);
    return { ...this.presence, plan: { spaces, cars, ...this.operation(), profit } };
  }

  protected abstract begin(caps: Float64Array): void;
  protected abstract nextCaps(caps: Float64Array, choosing: Float64Array): Float64Array;
  protected abstract improve(shouldStop: () => boolean): boolean;
}

/**
 * The cheapest repair of a relaxed day, at the relaxation's own prices. A flow between its bounds
 * may move for nothing, and one at a bound pays its reduced gain to leave it. Nothing gains by
 * moving, so the stock shifts only as far as balance needs, and the shares hardly change.
 */
class RepairedDay extends ExactDay {
  private readonly slack: number;

  constructor(problem: AllocationProblem, relaxed: RelaxedPlan, slack = 0) {
    super(problem, relaxed);
    this.slack = slack;
  }

  protected begin(caps: Float64Array): void {
    const { relaxed, slots } = this;
    this.limitTrips(caps);
    // The relaxation's caps lag behind, but a trip that pays is served up to whatever its cap is.
    const served = relaxed.served.map((trips, row) => (relaxed.isAtCap[row] ? caps[row] : trips));
    const values = this.carryGuess({ ...relaxed, served });
    const { from, to, gain, flow, lower, upper, count } = this.simplex.arcs;
    this.realGains = gain.slice(0, count);
    for (let slot = 0; slot < slots.count; slot++)
      gain[this.firstStockArc + slot] += relaxed.reward[slot];
    for (let arc = this.firstStockArc; arc < count; arc++) {
      const reduced = gain[arc] + values[to[arc]] - values[from[arc]];
      const room = reduced > 0 ? upper[arc] - flow[arc] : flow[arc] - lower[arc];
      gain[arc] = room > SMALLEST_RELOCATION ? 0 : reduced;
      if (gain[arc] !== 0) flow[arc] = reduced > 0 ? upper[arc] : lower[arc];
    }
    this.simplex.startNear(values.fill(0));
  }

  /** Part of the way to just under the shares. Going all of it, or moving every cap, never ends. */
  protected nextCaps(caps: Float64Array, choosing: Float64Array): Float64Array {
    return caps.map((cap, row) => {
      const slack = Math.min(choosing[row], this.slack * (choosing[row] + 1));
      const below = choosing[row] - cap;
      const isCalm = below > CALM_BAND.least * slack && below < CALM_BAND.most * slack;
      return isCalm ? cap : cap + CAP_DAMPING * (below - slack);
    });
  }

  protected improve(shouldStop: () => boolean): boolean {
    return this.optimizeOnKnownRoutes(shouldStop);
  }
}

/** A repair that always ends, at some cost: a row that exceeds its share keeps further below it. */
class CautiousDay extends RepairedDay {
  private readonly margins = new Float64Array(this.tripCount);

  protected override nextCaps(caps: Float64Array, choosing: Float64Array): Float64Array {
    const { margins, rounds } = this;
    const caution = rounds / CAUTIOUS.roundsPerExcess;
    return this.served().map((trips, row) => {
      margins[row] += caution * Math.max(0, trips - choosing[row]);
      const aim = (1 - CAUTIOUS.margin * rounds) * choosing[row] - margins[row];
      return Math.max(0, caps[row] + CAUTIOUS.damping * (aim - caps[row]));
    });
  }
}

/**
 * The best day that keeps the relaxed stock, by relocating if it must. Each slot's stock runs on
 * two arcs: the first is paid up to that stock, and the second is charged beyond it.
 */
class RigidDay extends ExactDay {
  private firstExcessArc = 0;

  protected begin(caps: Float64Array): void {
    const { slots, relaxed } = this;
    const { arcs } = this.simplex;
    const price = RIGID_PRICE * typicalMoney(this.problem);
    this.firstExcessArc = arcs.count;
    for (let slot = 0; slot < slots.count; slot++) {
      arcs.add({ from: slot, to: this.departureNode(slot), gain: 0, capacity: 0 });
    }
    this.realGains = arcs.gain.slice(0, arcs.count);
    for (let slot = slots.stationCount; slot < slots.count; slot++) {
      const [kept, excess] = [this.firstStockArc + slot, this.firstExcessArc + slot];
      const room = arcs.upper[kept];
      arcs.upper[kept] = onFlowGrid(clamp(relaxed.stock[slot], 0, room));
      arcs.upper[excess] = room - arcs.upper[kept];
      arcs.gain[kept] = price;
      arcs.gain[excess] = -price;
    }
    this.limitTrips(caps);
    this.startFrom(relaxed);
  }

  /** They never rise, and fall by ever more than they must, so that the rounds end. */
  protected nextCaps(caps: Float64Array, choosing: Float64Array): Float64Array {
    const caution = CAUTION_GROWTH ** this.rounds - 1;
    return this.served().map((trips, row) =>
      clamp(choosing[row] - caution * Math.max(0, trips - choosing[row]), 0, caps[row]),
    );
  }

  protected improve(shouldStop: () => boolean): boolean {
    return this.optimize(shouldStop);
  }

  protected override stock(slot: number): number {
    return super.stock(slot) + this.simplex.arcs.flow[this.firstExcessArc + slot];
  }
}

/**
 * A repair is the best and the quickest, but may fail, the less so the more `slack` it leaves of
 * each share. `rigid` is slow, and `cautious` loses most.
 */
export type Method = { slack: number } | 'rigid' | 'cautious';

function exactDay(method: Method, problem: AllocationProblem, relaxed: RelaxedPlan): ExactDay {
  if (method === 'rigid') return new RigidDay(problem, relaxed);
  if (method === 'cautious') return new CautiousDay(problem, relaxed);
  return new RepairedDay(problem, relaxed, method.slack);
}

/**
 * Turns relaxed plans into plans that are feasible together. Shares depend on the stock and the
 * stock on the shares, so each round solves the days on caps drawn from the last round's shares,
 * until nobody exceeds its own. A plan that is feasible already stays as it is, whatever becomes of
 * its share. Undefined if it was stopped first, or if repairs did not come to rest.
 */
export function makeFeasible(
  market: ChoiceMarket,
  parts: (FeasiblePlan | RelaxedPlan)[],
  method: Method,
  shouldStop: () => boolean,
): FeasiblePlan[] | undefined {
  const sides = parts.map((part, operator) => {
    if ('plan' in part) return part;
    if (sum(part.spaces) === 0) return market.stayingOut(operator);
    return exactDay(method, market.problems[operator], part);
  });
  const days = sides.flatMap((day, operator) =>
    day instanceof ExactDay ? [{ day, operator }] : [],
  );
  const excesses: number[] = [];
  for (let round = 0; ; round++) {
    const choosing = market.travellersChoosing(
      sides.map((side) => (side instanceof ExactDay ? side.presence : side)),
    );
    if (round > 0) {
      const excess = Math.max(
        0,
        ...days.map(({ day, operator }) => day.excessOver(choosing[operator])),
      );
      if (excess <= ALLOWED_EXCESS)
        return sides.map((side) => (side instanceof ExactDay ? side.finish() : side));
      // One round's excess can be small by chance, so the earlier figure is the largest since then.
      const earlier =
        excesses.length < ROUNDS_TO_HALVE
          ? Infinity
          : Math.max(...excesses.slice(-ROUNDS_TO_HALVE));
      const hasStalled = excess > earlier / 2 || round > MOST_REPAIRS;
      if (hasStalled && typeof method === 'object') return undefined;
      excesses.push(excess);
    }
    for (const { day, operator } of days) {
      if (shouldStop() || !day.solve(choosing[operator], shouldStop)) return undefined;
    }
  }
}
