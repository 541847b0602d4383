import type { Allocation } from '../../../model/result.ts';
import { blendOf } from '../relaxation/blend.ts';
import { Appeal } from './appeal.ts';
import type { ChoiceMarket } from './market.ts';
import { Player } from './player.ts';

const EPOCH = 60;
const ITERATIONS_BETWEEN_LOOKS = 10;
const EPOCHS_BETWEEN_PRICINGS = 3;
/** Profits must stay put over this many epochs for the game to be at rest. */
const CALM_EPOCHS = 3;
const WARM_UP = { tolerance: 0, maxEpochs: 6 };
/** Where a station pays for only one of them, the follower is the first to give it up. */
const SETTLING_IN_EPOCHS = { leader: 5, follower: 3 };
/** How much of the way presence and stakes go toward their current values at each look. */
export const DAMPING = 0.5;

/** How long to play: until profits move by less than `tolerance`, in money. */
export interface Patience {
  tolerance: number;
  maxEpochs: number;
}

/** How the leader commits itself before the follower answers. */
export interface Strategy {
  /** Stations where it holds every space that it may. */
  held: number[];
  /** It builds as if each unit of the follower's profit cost it this much. */
  spite: number;
}

/**
 * The choice market with fractional spaces and cars. Both operators improve their plans at once,
 * each seeing how its cars and free spaces draw travellers, until neither gains. The leader has
 * first pick of the spaces. A player that does not move keeps its presence.
 */
export class Game {
  readonly market: ChoiceMarket;
  readonly leader: Player;
  readonly follower: Player;
  readonly both: Player[];
  strategy: Strategy = { held: [], spite: 0 };
  private epochs = 0;

  constructor(market: ChoiceMarket) {
    this.market = market;
    this.leader = new Player(market.problems[0], SETTLING_IN_EPOCHS.leader);
    this.follower = new Player(market.problems[1], SETTLING_IN_EPOCHS.follower);
    // The follower is mostly the smaller, and small flows need quicker prices.
    this.follower.relaxation.priceScale *= 2;
    this.both = [this.leader, this.follower];
    this.leader.appeals.push(new Appeal(market.travellers, 0, this.follower.presence));
    this.follower.appeals.push(new Appeal(market.travellers, 1, this.leader.presence));
  }

  /** Frees both allocations, but for what the strategy holds. */
  commitTo(strategy: Strategy): void {
    this.strategy = strategy;
    this.leader.release(strategy.held);
    this.releaseFollower();
  }

  /** Frees the follower's allocation on the spaces that the leader is not bound to. */
  releaseFollower(): void {
    const taken = this.leader.relaxation.limits.minSpaces;
    this.follower.release();
    this.follower.shutOut(
      this.market.scenario.stations.map(({ capacity }, at) => capacity - taken[at]),
    );
  }

  /** Brings the follower to this allocation, and frees it from there. */
  restartFollower(start: Allocation, shouldStop: () => boolean): void {
    this.follower.fix(start);
    this.play([this.follower], WARM_UP, shouldStop);
    this.releaseFollower();
  }

  /** What the leader's strategies are judged by. */
  score(): number {
    return this.leader.profit();
  }

  play(movers: Player[], { tolerance, maxEpochs }: Patience, shouldStop: () => boolean): void {
    const history: number[][] = [];
    while (history.length < maxEpochs && !shouldStop()) {
      this.playEpoch(movers, shouldStop);
      if (movers.some((player) => player.isSettlingIn)) continue;
      const profits = movers.map((player) => player.profit());
      const isNear = (earlier: number[]): boolean =>
        earlier.every((profit, index) => Math.abs(profit - profits[index]) <= tolerance);
      if (history.length >= CALM_EPOCHS && history.slice(-CALM_EPOCHS).every(isNear)) return;
      history.push(profits);
    }
  }

  /** Tells the leader who chooses it, and what winning one more traveller is worth. */
  protected informLeader(choosing: Float64Array): void {
    const { leader, follower } = this;
    const { spite } = this.strategy;
    const valueOf = (row: number): number =>
      leader.valueOfTraveller(row) + spite * follower.valueOfTraveller(row);
    leader.limitTrips(choosing);
    leader.appeals[0].updateStakes(choosing, valueOf, DAMPING);
  }

  private informFollower(choosing: Float64Array): void {
    const { follower } = this;
    follower.limitTrips(choosing);
    follower.appeals[0].updateStakes(choosing, (row) => follower.valueOfTraveller(row), DAMPING);
  }

  private playEpoch(movers: Player[], shouldStop: () => boolean): void {
    for (const player of movers) player.beginEpoch();
    for (let iteration = 0; iteration < EPOCH; iteration++) {
      if (iteration % ITERATIONS_BETWEEN_LOOKS === 0) this.look(movers);
      const blend = blendOf(iteration, EPOCH);
      for (const player of movers) player.iterate(blend);
    }
    if (++this.epochs % EPOCHS_BETWEEN_PRICINGS > 0) return;
    for (const player of movers) player.relaxation.renewRoutes(shouldStop);
  }

  private look(movers: Player[]): void {
    const { leader, follower } = this;
    for (const player of movers) player.updatePresence(DAMPING);
    for (const [station, { capacity }] of this.market.scenario.stations.entries()) {
      const held = leader.presence.cars[station] + leader.presence.free[station];
      follower.confine(station, capacity - held);
    }
    const choosing = this.market.travellers.choose([leader.presence, follower.presence]);
    if (movers.includes(leader)) this.informLeader(choosing[0]);
    if (movers.includes(follower)) this.informFollower(choosing[1]);
  }
}
