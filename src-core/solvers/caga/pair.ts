import type { Plan } from '../../model/result.ts';
import type { Presence } from './choice-caps.ts';
import type { Genes } from './chromosome.ts';
import type { DayWalk } from './day-walk.ts';

/** An operator's genes, and the walk that has just run their day. */
export interface Side {
  genes: Genes;
  walk: DayWalk;
}

/** A side as travellers see it now. It follows the side's later walks. */
export function presenceOf({ genes, walk }: Side): Presence {
  return { spaces: genes.spaces, stock: walk.stock };
}

/**
 * Two plans that keep to their choice shares at once. Each side's day moves the other's shares, so
 * both are walked again under falling caps until neither serves more than its share.
 */
export function settlePair(leader: Side, follower: Side): Plan[] {
  const sides = [
    { ...leader, rival: presenceOf(follower) },
    { ...follower, rival: presenceOf(leader) },
  ];
  for (let round = 0; ; round++) {
    const atStake = sides.map(({ walk, rival }) => walk.tighten(rival, round));
    // The first round lowers caps even where nothing is at stake, which changes the days.
    if (round > 0 && atStake.every((margins) => margins === 0)) break;
    for (const { walk, genes } of sides) walk.run(genes);
  }
  return sides.map(({ walk, genes }) => walk.writePlan(genes));
}
