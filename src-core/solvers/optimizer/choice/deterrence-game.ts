import { Appeal } from './appeal.ts';
import { DAMPING, Game } from './game.ts';
import type { ChoiceMarket } from './market.ts';
import { emptyPresence } from './travellers.ts';

/**
 * A follower needs whole spaces and cars, so it stays out even where a fractional one would earn
 * a little. Here the leader counts on that: it has the travellers to itself, and the follower only
 * shows what entering would earn, which the leader's spite keeps low.
 */
export class DeterrenceGame extends Game {
  private readonly alone: Appeal;

  constructor(market: ChoiceMarket) {
    super(market);
    this.alone = new Appeal(market.travellers, 0, emptyPresence(market.slots));
    this.leader.appeals.push(this.alone);
  }

  override score(): number {
    return this.leader.profit() - this.strategy.spite * Math.max(0, this.follower.profit());
  }

  protected override informLeader(choosingOnEntry: Float64Array): void {
    const { leader, follower, alone } = this;
    const [choosing] = this.market.travellers.choose([leader.presence, alone.rival]);
    const entrantsLoss = (row: number): number =>
      this.strategy.spite * follower.valueOfTraveller(row);
    leader.limitTrips(choosing);
    alone.updateStakes(choosing, (row) => leader.valueOfTraveller(row), DAMPING);
    leader.appeals[0].updateStakes(choosingOnEntry, entrantsLoss, DAMPING);
  }
}
