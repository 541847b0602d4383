import { spacesCost } from '../../../model/economics.ts';
import { TOLERANCE } from '../../../model/numbers.ts';
import type { Plan } from '../../../model/result.ts';
import { typicalMoney } from '../problem.ts';
import { AnchoredFlow, type Sketch } from './anchored-flow.ts';
import type { ChoiceMarket } from './market.ts';
import { presenceOf, type Pair, type Presence } from './travellers.ts';

/** As shares of a typical trip's margin. */
const FIRST_STIFFNESS = 0.05;
const RIGID_STIFFNESS = 50;
const STIFFNESS_GROWTH = 1.3;
/** From this round on, caps only fall, and by ever more than they must: so the rounds end. */
const FIRST_STRICT_ROUND = 25;
const CAUTION_GROWTH = 1.5;
const ALLOWED_EXCESS = TOLERANCE / 10;

/** A plan that meets every constraint against its rival, and the sketch to go on from. */
export interface Settled extends Sketch {
  plan: Plan;
}

/**
 * An operator that `adapts` lets its stock drift to fit its shares. A `rigid` one relocates to
 * keep its stock as it is. A `frozen` one is taken as given, feasible or not.
 */
export type Role = 'adapts' | 'rigid' | 'frozen';

/** One operator's side of the settling. */
class Side {
  readonly index: number;
  readonly sketch: Sketch;
  private readonly market: ChoiceMarket;
  private readonly isRigid: boolean;
  private readonly flow: AnchoredFlow;
  private readonly money: number;
  private caps: Float64Array = new Float64Array(0);

  constructor(market: ChoiceMarket, index: number, sketch: Sketch, isRigid: boolean) {
    this.market = market;
    this.index = index;
    this.sketch = sketch;
    this.isRigid = isRigid;
    this.flow = new AnchoredFlow(market.problems[index]);
    this.money = typicalMoney(market.problems[index]);
    for (const route of sketch.routes) this.flow.addRoute(route);
  }

  solveDay(share: Float64Array, round: number, shouldStop: () => boolean): boolean {
    const { flow, sketch, isRigid } = this;
    const soft = Math.min(FIRST_STIFFNESS * STIFFNESS_GROWTH ** round, RIGID_STIFFNESS);
    this.caps = round < FIRST_STRICT_ROUND ? share : this.strictCaps(share, round);
    flow.anchor(sketch, this.money * (isRigid ? RIGID_STIFFNESS : soft));
    flow.limitTrips(this.caps);
    // New routes would mostly carry specks of a car, to no purpose but holding the stock.
    const isFeasible = isRigid ? flow.optimize(shouldStop) : flow.optimizeOnKnownRoutes(shouldStop);
    sketch.stock = flow.stockBySlot();
    return isFeasible;
  }

  fits(share: Float64Array): boolean {
    return this.flow.served().every((trips, row) => trips <= share[row] + ALLOWED_EXCESS);
  }

  settled(): Settled {
    const { spaces, cars } = this.sketch;
    const spaceCost = spacesCost(this.market.problems[this.index].economics, spaces);
    const profit = this.flow.earnings() - spaceCost;
    return { ...this.sketch, plan: { spaces, cars, ...this.flow.operation(), profit } };
  }

  private strictCaps(share: Float64Array, round: number): Float64Array {
    const caution = CAUTION_GROWTH ** (round - FIRST_STRICT_ROUND);
    return this.flow.served().map((trips, row) => {
      const safe = share[row] - caution * Math.max(0, trips - share[row]);
      return Math.max(0, Math.min(this.caps[row], safe));
    });
  }
}

/**
 * Turns two sketches into plans that are feasible together. Shares depend on the stock and the
 * stock on the shares, so each round solves the days on the last round's shares, tied ever more
 * stiffly to the last round's stock, until no operator serves more than its share. It returns the
 * plans of the operators that are not frozen, or undefined if it was stopped first.
 */
export function settle(
  market: ChoiceMarket,
  start: Pair<Sketch>,
  roles: Pair<Role>,
  shouldStop: () => boolean,
): Settled[] | undefined {
  const { slots, travellers } = market;
  const sketches = start.map((sketch) => ({ ...sketch }));
  const sides = roles.flatMap((role, index) =>
    role === 'frozen' ? [] : [new Side(market, index, sketches[index], role === 'rigid')],
  );
  for (let round = 0; ; round++) {
    const presences = sketches.map(({ stock, spaces }) => presenceOf(slots, stock, spaces));
    const shares = travellers.choose(presences as Pair<Presence>);
    if (round > 0 && sides.every((side) => side.fits(shares[side.index]))) {
      return sides.map((side) => side.settled());
    }
    for (const side of sides) {
      if (shouldStop() || !side.solveDay(shares[side.index], round, shouldStop)) return undefined;
    }
  }
}
