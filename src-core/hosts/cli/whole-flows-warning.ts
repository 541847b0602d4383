import { percentText, sum } from '../../model/numbers.ts';
import type { RunOptions } from '../../model/options.ts';
import { totalTrips, type Scenario } from '../../model/scenario.ts';

/** Said before a run in which whole flows would leave most travellers to nobody. */
export function wholeFlowsWarning(
  { demand }: Scenario,
  { market, flows }: Pick<RunOptions, 'market' | 'flows'>,
): string | undefined {
  if (market !== 'choice' || flows !== 'whole') return undefined;
  // Two shares that add up to a whole number lose one traveller between them in rounding down.
  const lost = sum(demand.map(({ trips }) => Math.min(trips, 1))) / totalTrips(demand);
  if (!(lost > 0.5)) return undefined;
  return (
    `Whole flows round each operator's share of a demand row down, which leaves about ${percentText(Number(lost.toFixed(2)))} ` +
    'of these trips to nobody, so profits will be far too low. Add --flows expected to keep them.'
  );
}
