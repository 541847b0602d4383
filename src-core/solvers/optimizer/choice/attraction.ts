import { sum } from '../../../model/numbers.ts';
import { LANES, type KernelMemory } from '../../kernel/memory.ts';
import { OPTIMIZER_KERNEL } from '../../kernel/modules.generated.ts';
import type { Blend } from '../relaxation/blend.ts';
import type { Layout } from '../vectorised/arrays.ts';
import type { ChoiceMarket } from './market.ts';
import type { Player } from './player.ts';
import { SHOWN, type Showing } from './showing.ts';

/** As a share of the prices' step: it must fit in the slack that the flows' step leaves. */
const REWARD_STEP = 0.05;

/** The functions of src-wasm/optimizer/travellers.ts, bound to one attraction's arrays. */
interface AttractionKernel {
  look(ownWeight: number, aggression: number, damping: number): void;
  anchorRewards(): void;
  attract(size: number, ofReflected: number, ofCurrent: number, ofAnchor: number): void;
}

/** What an operator weighs when it parks a car or holds a free space. */
export interface Aim {
  /** 1, or 0 where its own profit is counted by another attraction. */
  ownWeight: number;
  /** The weight against its rivals' profits. */
  aggression: number;
}

/** What one player's cars and free spaces earn by drawing travellers from a set of rivals. */
export class Attraction {
  private readonly kernel: AttractionKernel;
  private readonly rivals: Uint32Array;
  private readonly step: number;
  private aim: Aim = { ownWeight: 1, aggression: 0 };

  constructor(market: ChoiceMarket, player: Player, layout: Layout, memory: KernelMemory) {
    const rivalCount = market.followers.length;
    const everyone = sum(market.kinds.map((kind) => kind.share));
    const kinds = memory.numbers(LANES * market.kinds.length);
    kinds.set(
      market.kinds.flatMap(({ share, choiceWeights: { cost, cars, spaces } }) => [
        share / everyone,
        cost,
        cars,
        spaces,
      ]),
    );
    this.rivals = memory.positions(SHOWN.length * rivalCount);
    // A space is free in every step at once, so the steps of all its rewards add up.
    this.step = player.priceStep * Math.min(REWARD_STEP, 1 / market.slots.network.steps);
    this.kernel = memory.bind(OPTIMIZER_KERNEL, {
      ...player.travellerBindings,
      ...memory.named(layout.slots, 'rivalCars', 'carSlope', 'carBend', 'carReward', 'carAnchor'),
      ...memory.named(
        layout.slots,
        'rivalFree',
        'freeSlope',
        'freeBend',
        'freeReward',
        'freeAnchor',
      ),
      kinds,
      kindCount: market.kinds.length,
      rivals: this.rivals,
      rivalCount,
      odds: memory.numbers(LANES * rivalCount),
    });
  }

  face(rivals: Showing[], aim: Aim): this {
    this.rivals.set(rivals.flatMap((rival) => SHOWN.map((name) => rival[name].byteOffset)));
    this.aim = aim;
    return this;
  }

  beginEpoch(): void {
    this.kernel.anchorRewards();
  }

  look(damping: number): void {
    this.kernel.look(this.aim.ownWeight, this.aim.aggression, damping);
  }

  /** `sharing` is how many attractions add to the same player's rewards. */
  iterate({ reflected, current, anchor }: Blend, sharing: number): void {
    this.kernel.attract(this.step / sharing, reflected, current, anchor);
  }
}
