import { travellerKinds } from '../../../src-core/model/choice.ts';
import { sum } from '../../../src-core/model/numbers.ts';
import type { Scenario, TravellerKind } from '../../../src-core/model/scenario.ts';
import { tidyNumber } from '../../ui/typed-number.ts';
import { patched, withoutRows } from './patch.ts';

/** Shares are rounded down to tenths of a percent. */
const SHARE_STEPS = 1000;

/** The kinds in their present proportions, filling `total`. The first takes what rounding leaves. */
function filling(kinds: TravellerKind[], total: number): TravellerKind[] {
  const present = sum(kinds.map(({ share }) => share));
  const shares = kinds.map(({ share }) => {
    const part = present > 0 ? share / present : 1 / kinds.length;
    return Math.floor(tidyNumber(part * total * SHARE_STEPS)) / SHARE_STEPS;
  });
  shares[0] = tidyNumber(total - sum(shares.slice(1)));
  return kinds.map((kind, index) => ({ ...kind, share: shares[index] }));
}

/** The new kind gets an even share, for which the others make room, and the first one's weights. */
export function addTravellerKind(scenario: Scenario): Scenario {
  const kinds = travellerKinds(scenario);
  const share = Math.floor(100 / (kinds.length + 1)) / 100;
  const added = { ...kinds[0], name: `Kind ${kinds.length + 1}`, share };
  return { ...scenario, travellers: [...filling(kinds, 1 - share), added] };
}

/** The others take over its share. The weights of a last kind become those of all travellers. */
export function removeTravellerKind(scenario: Scenario, index: number): Scenario {
  const kinds = travellerKinds(scenario);
  const left = withoutRows(kinds, [index]);
  if (left.length > 1) return { ...scenario, travellers: filling(left, 1) };
  const [{ choiceWeights }] = [...left, ...kinds];
  return patched(scenario, { travellers: undefined, choiceWeights });
}
